package io.htmlrecords.internal.read.chrome;

import com.google.common.primitives.Ints;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tests for what highlighters add to code: line numbers, prompts and pop-ups. */
final class Listings {
  private static final int LONGEST_TOKEN = 40;
  private static final Pattern NUMBERS = Pattern.compile("[\\d\\s]*+|(In|Out)?\\s*\\[[\\d\\s*]*]:");

  private Listings() {}

  static boolean holdsOnlyNumbers(Box box, Layout page) {
    return NUMBERS.matcher(box.text()).matches();
  }

  static boolean isFarFromCode(Box box, Layout page) {
    return box.length() > 0
        && !box.block().is("pre")
        && Stream.iterate(box, Box::parent)
            .limit(4)
            .noneMatch(
                at ->
                    at.is("code")
                        || (at.code() > 0 && 2 * at.code() > at.sentences())
                        || at.attribute("class")
                            .matches(
                                "(?is).*(code|highlight|fragment|listing|source|cell|output).*"))
        && !box.text().contains("[");
  }

  /**
   * Whether a row's first cell holds only a {@code pre} of consecutive numbers, and the next holds
   * code.
   */
  static boolean numbersItsNeighbour(Box cell, Layout page) {
    Box next = cell.next();
    if (cell.code() == 0
        || cell.previous() != null
        || next == null
        || next.code() == 0
        || !holdsOnlyNumbers(cell, page)) {
      return false;
    }
    List<String> lines = Words.split(cell.text());
    Integer first = lines.isEmpty() ? null : Ints.tryParse(lines.get(0));
    return first != null
        && lines.get(lines.size() - 1).equals(String.valueOf(first + lines.size() - 1));
  }

  /** A type or a description that shares a wrapper with the one word that it is shown for. */
  static boolean isHoverText(Box box, Layout page) {
    Box wrapper = box.parent();
    int token = wrapper.length() - box.length();
    if (wrapper.isBlock()
        || wrapper.is("code")
        || token == 0
        || token > LONGEST_TOKEN
        || wrapper.attribute("class").matches("(.*[ -])?c?l(ine)?( .*)?")
        || wrapper.closest(at -> at.is("pre")) == null) {
      return false;
    }
    return box.is(Hint.POPUP)
        || box.has("popover")
        || (box.length() > token
            && (wrapper.is(Hint.HOVER)
                || box.isBlock()
                || (box.is(Hint.HOVER) && !box.has(at -> at != box && at.hasHints()))));
  }
}
