package io.htmlrecords.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Steps through a tree's elements in document order, without recursion or allocation. */
public final class Dom {
  private Dom() {}

  /** The element after this one within {@code root}, or null at the end. */
  public static @Nullable Element next(Element element, Element root) {
    Element child = element.firstElementChild();
    return child != null ? child : nextOutside(element, root);
  }

  /** As {@link #next}, but past the element's descendants. */
  public static @Nullable Element nextOutside(Element element, Element root) {
    for (Element at = element; at != null && !at.equals(root); at = at.parent()) {
      Element sibling = at.nextElementSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  /** The node after this one and its descendants within {@code root}, or null at the end. */
  public static @Nullable Node nodeAfter(Node node, Element root) {
    for (Node at = node; at != null && !at.equals(root); at = at.parent()) {
      Node sibling = at.nextSibling();
      if (sibling != null) {
        return sibling;
      }
    }
    return null;
  }

  /** The first element at or below {@code root} that passes the test, or null. */
  public static @Nullable Element find(Element root, Predicate<Element> test) {
    Element at = root;
    while (at != null && !test.test(at)) {
      at = next(at, root);
    }
    return at;
  }

  /** Those of the elements, given in document order, that lie inside no other. */
  public static List<Element> outermost(List<Element> elements) {
    List<Element> outer = new ArrayList<>();
    for (Element element : elements) {
      if (outer.isEmpty() || !holds(outer.get(outer.size() - 1), element)) {
        outer.add(element);
      }
    }
    return outer;
  }

  /** Whether {@code node} is {@code ancestor} or lies inside it. */
  public static boolean holds(Element ancestor, Node node) {
    Node at = node;
    while (at != null && !at.equals(ancestor)) {
      at = at.parent();
    }
    return at != null;
  }
}
