package io.htmlrecords.internal.selector;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.selector.Query.AttributeMatch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Node;

/** Sorts XPath results. Jaxen's comparator scans siblings, which is quadratic on long pages. */
final class DocumentOrder {
  private DocumentOrder() {}

  /** The nodes and attributes in document order, each once. */
  static List<Object> sort(Collection<?> items) {
    if (items.size() < 2) {
      return new ArrayList<>(items);
    }
    List<Object> sorted = new ArrayList<>(new LinkedHashSet<>(items));
    sorted.sort(DocumentOrder::compare);
    return sorted;
  }

  private static int compare(Object first, Object second) {
    Node a = first instanceof AttributeMatch match ? match.owner() : (Node) first;
    Node b = second instanceof AttributeMatch match ? match.owner() : (Node) second;
    if (a.equals(b)) {
      return Boolean.compare(first instanceof AttributeMatch, second instanceof AttributeMatch);
    }
    int deeper = depth(a) - depth(b);
    for (int i = 0; i < deeper; i++) {
      a = requireNonNull(a.parent());
    }
    for (int i = 0; i > deeper; i--) {
      b = requireNonNull(b.parent());
    }
    if (a.equals(b)) {
      return deeper;
    }
    while (!Objects.equals(a.parent(), b.parent())) {
      a = requireNonNull(a.parent());
      b = requireNonNull(b.parent());
    }
    return Integer.compare(a.siblingIndex(), b.siblingIndex());
  }

  private static int depth(Node node) {
    int depth = 0;
    for (Node at = node.parent(); at != null; at = at.parent()) {
      depth++;
    }
    return depth;
  }
}
