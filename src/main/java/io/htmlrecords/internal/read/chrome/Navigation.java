package io.htmlrecords.internal.read.chrome;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.regex.Pattern;

/** Tests for menus, trails and pagers, which are known by their links. */
final class Navigation {
  private static final int MOST_PAGER_TEXT = 60;
  private static final Pattern ARROWED = Pattern.compile("(?s)[←«‹<].*|.*[→»›>]");

  private Navigation() {}

  static boolean mayGuess(Box box, Layout page) {
    return box.isBlock() && !box.is("pre") && (box.rank() == 0 || page.isJustAboveTitle(box));
  }

  /** An aside, or named as a menu, and mostly links or switches. */
  static boolean isNamedMenu(Box box, Layout page) {
    return (box.is(Hint.MENU) || Landmarks.isAside(box))
        && mayGuess(box, page)
        && !box.is(Hint.NOTE)
        && (box.isMostlyLinks(0.5) || (box.fields() > 1 && box.plain() < 150))
        && !box.has(at -> at.is(Hint.SIGNATURE));
  }

  /** A list of links to the same page. A nested list is judged with the list around it. */
  static boolean isTableOfContents(Box list, Layout page) {
    return list.pageLinks() >= 2
        && list.pageLinks() == list.links()
        && list.isMostlyLinks(0.9)
        && !list.parent().is("li")
        && !list.parent().is("td");
  }

  static boolean isJumpLinks(Box box, Layout page) {
    return page.isUnmarked()
        && box.pageLinks() >= 3
        && box.pageLinks() * 2 >= box.links()
        && box.isMostlyLinks(0.75);
  }

  static boolean isPager(Box box, Layout page) {
    return box.pagerLinks() > 0
        && page.isUnmarked()
        && box.headings() == 0
        && box.plain() <= MOST_PAGER_TEXT;
  }

  static boolean isLinksAboveTitle(Box box, Layout page) {
    return page.isUnmarked()
        && box.isMostlyLinks(0.6)
        && mayGuess(box, page)
        && (page.isJustAboveTitle(box)
            || (box.parent().is("header") && box.parent().holds(page.start)));
  }

  /** A trail, a banner or a row of links between the start of the content and its title. */
  static boolean isTrailOrBanner(Box box, Layout page) {
    if (!page.isJustAboveTitle(box)) {
      return false;
    }
    if (box.length() >= 300) {
      return box.isMostlyLinks(0.8);
    }
    String text = box.text();
    return box.is("header")
        || (box.sentences() == 0
            && page.evidence.site().isKnown()
            && box.holds(page.evidence.menus().trail()))
        || (box.links() > 0 && box.plain() <= MOST_PAGER_TEXT && !text.matches("(?s).*[.!?。]"))
        || page.placeNames.contains(Words.letters(text))
        || page.evidence.menus().isSiteName(text);
  }

  /** A few links with arrows, at the end. */
  static boolean isNextAndPrevious(Box box, Layout page) {
    if (!page.isInTail(box)
        || box.links() == 0
        || box.links() > 3
        || box.headings() > 0
        || box.plain() > 30
        || box.is("li")) {
      return false;
    }
    return box.pagerLinks() > 0
        || (!box.is("p") && box.has(at -> at.is(Hint.PAGER)))
        || (box.is("div") && box.links() <= 2 && box.plain() == 0 && hasArrows(box));
  }

  /** Whether the links have arrows, or an icon each and lead to pages of the site. */
  private static boolean hasArrows(Box row) {
    long icons = row.all().stream().filter(at -> at.is("svg") || at.is("i")).count();
    return ARROWED.matcher(row.element().text()).matches()
        || (icons > 0
            && icons <= row.links()
            && !row.has(at -> at.attribute("href").matches(".*(//.*|:.*|\\.(?!html?)\\w+)")));
  }

  /** "Learn more" and the like. An address is no label. */
  static boolean isLoneLink(Box box, Layout page) {
    return box.isMostlyLinks(1)
        && box.length() < 20 * box.links()
        && box.headings() == 0
        && isLoose(box, page)
        && !box.has(
            at ->
                at.attribute("href").startsWith("tel:")
                    || at.attribute("href").startsWith("mailto:"));
  }

  /** Links with no sentence around them. */
  static boolean isBareLinks(Box box, Layout page) {
    return box.isMostlyLinks(0.75) && box.prose() == 0 && box.rank() == 0 && isLoose(box, page);
  }

  private static boolean isLoose(Box box, Layout page) {
    return !box.is("li")
        && !page.isMostOfText(box)
        && box.closest(at -> at.is("tr") || at.is("dd")) == null;
  }
}
