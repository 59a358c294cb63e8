package io.htmlrecords.internal.read;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.VisibleText;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Recognizes the line numbers and prompts that stand beside code. */
final class Gutters {
  private static final int LONGEST_GUTTER = 200_000;
  private static final CharMatcher DIGITS =
      CharMatcher.inRange('0', '9').or(CharMatcher.whitespace());
  private static final Pattern PROMPT = Pattern.compile("(In|Out)?\\s*\\[[\\d\\s*]*]:");

  private Gutters() {}

  static boolean holdsOnlyNumbers(Element element) {
    if (Lengths.isShorterThan(element, 16) && PROMPT.matcher(VisibleText.of(element)).matches()) {
      return true;
    }
    int steps = 0;
    for (Node at = element;
        at != null;
        at = at.childNodeSize() > 0 ? at.firstChild() : Dom.nodeAfter(at, element)) {
      if (++steps > LONGEST_GUTTER
          || (at instanceof TextNode text && !DIGITS.matchesAllOf(text.getWholeText()))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the cell holds only a {@code pre} of consecutive numbers, and the next holds code. */
  static boolean numbersItsNeighbour(Element cell) {
    Element numbers = cell.firstElementChild();
    Element next = cell.nextElementSibling();
    if (numbers == null
        || next == null
        || !numbers.nameIs("pre")
        || !holdsOnlyNumbers(cell)
        || Dom.find(next, at -> at.nameIs("pre")) == null) {
      return false;
    }
    List<String> lines = Words.split(cell.text());
    Integer first = lines.isEmpty() ? null : Ints.tryParse(lines.get(0));
    return first != null
        && lines.get(lines.size() - 1).equals(String.valueOf(first + lines.size() - 1));
  }
}
