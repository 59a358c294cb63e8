package io.htmlrecords.internal.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells which characters of a text would be read as markup. All others stay as they are, so that a
 * search or a model gets {@code max_size} as it was written.
 */
final class Escapes {
  private static final String PAIRED = "*_~";
  private static final boolean[] MAY_BE_MARKUP = new boolean[128];
  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");
  private static final Pattern OPENS_BLOCK =
      Pattern.compile("(?s)>|(#{1,6}|[-+*])(\\s|$)|[-_*=|:\\s]+$|~~~|\\[([ xX]]|.*]:)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}[.)](?=\\s|$)");

  static {
    "\\`*_~[]<&|".chars().forEach(c -> MAY_BE_MARKUP[c] = true);
  }

  private final String text;
  private final int end;
  private final boolean hasMarks;

  /**
   * For each of the paired characters, the last place where it might close a pair; -2 until that is
   * needed.
   */
  private final int[] lastClosers = {-2, -2, -2};

  /**
   * Reads the text up to an offset.
   *
   * @param hasMarks whether markup will be put into it
   */
  Escapes(String text, int end, boolean hasMarks) {
    this.text = text;
    this.end = end;
    this.hasMarks = hasMarks;
  }

  static boolean mayBeMarkup(char c) {
    return c < MAY_BE_MARKUP.length && MAY_BE_MARKUP[c];
  }

  /** Where a line needs a backslash so as not to open a block, or -1. */
  int inLine(int start, int lineEnd) {
    char first = text.charAt(start);
    if (first >= '0' && first <= '9') {
      Matcher number = NUMBER.matcher(text).region(start, lineEnd);
      return number.lookingAt() ? number.end() - 1 : -1;
    }
    return ">#-+*_=|:~[".indexOf(first) >= 0
            && OPENS_BLOCK.matcher(text).region(start, lineEnd).lookingAt()
        ? start
        : -1;
  }

  /**
   * Whether the character needs a backslash, in a run of text that has markup or nothing on both
   * sides.
   */
  boolean isNeeded(int at, int runStart, int runEnd) {
    char c = text.charAt(at);
    char next = at + 1 < end ? text.charAt(at + 1) : ' ';
    return switch (c) {
      case '`' -> true;
      case '\\' -> at + 1 == runEnd || (next < 0x7F && isPunctuation(next));
      case ']' -> next == '(';
      case '<' ->
          Character.isLetter(next) || "/!?".indexOf(next) >= 0 || (next != ' ' && isAddress(at));
      case '&' -> ENTITY.matcher(text).region(at, end).lookingAt();
      case '*', '_', '~' -> mayOpen(at, runStart, runEnd);
      default -> false;
    };
  }

  private boolean isAddress(int at) {
    for (int i = at + 1; i < Math.min(end, at + 80) && text.charAt(i) != ' '; i++) {
      if (text.charAt(i) == '@') {
        return true;
      }
    }
    return false;
  }

  private boolean mayOpen(int at, int runStart, int runEnd) {
    char c = text.charAt(at);
    int from = at;
    int to = at + 1;
    // A longer row is escaped without looking further, which keeps the cost linear.
    while (from > runStart && text.charAt(from - 1) == c && to - from < 8) {
      from--;
    }
    while (to < runEnd && text.charAt(to) == c && to - from < 8) {
      to++;
    }
    char before = from > runStart ? text.charAt(from - 1) : '.';
    char after = to < runEnd ? text.charAt(to) : '.';
    if ((before == ' ' && after == ' ') || (c == '_' && Character.isLetterOrDigit(before))) {
      return false;
    }
    return (hasMarks && c != '_') || (after != ' ' && lastCloser(c, at) >= to);
  }

  private int lastCloser(char c, int least) {
    int index = PAIRED.indexOf(c);
    if (lastClosers[index] == -2) {
      int at = end - 1;
      while (at > least && !(text.charAt(at) == c && mayClose(at))) {
        at--;
      }
      lastClosers[index] = at;
    }
    return lastClosers[index];
  }

  private boolean mayClose(int at) {
    boolean isInWord =
        text.charAt(at) == '_' && at + 1 < end && Character.isLetterOrDigit(text.charAt(at + 1));
    return hasMarks || (text.charAt(at - 1) != ' ' && !isInWord);
  }

  /** As CommonMark has it: symbols too. */
  static boolean isPunctuation(char c) {
    return !Character.isLetterOrDigit(c)
        && !Character.isSpaceChar(c)
        && c > ' '
        && Character.getType(c) != Character.NON_SPACING_MARK
        && Character.getType(c) != Character.COMBINING_SPACING_MARK;
  }
}
