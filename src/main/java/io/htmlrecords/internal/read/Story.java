package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The box that holds a page's main run of prose. */
final class Story {
  /** What a character that is no prose costs the boxes around it. */
  private static final double NOISE_COST = 0.4;

  /** How much of a box's worth its child needs, to be the story alone. */
  private static final double MOST = 0.85;

  private static final double WORTH_IN_CLUTTER = 0.15;
  private static final int SHORTEST_RUN = 250;
  private static final int SHORTEST_LONG_RUN = 2500;

  final Box box;

  /** The story's box, the title's, and those around them. */
  final Set<Box> spine = Sets.newIdentityHashSet();

  Story(List<Box> boxes, @Nullable Element title) {
    Box page = boxes.get(0);
    boxes.stream()
        .filter(at -> at.element.equals(title))
        .findFirst()
        .ifPresent(at -> at.ancestry().forEach(spine::add));
    IdentityHashMap<Box, Double> weights = new IdentityHashMap<>();
    for (Box at : boxes) {
      double outer = weights.getOrDefault(at.parent, 1.0);
      weights.put(
          at,
          isClutter(at) && !spine.contains(at)
              ? Math.min(outer, at.is(Topic.COMMENTS) ? WORTH_IN_CLUTTER / 10 : WORTH_IN_CLUTTER)
              : outer);
    }
    IdentityHashMap<Box, Double> worth = new IdentityHashMap<>();
    Box best = page;
    double most = 0;
    for (Box at : Lists.reverse(boxes)) {
      double weight = weights.getOrDefault(at, 1.0);
      double own =
          at.ownProse() > 0
              ? at.ownProse()
              : -NOISE_COST
                  * (at.ownLinkText
                      + (at.element.nameIs("li") || at.element.nameIs("p") || at.headings > 0
                          ? 0
                          : at.ownText - at.ownLinkText));
      double sum = worth.merge(at, weight * own, Double::sum);
      // What will be left out by its name adds nothing to the boxes around it.
      worth.merge(
          at.parent,
          weight < weights.getOrDefault(at.parent, 1.0) ? Math.min(0, sum) : sum,
          Double::sum);
      if (sum > most) {
        best = at;
        most = sum;
      }
    }
    box = withLikeSiblings(narrowest(best, worth));
    box.ancestry().forEach(spine::add);
  }

  private static boolean isClutter(Box box) {
    return Stream.of(
                Topic.COMMENTS,
                Topic.TEASERS,
                Topic.PROMOTION,
                Topic.OVERLAY,
                Topic.BYLINE,
                Topic.CAPTION,
                Topic.FRAME)
            .anyMatch(box::is)
        || box.element.nameIs("aside");
  }

  private static Box narrowest(Box best, Map<Box, Double> worth) {
    double needed = MOST * worth.getOrDefault(best, 0.0);
    Box at = best;
    while (true) {
      Box inner =
          at.children.stream()
              .filter(child -> worth.getOrDefault(child, 0.0) >= needed && needed > 0)
              .findFirst()
              .orElse(null);
      if (inner == null || hasLikeSibling(inner)) {
        return at;
      }
      at = inner;
    }
  }

  private static Box withLikeSiblings(Box story) {
    for (Box at = story; at.parent != null && at.prose == story.prose; at = at.parent) {
      if (!at.element.nameIs("article") && !at.element.className().isEmpty() && hasTwin(at)) {
        return at.parent;
      }
    }
    return story;
  }

  private static boolean hasTwin(Box box) {
    return requireNonNull(box.parent).children.stream()
        .anyMatch(
            other ->
                !other.equals(box)
                    && other.prose > 0
                    && other.prose > other.linkText
                    && isClutter(other) == isClutter(box)
                    && other.element.nameIs(box.element.normalName())
                    && other.element.className().equals(box.element.className()));
  }

  /** Whether the story goes on beside the box, in paragraphs or in boxes of the same class. */
  private static boolean hasLikeSibling(Box box) {
    return requireNonNull(box.parent).ownProse() > 0
        || hasTwin(box)
        || box.parent.children.stream()
            .anyMatch(
                other ->
                    !other.equals(box)
                        && other.prose > 0
                        && !isClutter(other)
                        && other.element.nameIs("p"));
  }

  /**
   * Whether most of the prose is in paragraphs side by side, and not spread over the panels of a
   * layout.
   */
  boolean isOneRun() {
    return longestRun() >= Math.max(SHORTEST_RUN, box.prose / 2);
  }

  boolean isLong() {
    return longestRun() >= SHORTEST_LONG_RUN;
  }

  private int longestRun() {
    int longest = 0;
    for (Deque<Box> open = new ArrayDeque<>(List.of(box)); !open.isEmpty(); ) {
      Box at = open.pop();
      longest =
          Math.max(
              longest,
              at.ownProse()
                  + at.children.stream()
                      .mapToInt(
                          child ->
                              child.element.nameIs("div")
                                      || child.element.nameIs("section")
                                      || child.element.nameIs("article")
                                  ? child.ownProse()
                                  : child.prose)
                      .sum());
      at.children.stream()
          .filter(child -> child.prose > 0 && !child.element.nameIs("ul"))
          .forEach(open::push);
    }
    return longest;
  }
}
