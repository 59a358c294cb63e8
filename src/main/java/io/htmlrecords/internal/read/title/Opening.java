package io.htmlrecords.internal.read.title;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.SectionNames;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.site.SiteModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings with which a page opens, of which one may be its title. */
public final class Opening {
  private static final int MOST_HEADINGS = 24;
  private static final int SHORTEST_PARAGRAPH = 80;

  /**
   * One of those headings.
   *
   * @param isFramed whether it stands outside the content, in a header or sidebar, or links away
   */
  record Heading(Box box, int rank, String letters, boolean isFramed) {
    /** Whether a paragraph of the text stands before it, as in a post's body without its title. */
    boolean followsText() {
      Box outer = box.previous() == null && box.parent().is("section") ? box.parent() : box;
      return Stream.iterate(outer.previous(), Objects::nonNull, at -> at.previous())
          .anyMatch(at -> at.is("p") && at.isSentence());
    }
  }

  final Evidence page;

  /** The letters of what the tab calls the page. */
  final String name;

  private final List<Heading> headings = new ArrayList<>();

  public Opening(Evidence page) {
    this.page = page;
    name = Words.letters(page.tab().pageName());
    boolean hasBegun = false;
    List<Box> boxes = page.facts().boxes();
    for (int i = page.facts().body().index();
        i < boxes.size() && headings.size() < MOST_HEADINGS; ) {
      Box at = boxes.get(i);
      if (hasBegun && (at.is("pre") || (at.is("p") && at.length() >= SHORTEST_PARAGRAPH))) {
        break;
      }
      Heading heading = at.rank() > 0 ? describe(at) : null;
      if (heading != null) {
        hasBegun |=
            !heading.isFramed()
                && !(heading.rank() == 1
                    && page.tab().hasPart(heading.letters())
                    && !page.tab().beginsWith(heading.letters()));
        headings.add(heading);
      }
      i = at.is("nav") || at.is("svg") || at.is("pre") || at.rank() > 0 ? at.end() : i + 1;
    }
  }

  @Nullable Heading find(Predicate<Heading> test) {
    return headings.stream().filter(test).findFirst().orElse(null);
  }

  /** Null for a heading that is empty, hidden or marked as chrome. */
  private @Nullable Heading describe(Box heading) {
    boolean isFramed = false;
    boolean isInArticle = false;
    boolean isInHeader = false;
    for (Box at = heading;
        at.index() > 0 && !at.is("body") && !page.roots().contains(at);
        at = at.parent()) {
      if (isNeverContent(at)) {
        return null;
      }
      isInArticle |= at.is("article");
      isInHeader |= at.is("header") || at.attribute("role").equals("banner");
      isFramed |=
          at.is("aside")
              || at.is(Hint.BRAND)
              || (at.is(Hint.MENU)
                  && (page.isUnmarked() || !at.is(Hint.HEADER))
                  && isSmallPart(at));
    }
    String letters = heading.letters();
    boolean isBanner = isInHeader && !isInArticle && (page.isUnmarked() || heading.rank() > 1);
    return letters.isEmpty()
        ? null
        : new Heading(
            heading,
            heading.rank(),
            letters,
            !page.isInRoots(heading)
                || isFramed
                || isBanner
                || linksAway(heading)
                || namesSite(heading, letters));
  }

  /**
   * The site's name is the page's only if the tab says so, and it stands where other pages have
   * their titles.
   */
  private boolean namesSite(Box heading, String letters) {
    return page.site().names().stream().anyMatch(own -> Words.letters(own).equals(letters))
        && (!name.equals(letters)
            || !(page.tab().hasOwnName()
                || page.site().has(SiteModel.Stands.TITLE, new Place(page.facts()), heading)));
  }

  private boolean isNeverContent(Box box) {
    String role = box.attribute("role");
    return box.is("footer")
        || box.is("dialog")
        || role.equals("navigation")
        || role.equals("dialog")
        || box.isHidden()
        || (box.is(Hint.POPUP)
            && box.written() == 0
            && box.rank() == 0
            && box.has(at -> at.is("ul") && at.first() == null))
        || page.sources().matches(Generator.Part.EXCLUDE, box);
  }

  /**
   * Whether a block that is named as chrome is no wrapper of the whole page, as .has-sidebar is.
   */
  private boolean isSmallPart(Box box) {
    Box root = page.root();
    return box.length() < 200
        ? root.length() >= 400 || 2 * box.length() < root.length()
        : 2 * box.plain() < root.plain();
  }

  private boolean linksAway(Box heading) {
    Box link =
        heading.parent().is("a")
            ? heading.parent()
            : heading.find(at -> at.is("a") && at.length() > 0);
    String href = link == null ? "" : link.attribute("href");
    return link != null
        && !href.isEmpty()
        && !href.contains("#")
        && !page.address().isTargetOf(href)
        && link.length() >= heading.length();
  }

  /** Whether the heading says what the tab, the social title or the menu call the page. */
  boolean echoesName(Heading heading) {
    String own = heading.letters();
    return !isSiteName(heading)
        && ((!heading.isFramed() && heading.rank() == 1 && page.tab().beginsWith(own))
            || isLike(own, name)
            || isLike(own, page.meta().first("og:title"))
            || isLike(own, page.menus().ownLabel()));
  }

  private static boolean isLike(String one, @Nullable String text) {
    String other = Words.letters(Strings.nullToEmpty(text));
    return (one.contains(other) || other.contains(one))
        && 2 * Math.min(one.length(), other.length()) >= Math.max(one.length(), other.length());
  }

  /** Whether the heading is the part of the tab's title that names the site. */
  boolean isSiteName(Heading heading) {
    String own = heading.letters();
    boolean isPlainlyThePage =
        !page.isUnmarked() && !heading.isFramed() && page.tab().beginsWith(own);
    boolean isNamed = page.menus().isSiteName(own);
    return namesSite(heading.box(), own)
        || (!isPlainlyThePage
            && !name.equals(own)
            && (isNamed || page.tab().hasPart(own))
            && (heading.isFramed()
                || (isNamed && page.isUnmarked() && SectionNames.usable(name) != null)
                || find(other -> !other.equals(heading) && other.letters().equals(name)) != null));
  }

  @Nullable Heading first() {
    return find(heading -> !heading.isFramed() && !isSiteName(heading));
  }

  /** All of them, in order. */
  public List<Box> all() {
    return Lists.transform(headings, Heading::box);
  }

  /** The first heading of the content itself, or null. */
  public @Nullable Box firstHeading() {
    Heading first = first();
    return first == null ? null : first.box();
  }

  /** Whether another heading of the content ranks as high as this one. */
  boolean hasPeer(Heading heading) {
    return page.roots().stream()
        .flatMap(root -> root.all().stream())
        .filter(at -> at.rank() > 0 && at.rank() <= heading.rank() && at != heading.box())
        .map(this::describe)
        .anyMatch(peer -> peer != null && !peer.isFramed() && !isSiteName(peer));
  }
}
