package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the headings that a reader sees. */
record Headings(List<Element> roots, Predicate<Element> hidden) {
  /** The content's first heading of at most this rank that has text, or null. */
  static @Nullable Element first(List<Element> roots, int rank, Predicate<Element> hidden) {
    for (Element root : roots) {
      Element found = next(root, root, rank, hidden);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Element next(
      @Nullable Element from, Element root, int rank, Predicate<Element> hidden) {
    Element at = from;
    while (at != null) {
      boolean skipped = !at.equals(root) && hidden.test(at);
      int own = Tags.headingRank(at);
      if (!skipped && own > 0 && own <= rank && !VisibleText.of(at).isEmpty()) {
        return at;
      }
      at = skipped || own > 0 ? Dom.nextOutside(at, root) : Dom.next(at, root);
    }
    return null;
  }

  static boolean isRelated(String heading, String title) {
    return title.contains(heading) || heading.contains(title);
  }

  static boolean hasPeer(Element heading, List<Element> roots, Predicate<Element> hidden) {
    return first(roots, Tags.headingRank(heading), at -> at.equals(heading) || hidden.test(at))
        != null;
  }

  static String letters(Element heading) {
    return Words.letters(VisibleText.of(heading));
  }
}
