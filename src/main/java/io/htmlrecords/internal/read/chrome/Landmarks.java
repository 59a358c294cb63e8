package io.htmlrecords.internal.read.chrome;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.text.Visibility;
import java.util.stream.Stream;

/** Tests for the parts of a page's frame that are marked or named as such. */
final class Landmarks {
  private static final ImmutableSet<String> ROLES =
      Words.setOf(
          "navigation banner contentinfo search dialog alertdialog menu menubar toolbar tooltip doc-toc doc-pagelist");
  private static final NameSet SECTIONS =
      new NameSet("article section li dd chapter appendix preface sect1 sect2 sect3");

  private Landmarks() {}

  static boolean isTagged(Box box, Layout page) {
    return !box.is("footer") || !(box.parent().is("blockquote") || box.parent().is("figure"));
  }

  static boolean hasRole(Box box, Layout page) {
    return ROLES.contains(box.attribute("role"));
  }

  static boolean isAriaHidden(Box box, Layout page) {
    return box.isBlock()
        && box.attribute("aria-hidden").equals("true")
        && !Visibility.isRevealedOnDemand(box.element());
  }

  /**
   * Footnotes, an article's closing words, a restaurant's menu, or a page in a tag that was never
   * closed.
   */
  static boolean holdsText(Box box, Layout page) {
    if (box.is("footer") || box.attribute("role").equals("contentinfo")) {
      boolean closesText =
          box.parent().closest(at -> at.is("article") || at.is("section") || at.is("main")) != null;
      return (box.written() > 0 && (box.isCited() || box.is(Hint.NOTE)))
          || (closesText && box.isText() && !Colophons.speaksOfPage(box));
    }
    return box.attribute("role").equals("menu")
        ? box.furniture() == 0 && box.written() > 0
        : !box.is("dialog")
            && !box.attribute("role").endsWith("dialog")
            && box.headings() > 0
            && box.sentences() > box.furniture()
            && page.isMostOfText(box);
  }

  static boolean isAside(Box box) {
    return box.is("aside") || box.attribute("role").equals("complementary");
  }

  /** A header, sidebar or footer, on a page that does not mark its content. */
  static boolean isFrame(Box box, Layout page) {
    boolean isLandmark = isAside(box) || box.is("header");
    boolean isNamed =
        box.is(Hint.FRAME)
            && (!box.is(Hint.HEADER) || page.start == null || page.isAboveTitle(box));
    if (!page.isUnmarked()
        || !Navigation.mayGuess(box, page)
        || !(isLandmark || isNamed)
        || isInSection(box)
        || box.is(Hint.NOTE)
        || box.attribute("role").equals("note")) {
      return false;
    }
    // A wrapper such as .has-sidebar holds most of the page's prose; a long footer has no heading.
    boolean mayBeContent =
        box.plain() * 2 > page.evidence.root().plain()
            && (page.start == null || box.headings() > 0);
    return isLandmark || !mayBeContent || page.isJustAboveTitle(box);
  }

  static boolean opensAnEntry(Box box, Layout page) {
    return box.is("header") && box.headings() > 0 && page.start != null && page.isInFlow(box);
  }

  private static boolean isInSection(Box box) {
    return Stream.iterate(box.parent(), Box::parent)
        .limit(8)
        .anyMatch(at -> SECTIONS.contains(at.tag()) || SECTIONS.anyIn(at.attribute("class")));
  }
}
