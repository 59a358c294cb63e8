package io.htmlrecords.internal.read.facts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Finds an element's box. A walk asks in the page's order, so it looks beside the last answer
 * first, which is cheaper than hashing every element. One instance serves one thread.
 */
public final class BoxFinder {
  private final List<Box> boxes;
  private Box last;

  public BoxFinder(Facts page) {
    boxes = page.boxes();
    last = page.top();
  }

  /** Null inside what is never rendered. */
  public @Nullable Box of(Element element) {
    Box found =
        isAt(last.index() + 1, element)
            ? boxes.get(last.index() + 1)
            : isAt(last.end(), element) ? boxes.get(last.end()) : search(element);
    last = found == null ? last : found;
    return found;
  }

  private boolean isAt(int index, Element element) {
    return index < boxes.size() && boxes.get(index).element().equals(element);
  }

  private @Nullable Box search(Element element) {
    Box near =
        last.closest(at -> at.element().equals(element) || at.element().equals(element.parent()));
    if (near != null) {
      return near.element().equals(element) ? near : childOf(near, element);
    }
    Deque<Element> path = new ArrayDeque<>();
    for (Element at = element; at.parent() != null; at = requireNonNull(at.parent())) {
      path.push(at);
    }
    Box box = boxes.get(0);
    while (box != null && !path.isEmpty()) {
      box = childOf(box, path.pop());
    }
    return box;
  }

  private @Nullable Box childOf(Box parent, Element element) {
    int from = parent.index() + 1;
    int to = parent.end();
    while (from < to) {
      Box child = boxes.get((from + to) >>> 1);
      while (child.parent() != parent) {
        child = child.parent();
      }
      int order = child.element().siblingIndex() - element.siblingIndex();
      if (order == 0) {
        return child;
      }
      from = order < 0 ? child.end() : from;
      to = order < 0 ? to : child.index();
    }
    return null;
  }
}
