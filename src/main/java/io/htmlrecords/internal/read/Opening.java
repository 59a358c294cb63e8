package io.htmlrecords.internal.read;

import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The headings with which a page opens, of which one may be its title. */
final class Opening {
  private static final int MOST_HEADINGS = 24;
  private static final int SHORTEST_PARAGRAPH = 80;

  /**
   * One of those headings.
   *
   * @param isFramed whether it stands outside the content, in a header or sidebar, or links away
   */
  record Heading(Element element, int rank, String letters, boolean isFramed) {}

  private final Evidence page;
  private final Frame frame;
  private final Set<Element> roots = Sets.newIdentityHashSet();
  private final List<Heading> headings = new ArrayList<>();
  private @Nullable Element next;
  private boolean hasBegun;

  Opening(Evidence page, Frame frame) {
    this.page = page;
    this.frame = frame;
    roots.addAll(page.main().value());
    next = MainRule.body(page.document);
    next = next == null ? page.root() : next;
  }

  /** The first heading that passes the test. The page is read only as far as is needed. */
  @Nullable Heading find(Predicate<Heading> test) {
    for (int i = 0; i < headings.size() || advance(); i++) {
      if (test.test(headings.get(i))) {
        return headings.get(i);
      }
    }
    return null;
  }

  private boolean advance() {
    while (next != null && headings.size() < MOST_HEADINGS) {
      Element at = next;
      int rank = Headings.rank(at);
      if (hasBegun
          && (at.nameIs("pre")
              || (at.nameIs("p") && !Lengths.isShorterThan(at, SHORTEST_PARAGRAPH)))) {
        break;
      }
      boolean isPassed = at.nameIs("nav") || at.nameIs("svg") || at.nameIs("pre") || rank > 0;
      next = isPassed ? Dom.nextOutside(at, page.document) : Dom.next(at, page.document);
      Heading heading = rank > 0 ? describe(at, rank) : null;
      if (heading != null) {
        hasBegun |=
            !heading.isFramed()
                && !(rank == 1
                    && page.tabTitle().hasPart(heading.letters())
                    && !page.tabTitle().beginsWith(heading.letters()));
        headings.add(heading);
        return true;
      }
    }
    next = null;
    return false;
  }

  /** Null for a heading that is empty, hidden or marked as chrome. */
  private @Nullable Heading describe(Element element, int rank) {
    boolean isInside = false;
    boolean isFramed = false;
    boolean isInArticle = false;
    boolean isInHeader = false;
    for (Element at = element; at != null && !at.nameIs("body"); at = at.parent()) {
      if (roots.contains(at)) {
        isInside = true;
        break;
      }
      if (frame.isNeverContent(at)) {
        return null;
      }
      int kinds = page.names.of(at);
      isInArticle |= at.nameIs("article");
      isInHeader |= at.nameIs("header") || Tags.attribute(at, "role").equals("banner");
      isFramed |=
          at.nameIs("aside")
              || (kinds & Names.BRAND) != 0
              || ((kinds & (Names.LINKS | Names.FRAME)) != 0
                  && (frame.unmarked || (kinds & Names.HEADER) == 0)
                  && frame.isSmallPart(at));
    }
    String letters = Words.letters(VisibleText.of(element));
    boolean isBanner = isInHeader && !isInArticle && (frame.unmarked || rank > 1);
    return letters.isEmpty()
        ? null
        : new Heading(
            element,
            rank,
            letters,
            !(isInside || frame.unmarked) || isFramed || isBanner || linksAway(element));
  }

  private boolean linksAway(Element heading) {
    Element link =
        heading.parentNameIs("a")
            ? heading.parent()
            : Dom.find(heading, at -> at.nameIs("a") && at.hasText());
    String href = link == null ? "" : Tags.attribute(link, "href");
    return link != null
        && !href.isEmpty()
        && !href.contains("#")
        && !page.address.isTargetOf(href)
        && link.text().length() >= heading.text().length();
  }

  /** Whether the heading says what the tab, the social title or the menu call the page. */
  boolean echoesName(Heading heading) {
    String own = heading.letters();
    if (!heading.isFramed()
        && page.tabTitle().beginsWith(own)
        && heading.rank() == 1
        && !isSiteName(heading)) {
      return true;
    }
    return !isSiteName(heading)
        && (isLike(own, page.tabTitle().pageName())
            || isLike(own, page.meta.first("og:title"))
            || isLike(own, page.menus().ownLabel()));
  }

  private static boolean isLike(String letters, @Nullable String name) {
    return name != null && areAlike(letters, Words.letters(name));
  }

  private static boolean areAlike(String one, String other) {
    return (one.contains(other) || other.contains(one))
        && 2 * Math.min(one.length(), other.length()) >= Math.max(one.length(), other.length());
  }

  /** Whether the heading is the part of the tab's title that names the site. */
  boolean isSiteName(Heading heading) {
    TabTitle tab = page.tabTitle();
    boolean isPlainlyThePage =
        !frame.unmarked && !heading.isFramed() && tab.beginsWith(heading.letters());
    if (isPlainlyThePage || Words.letters(tab.pageName()).equals(heading.letters())) {
      return false;
    }
    boolean isNamed = page.menus().isSiteName(heading.letters());
    if (!isNamed && !tab.hasPart(heading.letters())) {
      return false;
    }
    String name = Words.letters(tab.pageName());
    return heading.isFramed()
        || (isNamed && frame.unmarked && SectionNames.usable(name) != null)
        || find(other -> !other.equals(heading) && other.letters().equals(name)) != null;
  }

  /** The first heading of the content itself, or null. */
  @Nullable Heading first() {
    return find(heading -> !heading.isFramed() && !isSiteName(heading));
  }

  /** Whether a later heading of the content ranks as high as this one. */
  boolean hasPeer(Heading heading) {
    for (Element root : page.main().value()) {
      Element at = root;
      while (at != null) {
        int rank = Headings.rank(at);
        if (rank > 0 && rank <= heading.rank() && !at.equals(heading.element())) {
          Heading peer = describe(at, rank);
          if (peer != null && !peer.isFramed() && !isSiteName(peer)) {
            return true;
          }
        }
        at = at.nameIs("pre") || at.nameIs("p") ? Dom.nextOutside(at, root) : Dom.next(at, root);
      }
    }
    return false;
  }
}
