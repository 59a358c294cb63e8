package io.htmlrecords.internal.read.chrome;

import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.List;
import java.util.stream.Stream;

/** Tests for text that a page has twice. */
final class Copies {
  private static final int SHORTEST_COPY = 120;
  private static final int FARTHEST_TWIN = 24;

  private Copies() {}

  static boolean isForNarrowScreens(Box box, Layout page) {
    if (box.length() >= 5000) {
      return false;
    }
    if (box.parent().rank() > 0 && !box.parent().element().ownText().isEmpty()) {
      return true;
    }
    String letters = box.letters();
    return Stream.of(box.previous(), box.next())
        .anyMatch(
            other ->
                other != null
                    && !other.is(Hint.NARROW_ONLY)
                    && !other.isHidden()
                    && other.length() < 10_000
                    && other.letters().contains(letters));
  }

  /** A heading that is given again for another screen, with no text between the two. */
  static boolean isTwinHeading(Box heading, Layout page) {
    List<Box> boxes = page.evidence.facts().boxes();
    for (int i = heading.index() - 1; i >= Math.max(0, heading.index() - FARTHEST_TWIN); i--) {
      Box twin = boxes.get(i);
      if (twin.ownLength() > 0 && !twin.holds(heading)) {
        boolean staysAlone =
            twin == page.start
                || twin.closest(
                        at -> at.isHidden() || (at.is(Hint.NARROW_ONLY) && !at.holds(heading)))
                    == null;
        return twin.length() == heading.length()
            && twin.rank() > 0
            && staysAlone
            && page.evidence.isInRoots(twin)
            && !page.isAboveTitle(twin)
            && !(twin.attribute("class") + twin.parent().attribute("class"))
                .equals(heading.attribute("class") + heading.parent().attribute("class"))
            && (twin.rank() == heading.rank()
                || twin.is(Hint.NARROW_ONLY)
                || heading.is(Hint.NARROW_ONLY))
            && (twin == page.start || !heading.has("id") || twin.has("id"))
            && twin.text().equals(heading.text());
      }
    }
    return false;
  }

  /**
   * A slide's clone, a quoted post, or the same link on every card. A short line may well recur,
   * and so may a value.
   */
  static boolean isRepeat(Box box, Layout page) {
    if (box.length() == 0
        || box.ownLength() < box.length()
        || box.headings() > 0
        || box.is("pre")
        || box.closest(at -> at.is("tr") || at.is("dl")) != null) {
      return false;
    }
    boolean isTelling =
        page.kind == Kind.ARTICLE
            ? box.prose() >= SHORTEST_COPY
            : box.prose() > 0 || (box.furniture() > 0 && !box.is("li") && page.kind != Kind.THREAD);
    return isTelling && !page.seen.add(box.text());
  }
}
