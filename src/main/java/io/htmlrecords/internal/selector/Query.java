package io.htmlrecords.internal.selector;

import java.util.List;
import org.jsoup.nodes.Element;

/** A compiled selector. Immutable and thread-safe. */
public sealed interface Query permits CssQuery, XPathQuery {
  /**
   * The matches at or below {@code root}, in document order: nodes, {@link AttributeMatch}es, or
   * one string, number or boolean.
   */
  List<Object> select(Element root);

  /** An attribute that an XPath selected. */
  record AttributeMatch(Element owner, String name, String value) {}

  /** The error for a selector that does not compile. {@code index} counts from 0. */
  static IllegalArgumentException invalid(String kind, String selector, int index, String why) {
    return new IllegalArgumentException(
        "Invalid %s \"%s\" at position %s: %s".formatted(kind, selector, index + 1, why));
  }
}
