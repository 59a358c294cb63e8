package io.htmlrecords.docsearch;

import io.htmlrecords.Selector;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.selector.Query;
import io.htmlrecords.internal.selector.XPathQuery;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One selector as a config writes it.
 *
 * @param alternatives tried in order; none matches nothing
 * @param defaultValue a string or a list of strings, or null
 * @param attributes selectors within a heading, whose values replace its text
 */
record Spec(
    List<String> alternatives,
    boolean xpath,
    boolean global,
    @Nullable Object defaultValue,
    String stripChars,
    Map<String, Spec> attributes)
    implements Serializable {

  static final Spec NONE = css(List.of(), false, null);

  static Spec css(List<String> alternatives, boolean global, @Nullable Object defaultValue) {
    List<String> written = alternatives.stream().filter(css -> !css.isBlank()).toList();
    return new Spec(written, false, global, defaultValue, "", Map.of());
  }

  /** Throws an {@link IllegalArgumentException} for a selector that is wrong. */
  List<Query> compile() {
    return alternatives.stream()
        .<Query>map(text -> xpath ? XPathQuery.compile(text) : CssQuery.compile(text))
        .toList();
  }

  Spec withoutDefault() {
    return new Spec(alternatives, xpath, global, null, stripChars, attributes);
  }

  Selector toSelector(Style style) {
    Selector selector = Selector.none().stripChars(stripChars);
    for (String text : alternatives) {
      selector = selector.or(xpath ? Selector.xpath(text) : Selector.css(text));
    }
    if (defaultValue instanceof List<?> texts) {
      selector = selector.defaultValue(texts.stream().map(String::valueOf).toList());
    } else if (defaultValue != null) {
      selector = selector.defaultValue(style.defaultValue(defaultValue.toString()));
    }
    return global ? selector.global() : selector;
  }
}
