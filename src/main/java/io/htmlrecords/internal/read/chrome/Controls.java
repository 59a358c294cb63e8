package io.htmlrecords.internal.read.chrome;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.text.Visibility;

/** Tests for buttons, forms and links that act as buttons. */
final class Controls {
  private static final int LONGEST_ANSWER = 24;

  private Controls() {}

  static boolean isButton(Box box, Layout page) {
    if (box.is("a")) {
      // A word such as "collapse" that only a script acts on.
      return leadsNowhere(box)
          && (box.has("onclick") || box.has("class"))
          && box.length() < 16
          && standsAlone(box);
    }
    Box parent = box.parent();
    boolean hasOwnText =
        parent.element().childNodeSize() < 64 && !parent.element().ownText().isEmpty();
    return parent.rank() > 0
        ? hasOwnText || box.previous() != null
        : !hasOwnText || !parent.is("p") || copies(box);
  }

  /** A button that a sentence or a table names, or a question that unfolds its answer. */
  static boolean isNamedByText(Box button, Layout page) {
    Box block = button.block();
    if (copies(button) || block.is("pre") || block.rank() > 0) {
      return false;
    }
    Box whole = button.closest(at -> at.next() != null && at.parent().length() > button.length());
    Box folded = whole == null ? null : whole.next();
    if (folded != null && button.is("a") && Visibility.isFoldedAnswer(folded.element())) {
      return true;
    }
    Box panel = button.next() != null ? button.next() : button.parent().next();
    boolean opensText =
        panel != null
            && panel.sentences() > panel.furniture()
            && (button.has("aria-expanded")
                || button.is(Hint.CARD)
                || Phrase.QUESTION.isIn(button.text()))
            && !button.has("aria-haspopup")
            && button.length() > 8
            && page.isInFlow(button);
    boolean isInText = button.isBesideText() && (block.isSentence() || block.is("li"));
    return button.is("button")
        ? opensText
            || isInText
            || block.is("dt")
            || (block.is("td") && block.parent().written() > 0)
        : opensText;
  }

  private static boolean copies(Box button) {
    return Ascii.toLowerCase(
            button.attribute("class") + button.attribute("id") + button.element().ownText())
        .contains("copy");
  }

  /** "Edit this page" or "View source", outside any sentence. */
  static boolean leadsToSource(Box link, Layout page) {
    String href = link.attribute("href");
    return Address.leadsToSource(href)
        && link.length() < 24
        && standsAlone(link)
        && (!href.contains("#L") || Phrase.SOURCE.is(link.letters()));
  }

  private static boolean leadsNowhere(Box link) {
    String href = link.attribute("href");
    return href.equals("#") || href.startsWith("javascript:");
  }

  private static boolean standsAlone(Box link) {
    Box parent = link.parent();
    return !parent.is("li")
        && parent.rank() == 0
        && parent.element().childNodeSize() < 16
        && Words.letters(parent.element().ownText()).isEmpty();
  }

  /** One question with short buttons for its answers, at the end. */
  static boolean asksForFeedback(Box box, Layout page) {
    return box.buttons() >= 2
        && page.isInTail(box)
        && box.headings() <= 1
        && !box.is("section")
        && !box.has(
            at ->
                at.has("aria-expanded")
                    || at.has("aria-controls")
                    || (at.is("button")
                        && (at.length() > LONGEST_ANSWER || Phrase.QUESTION.isIn(at.text()))))
        && Phrase.QUESTION.isIn(box.text())
        && box.all().stream().filter(Box::isSentence).count() <= 3;
  }

  static boolean isTabBar(Box box, Layout page) {
    return box.attribute("role").equals("tablist")
        && box.length() < 200
        && !box.has(at -> at.attribute("role").equals("tabpanel") || at.rank() > 0);
  }

  static boolean isForm(Box box, Layout page) {
    return box.fields() > 0
        && (box.is("form") || box.length() < 300)
        && box.has(
            at ->
                at.is("textarea")
                    || (at.is("input") && !at.attribute("type").matches("hidden|checkbox|radio")));
  }

  /** A "[source]" after a heading or a signature. */
  static boolean marksSource(Box link, Layout page) {
    return link.length() < 16
        && link.length() > 4
        && link.links() > 0
        && link.block().ownLength() > link.length()
        && !link.block().isSentence()
        && link.text().startsWith("[")
        && Phrase.SOURCE.is(link.letters());
  }
}
