package io.htmlrecords.internal.read.content;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The box that holds a page's main run of prose, and the content in which it was sought. */
public final class Story {
  /** What a character that is no prose costs the boxes around it. */
  private static final double NOISE_COST = 0.4;

  /** How much of a box's worth its child needs, to be the story alone. */
  private static final double MOST = 0.85;

  private static final double WORTH_IN_CLUTTER = 0.15;
  private static final int SHORTEST_RUN = 250;
  private static final int SHORTEST_LONG_RUN = 2500;
  private static final ImmutableList<Hint> CLUTTER =
      ImmutableList.of(
          Hint.COMMENTS,
          Hint.TEASERS,
          Hint.PROMOTION,
          Hint.OVERLAY,
          Hint.BYLINE,
          Hint.CAPTION,
          Hint.SIDEBAR);

  /** The content's boxes, less plain chrome. */
  final List<Box> shown;

  private final Box box;
  private final int longestRun;

  public Story(List<Box> roots, @Nullable Box title, Predicate<Box> isChrome) {
    shown = Box.within(roots, isChrome);
    Box whole = requireNonNull(roots.get(0).closest(at -> at.holds(Iterables.getLast(roots))));
    double[] weights = new double[whole.end()];
    Arrays.fill(weights, 1);
    for (Box at : shown) {
      double outer = weights[at.parent().index()];
      boolean isDoubted = isClutter(at) && !at.holds(title) && !roots.contains(at);
      weights[at.index()] =
          isDoubted
              ? Math.min(outer, at.is(Hint.COMMENTS) ? WORTH_IN_CLUTTER / 10 : WORTH_IN_CLUTTER)
              : outer;
    }
    double[] worth = new double[whole.end()];
    Box best = whole;
    double most = 0;
    for (Box at : Lists.reverse(shown)) {
      double weight = weights[at.index()];
      double sum = worth[at.index()] += weight * ownWorth(at);
      // What is named as clutter adds nothing to the boxes around it.
      worth[at.parent().index()] += weight < weights[at.parent().index()] ? Math.min(0, sum) : sum;
      if (sum > most) {
        best = at;
        most = sum;
      }
    }
    box = withLikeSiblings(narrowest(best, worth), whole);
    longestRun =
        box.without(at -> at.prose() == 0 || at.is("ul") || isChrome.test(at)).stream()
            .mapToInt(Story::runIn)
            .max()
            .orElse(0);
  }

  public Box box() {
    return box;
  }

  /** The sum of a measure of the shown blocks' own text. */
  public int total(ToIntFunction<Box> own) {
    return shown.stream().mapToInt(own).sum();
  }

  /** Whether its tag or name says that it stands beside a story. */
  public static boolean isClutter(Box box) {
    return box.is("aside") || (box.hasHints() && CLUTTER.stream().anyMatch(box::is));
  }

  private static double ownWorth(Box box) {
    boolean mayBeShort = box.is("li") || box.is("p") || box.headings() > 0;
    return box.ownProse() > 0
        ? box.ownProse()
        : -NOISE_COST * (mayBeShort ? box.ownLinkLength() : box.ownLength());
  }

  private static Box narrowest(Box best, double[] worth) {
    double needed = MOST * worth[best.index()];
    Box at = best;
    while (true) {
      Box inner =
          at.children().stream()
              .filter(child -> worth[child.index()] >= needed && needed > 0)
              .findFirst()
              .orElse(null);
      if (inner == null || hasLikeSibling(inner)) {
        return at;
      }
      at = inner;
    }
  }

  private static Box withLikeSiblings(Box story, Box whole) {
    for (Box at = story;
        at != whole && whole.holds(at) && at.prose() == story.prose();
        at = at.parent()) {
      if (!at.is("article") && !at.attribute("class").isEmpty() && hasTwin(at)) {
        return at.parent();
      }
    }
    return story;
  }

  private static boolean hasTwin(Box box) {
    return box.parent().children().stream()
        .anyMatch(
            other ->
                other != box
                    && other.prose() > other.length() - other.plain()
                    && isClutter(other) == isClutter(box)
                    && other.is(box.tag())
                    && other.attribute("class").equals(box.attribute("class")));
  }

  /** Whether the story goes on beside the box, in paragraphs or in boxes of the same class. */
  private static boolean hasLikeSibling(Box box) {
    return box.parent().ownProse() > 0
        || hasTwin(box)
        || box.parent().children().stream()
            .anyMatch(
                other -> other != box && other.prose() > 0 && !isClutter(other) && other.is("p"));
  }

  private static int runIn(Box box) {
    return box.ownProse()
        + box.children().stream()
            .mapToInt(
                child ->
                    child.is("div") || child.is("section") || child.is("article")
                        ? child.ownProse()
                        : child.prose())
            .sum();
  }

  /** Whether most of the prose is in paragraphs side by side, and not in the panels of a layout. */
  boolean isOneRun() {
    return longestRun >= Math.max(SHORTEST_RUN, box.prose() / 2);
  }

  boolean isLong() {
    return longestRun >= SHORTEST_LONG_RUN;
  }
}
