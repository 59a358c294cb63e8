package io.htmlrecords.internal.read.content;

import com.google.common.collect.Lists;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds what people wrote in a thread, apart from their names, badges and buttons. */
public final class Posts {
  private Posts() {}

  /** Whether the page's prose is in several posts, of which the first is no story with comments. */
  static boolean areAllOf(Story page) {
    int all = page.total(Box::ownProse);
    return page.shown.stream()
        .filter(Posts::isPost)
        .collect(Collectors.groupingBy(Box::parent))
        .values()
        .stream()
        .anyMatch(
            posts ->
                posts.size() >= 2 && 10 * posts.stream().mapToInt(Box::prose).sum() >= 9 * all);
  }

  private static boolean isPost(Box box) {
    return box.is(Hint.POST)
        && box.prose() > 0
        && box.headings() <= 1
        && box.attribute("id").matches(".*\\d")
        && !box.element().hasClass("hentry");
  }

  /** The innermost boxes that are marked as a post's text, if they hold most of the prose. */
  public static NavigableMap<Integer, Box> bodies(Story page) {
    NavigableMap<Integer, Box> bodies = new TreeMap<>();
    for (Box box : Lists.reverse(page.shown)) {
      if (box.length() > 0
          && (box.is(Hint.POST_BODY)
              || box.attribute("itemprop").matches("text|articleBody|commentText"))
          && (bodies.isEmpty() || bodies.firstKey() >= box.end())) {
        bodies.put(box.index(), box);
      }
    }
    return 2 * bodies.values().stream().mapToInt(Box::prose).sum() > page.total(Box::ownProse)
        ? bodies
        : new TreeMap<>();
  }
}
