package io.htmlrecords.preset;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.PageMeta;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.internal.text.Words;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The element that gives a page its lvl1.
 *
 * @param element an h1, a lesser heading that repeats the title, or the title itself
 * @param outside whether the walk would not come across it in the content
 */
record TopHeading(Element element, boolean outside) {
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

  static @Nullable TopHeading find(
      Document document, List<Element> roots, PageMeta meta, Predicate<Element> hidden) {
    String title = Words.letters(Strings.nullToEmpty(meta.title()));
    Element titleElement = meta.title() == null ? null : meta.titleElement();
    Element h1 = first(roots, 1, hidden);
    if (h1 != null) {
      // Where every chapter is an h1, none of them names the page.
      boolean isChapter =
          titleElement != null && !isRelated(letters(h1), title) && hasPeer(h1, roots, hidden);
      return isChapter
          ? new TopHeading(requireNonNull(titleElement), true)
          : new TopHeading(h1, false);
    }
    Element lesser = first(roots, 6, hidden);
    if (lesser != null) {
      String text = letters(lesser);
      if (title.equals(text)
          || ((title.isEmpty() || isRelated(text, title)) && !hasPeer(lesser, roots, hidden))) {
        return new TopHeading(lesser, false);
      }
    }
    // A theme may put the page's h1 above the content, but just as well the site's name.
    Element above =
        first(
            List.of(document),
            1,
            at -> at.nameIs("nav") || roots.contains(at) || Visibility.hides(at));
    if (above != null && (title.isEmpty() || title.startsWith(letters(above)))) {
      return new TopHeading(above, true);
    }
    return titleElement == null ? null : new TopHeading(titleElement, true);
  }

  private static boolean isRelated(String heading, String title) {
    return title.contains(heading) || heading.contains(title);
  }

  private static boolean hasPeer(Element heading, List<Element> roots, Predicate<Element> hidden) {
    return first(roots, Tags.headingRank(heading), at -> at.equals(heading) || hidden.test(at))
        != null;
  }

  private static String letters(Element heading) {
    return Words.letters(VisibleText.of(heading));
  }
}
