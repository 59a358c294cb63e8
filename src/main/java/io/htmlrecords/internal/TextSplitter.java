package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts long text at sentence, then word, then character boundaries. */
public final class TextSplitter {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  private static final Pattern ABBREVIATION = Pattern.compile("\\b(e\\.g|i\\.e|vs|cf)\\.$");

  private TextSplitter() {}

  /**
   * Pieces that each cost at most {@code budget}. Only the white space at the cuts is dropped.
   *
   * @param cost the cost of one code point
   * @throws IllegalArgumentException if a single code point is over the budget
   */
  public static List<String> split(String text, int budget, IntUnaryOperator cost) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      int limit = reach(text, start, budget, cost);
      checkArgument(limit > start, "There is no room for even one character");
      int end = limit == text.length() ? limit : cut(text, start, limit);
      String piece = text.substring(start, end).stripTrailing();
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
      start = nextStart(text, end);
    }
    return pieces;
  }

  private static int reach(String text, int start, int budget, IntUnaryOperator cost) {
    int at = start;
    int left = budget;
    while (at < text.length()) {
      int codePoint = text.codePointAt(at);
      left -= cost.applyAsInt(codePoint);
      if (left < 0) {
        break;
      }
      at += Character.charCount(codePoint);
    }
    return at;
  }

  /** Where to end a piece that may reach as far as {@code limit}, which is inside the text. */
  public static int cut(String text, int start, int limit) {
    int word = -1;
    for (int at = limit; at > start; at--) {
      if (endsSentence(text, at)) {
        return at;
      }
      if (word < 0 && Character.isWhitespace(text.charAt(at))) {
        word = at;
      }
    }
    if (word > 0) {
      return word;
    }
    int end = start;
    Matcher grapheme = GRAPHEME.matcher(text).region(start, Math.min(text.length(), limit + 2));
    while (grapheme.find() && grapheme.end() <= limit) {
      end = grapheme.end();
    }
    return end > start ? end : limit;
  }

  public static boolean endsSentence(String text, int at) {
    char last = text.charAt(at - 1);
    char next = text.charAt(at);
    if (next == '\n' || "。！？".indexOf(last) >= 0) {
      return true;
    }
    boolean closesQuote = at >= 2 && "\"')”’".indexOf(last) >= 0;
    return next == ' '
        && ".!?…".indexOf(closesQuote ? text.charAt(at - 2) : last) >= 0
        && !ABBREVIATION.matcher(text).region(Math.max(0, at - 5), at).find();
  }

  /** Skips the white space at a cut, but not the indentation of a line of code. */
  public static int nextStart(String text, int end) {
    int at = end;
    int lineStart = -1;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      if (text.charAt(at++) == '\n') {
        lineStart = at;
      }
    }
    return lineStart < 0 ? at : lineStart;
  }
}
