package io.htmlrecords.internal.read;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.text.Tags;
import java.util.List;
import java.util.Set;

/** Finds what people wrote in a thread, apart from their names, badges and buttons. */
final class Posts {
  private Posts() {}

  /** Whether the page's prose is in several posts, of which the first is no story with comments. */
  static boolean areAllOf(List<Box> boxes) {
    int all = boxes.get(0).prose;
    for (Box box : boxes) {
      List<Box> posts =
          box.children.stream()
              .filter(
                  child ->
                      child.is(Topic.POST)
                          && child.prose > 0
                          && child.headings <= 1
                          && child.element.id().matches(".*\\d")
                          && !child.element.hasClass("hentry"))
              .toList();
      if (posts.size() >= 2 && 10 * posts.stream().mapToInt(post -> post.prose).sum() >= 9 * all) {
        return true;
      }
    }
    return false;
  }

  /** The innermost boxes that are marked as a post's text. Else the commonest place of prose. */
  static Set<Box> bodies(List<Box> boxes) {
    Set<Box> bodies = Sets.newIdentityHashSet();
    Set<Box> around = Sets.newIdentityHashSet();
    for (Box box : Lists.reverse(boxes)) {
      boolean isBody =
          box.text > 0
              && (box.is(Topic.POST_BODY)
                  || Tags.attribute(box.element, "itemprop")
                      .matches("text|articleBody|commentText"));
      if (isBody && !around.contains(box)) {
        bodies.add(box);
      }
      if (isBody || around.contains(box)) {
        around.add(box.parent);
      }
    }
    return 2 * bodies.stream().mapToInt(body -> body.prose).sum() > boxes.get(0).prose
        ? bodies
        : Set.of();
  }
}
