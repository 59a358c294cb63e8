package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.selector.Query.AttributeMatch;
import io.htmlrecords.internal.text.TextCollector;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Turns what a page-wide selector matched into one value. */
public record MatchText(TextRule rule, Outline outline) {
  /** An XPath that computes a string gives an empty one when it finds nothing. */
  public static int count(List<Object> matches) {
    return matches.equals(List.of("")) ? 0 : matches.size();
  }

  /** A computed number or boolean as it is, else the joined text, or null if there is none. */
  public @Nullable Object value(List<Object> matches, String stripChars) {
    Object only = matches.size() == 1 ? matches.get(0) : null;
    if (only instanceof Double number) {
      return Double.isFinite(number) ? number : null;
    }
    return only instanceof Boolean ? only : joined(matches, stripChars);
  }

  public @Nullable String joined(List<Object> matches, String stripChars) {
    Object only = matches.size() == 1 ? matches.get(0) : null;
    String computed = only instanceof String || only instanceof Double ? rule.computed(only) : null;
    if (computed != null) {
      return computed;
    }
    TextCollector collector = rule.newCollector();
    List<String> texts = new ArrayList<>();
    for (Object match : matches) {
      String text = strip(textOf(match, collector), stripChars);
      if (!text.isEmpty()) {
        texts.add(text);
      }
    }
    return texts.isEmpty() ? null : rule.join(texts);
  }

  public String strip(String text, String characters) {
    return characters.isEmpty() ? text : rule.strip(text, characters);
  }

  private String textOf(Object match, TextCollector collector) {
    if (match instanceof Element element) {
      return collector.read(element, outline::hides);
    }
    if (match instanceof Node leaf) {
      return collector.clean(leaf.nodeValue());
    }
    if (match instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
          : "";
    }
    return collector.clean(
        match instanceof AttributeMatch attribute ? attribute.value() : match.toString());
  }
}
