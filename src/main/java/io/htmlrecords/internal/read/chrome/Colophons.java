package io.htmlrecords.internal.read.chrome;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;

/** Tests for the short lines in which a page speaks of itself: its date, licence or maker. */
final class Colophons {
  private static final int LONGEST = 300;
  private static final int LONGEST_DATE_LINE = 100;

  private Colophons() {}

  static boolean isOne(Box box, Layout page) {
    boolean isNamed = box.is(Hint.COLOPHON) && !box.is(Hint.NOTE);
    if (!(isNamed || page.isInTail(box)) || box.rank() > 0 || box.length() >= LONGEST) {
      return false;
    }
    if (isNamed && (box.buttons() > 0 || (page.isInTail(box) && !Doubts.mayBeText(box, page)))) {
      return true;
    }
    boolean mayBeFooter = isNamed || box.is(Hint.FRAME);
    return (mayBeFooter && page.isInTail(box) && box.text().contains("©"))
        || isLine(box, mayBeFooter || page.isUnmarked());
  }

  static boolean speaksOfPage(Box box) {
    return box.has(
        at ->
            at.ownLength() > 0
                && at.length() < LONGEST
                && (at.text().contains("©")
                    || Phrase.MAKER.is(at.text())
                    || Phrase.DATE.isIn(at.text())));
  }

  /** A phrase needs a date, a sign or a link beside it. */
  private static boolean isLine(Box box, boolean mayBeFooter) {
    if (box.has(at -> at.rank() > 0 || at.is("li") || (at.is("p") && at.previous() != null))) {
      return false;
    }
    String text = box.text();
    boolean hasDate = box.has(at -> at.is("time")) || Phrase.DATE.isIn(text);
    boolean isPlainText = box.is("p") && box.element().attributesSize() == 0;
    // A script may fill in the date.
    if (text.length() <= LONGEST_DATE_LINE
        && (hasDate || (!isPlainText && box.length() < 16))
        && (Phrase.UPDATED.is(text)
            || (hasDate
                && box.is("div")
                && !box.isText()
                && box.has(at -> at.is(Hint.BYLINE) || at.is(Hint.COLOPHON) || at.is("time"))))) {
      return true;
    }
    return mayBeFooter
        && Phrase.MAKER.is(text)
        && (text.contains("©")
            || (!isPlainText
                && (hasDate
                    || box.links() > 0
                    || box.is(Hint.FRAME)
                    || box.is(Hint.COLOPHON)
                    || text.matches("(?is)copyright.*\\d{4}.*"))));
  }
}
