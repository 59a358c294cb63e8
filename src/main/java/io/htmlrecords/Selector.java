package io.htmlrecords;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.selector.SelectorSpec;
import io.htmlrecords.internal.selector.SelectorSpec.Source;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says where a heading, content or a field is found. Immutable. It is checked when the extractor
 * that uses it is built.
 *
 * <pre>{@code
 * Selector.css("nav .active").or(Selector.xpath("//title")).global().defaultValue("Docs")
 * }</pre>
 */
public final class Selector implements Serializable {
  private static final long serialVersionUID = 1L;

  final SelectorSpec spec;

  private Selector(
      List<Source> sources, boolean global, @Nullable Object defaultValue, String stripChars) {
    this.spec = new SelectorSpec(List.copyOf(sources), global, defaultValue, stripChars);
  }

  /** Standard CSS, with jsoup's extra pseudo-classes. */
  public static Selector css(String css) {
    return new Selector(List.of(new Source(requireNonNull(css, "css"), false)), false, null, "");
  }

  /** XPath 1.0. An expression that computes a string or a number is page-wide. */
  public static Selector xpath(String xpath) {
    return new Selector(List.of(new Source(requireNonNull(xpath, "xpath"), true)), false, null, "");
  }

  /** Matches nothing. It turns a level off, or with a default value gives it a fixed text. */
  public static Selector none() {
    return new Selector(List.of(), false, null, "");
  }

  /**
   * Adds a fallback for pages where this selector matches nothing. Only the fallback's CSS or XPath
   * is used: the other options are this selector's.
   */
  public Selector or(Selector fallback) {
    List<Source> both = new ArrayList<>(spec.sources());
    both.addAll(fallback.spec.sources());
    return new Selector(both, spec.global(), spec.defaultValue(), spec.stripChars());
  }

  /**
   * Makes the selector page-wide: the texts of its matches, wherever they stand, are joined into
   * one value. A page-wide level makes no heading record; page-wide content makes one record.
   */
  public Selector global() {
    return new Selector(spec.sources(), true, spec.defaultValue(), spec.stripChars());
  }

  /** Sets the text of a level, or of a field, while nothing has matched. */
  public Selector defaultValue(String text) {
    return new Selector(
        spec.sources(), spec.global(), requireNonNull(text, "text"), spec.stripChars());
  }

  /** Sets a list as the value of a field when nothing matches. A level joins it with spaces. */
  public Selector defaultValue(List<String> texts) {
    return new Selector(spec.sources(), spec.global(), List.copyOf(texts), spec.stripChars());
  }

  /** Trims these characters from both ends of the text. */
  public Selector stripChars(String characters) {
    return new Selector(
        spec.sources(),
        spec.global(),
        spec.defaultValue(),
        requireNonNull(characters, "characters"));
  }

  /** The CSS or XPath, and any fallbacks. */
  @Override
  public String toString() {
    return spec.toString();
  }
}
