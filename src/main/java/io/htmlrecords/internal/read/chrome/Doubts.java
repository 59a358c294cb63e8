package io.htmlrecords.internal.read.chrome;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;

/**
 * The reasons to keep a box that a rule would leave out. Losing text is worse than keeping junk.
 */
final class Doubts {
  private static final int LONGEST_LABEL = 24;
  private static final ImmutableSet<String> DATA = Words.setOf("td th tr tbody dt dd");

  private Doubts() {}

  /** Code, a table's data, what the page's sentences point to, and a word of a sentence. */
  static boolean isPartOfText(Box box, Layout page) {
    return box.code() > 0
        || (box.isCited() && box.written() > 0)
        || isWord(box)
        || (DATA.contains(box.block().tag())
            && box.block().furniture() == 0
            && box.links() + box.buttons() == 0);
  }

  /** Whether a name is all that speaks against the box. */
  static boolean mayBeText(Box box, Layout page) {
    int furniture =
        box.isBlock() ? box.furniture() : Math.max(box.furniture(), box.length() - box.plain());
    if (isPartOfText(box, page)) {
      return true;
    }
    boolean isPartOfFrame =
        box.is(Hint.MENU) || box.is(Hint.WIDGET) || box.is(Hint.POPUP) || box.is(Hint.COLOPHON);
    if (page.isMostOfText(box)
        && (furniture < box.plain()
            || (page.kind != Kind.MANUAL && !isPartOfFrame && !box.is("aside")))) {
      return true;
    }
    if (furniture >= box.plain()) {
      return false;
    }
    boolean mayBeLabel =
        isPartOfFrame
            || furniture > 0
            || (page.kind == Kind.ARTICLE && !box.is(Hint.CAPTION) && !box.is("figcaption"));
    return page.isInFlow(box)
        ? !mayBeLabel || box.written() > 0 || box.length() > LONGEST_LABEL || box.rank() > 0
        : furniture == 0 && box.sentences() > 0;
  }

  /** Whether an inline box stands in a run of text, or is all of a sentence. */
  static boolean isWord(Box box) {
    Box block = box.block();
    if (block.is("pre")) {
      return box != block
          && (box.parent() != block || block.children().stream().noneMatch(at -> at.is("code")));
    }
    return !box.isBlock()
        && (block.isSentence()
            || (block.ownLength() > box.length()
                && (block.is("li") || block.is("p") || block.rank() > 0)));
  }

  static boolean hasSentences(Box box, Layout page) {
    return box.sentences() > 0;
  }

  static boolean isMostlySentences(Box box, Layout page) {
    return 2 * box.sentences() > box.length();
  }
}
