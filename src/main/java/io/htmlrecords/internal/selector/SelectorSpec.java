package io.htmlrecords.internal.selector;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A selector's values before it is compiled.
 *
 * @param sources alternatives, tried in order
 * @param defaultValue a string, a list of strings, or null
 */
public record SelectorSpec(
    List<Source> sources, boolean global, @Nullable Object defaultValue, String stripChars)
    implements Serializable {
  /** CSS or XPath, as it was written. */
  public record Source(String text, boolean xpath) implements Serializable {
    public Query compile() {
      return xpath ? XPathQuery.compile(text) : CssQuery.compile(text);
    }
  }

  @Override
  public String toString() {
    return sources.stream().map(Source::text).collect(Collectors.joining(" or "));
  }
}
