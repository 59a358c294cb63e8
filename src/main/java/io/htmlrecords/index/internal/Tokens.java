package io.htmlrecords.index.internal;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Words;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts text into terms. Indexes store them, so a change needs new format versions. A browser must
 * find the same terms, which rules out Lucene's analyzers: words.js mirrors this class.
 */
public final class Tokens {
  private static final int LONGEST_TERM = 64;
  private static final int LONGEST_OPERATOR = 4;
  private static final CharMatcher OPERATOR =
      CharMatcher.anyOf("!#$%&*+-./:<=>?@\\^|~").precomputed();
  private static final CharMatcher SIGN = CharMatcher.anyOf("-.$@#%\\_:").precomputed();

  /** Scripts that do not reliably put spaces between words. */
  private static final ImmutableSet<UnicodeScript> UNSPACED =
      Sets.immutableEnumSet(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.KHMER,
          UnicodeScript.MYANMAR);

  /** How a term stands in the text. */
  public enum Kind {
    WORD,
    /** One hump of a word in camel case. */
    PART,
    /** The words of {@code max_idle}, {@code Wi-Fi} or {@code v2.4.1} as one term. */
    JOINED,
    /** A name with its sign, such as {@code --force} or {@code .NET}, or an operator. */
    SIGNED
  }

  /** A term, and the characters that it came from. */
  public record Token(String term, int start, int end, Kind kind) {}

  private final String text;
  private final boolean isQuery;
  private final List<Token> tokens = new ArrayList<>();

  /** The words of the compound that is being read. */
  private final List<Token> compound = new ArrayList<>();

  private Tokens(String text, boolean isQuery) {
    this.text = text;
    this.isQuery = isQuery;
  }

  /** Terms of every kind. In unspaced scripts, each character and each pair. */
  public static List<Token> toIndex(String text) {
    return new Tokens(text, false).scan();
  }

  /** Terms without parts. In unspaced scripts, each pair of characters, or a lone one. */
  public static List<Token> toSearch(String text) {
    return new Tokens(text, true).scan();
  }

  /** The words alone. */
  public static List<String> terms(String text) {
    List<String> terms = new ArrayList<>();
    for (Token token : toSearch(text)) {
      if (token.kind == Kind.WORD) {
        terms.add(token.term);
      }
    }
    return terms;
  }

  public static boolean isUnspaced(int codePoint) {
    return codePoint >= 0xE00
        && (codePoint == 'ー' || UNSPACED.contains(UnicodeScript.of(codePoint)));
  }

  private List<Token> scan() {
    for (int at = 0; at < text.length(); ) {
      int first = text.codePointAt(at);
      if (Character.isLetterOrDigit(first)) {
        at = isUnspaced(first) ? characters(at, runEnd(at, true)) : compound(at);
      } else {
        operator(at);
        at += Character.charCount(first);
      }
    }
    return tokens;
  }

  private int runEnd(int start, boolean unspaced) {
    int end = start;
    while (end < text.length()) {
      char ascii = text.charAt(end);
      if (ascii >= 'a' && ascii <= 'z' && !unspaced) {
        end++;
        continue;
      }
      int next = text.codePointAt(end);
      if (Character.isLetterOrDigit(next) ? isUnspaced(next) != unspaced : !isMark(next)) {
        break;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  static boolean isMark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private int compound(int start) {
    compound.clear();
    int end = word(start);
    for (int next = nextWord(end); next > 0; next = nextWord(end)) {
      end = word(next);
    }
    String whole = compound.size() == 1 ? compound.get(0).term : join(compound);
    // The last name of os.path.is_dir is a compound of its own.
    for (int from = 0, to = 1; to <= compound.size(); to++) {
      if (to == compound.size() || isQualifier(text.charAt(compound.get(to - 1).end))) {
        if (to - from > 1 && to - from < compound.size()) {
          join(compound.subList(from, to));
        }
        from = to;
      }
    }
    int sign = start;
    while (sign > Math.max(0, start - 2) && SIGN.matches(text.charAt(sign - 1))) {
      sign--;
    }
    if (sign < start && isOpening(sign - 1) && Character.isLetter(text.codePointAt(start))) {
      add(text.substring(sign, start) + whole, sign, end, Kind.SIGNED);
    }
    return end;
  }

  private static boolean isQualifier(char joint) {
    return joint == '.' || joint == ':';
  }

  private boolean isOpening(int at) {
    return isSpace(at) || "([{\"'`“‘,|=".indexOf(text.charAt(at)) >= 0;
  }

  private boolean isSpace(int at) {
    return at < 0 || at >= text.length() || text.charAt(at) <= ' ';
  }

  /** Where the next word of the same compound starts, or -1. */
  private int nextWord(int end) {
    if (end + 1 >= text.length() || "_-.'’:".indexOf(text.charAt(end)) < 0) {
      return -1;
    }
    int next = end + (text.startsWith("::", end) || text.startsWith("__", end) ? 2 : 1);
    if (next == text.length() || (text.charAt(end) == ':' && next == end + 1)) {
      return -1;
    }
    int first = text.codePointAt(next);
    return Character.isLetterOrDigit(first) && !isUnspaced(first) ? next : -1;
  }

  private String join(List<Token> words) {
    StringBuilder joined = new StringBuilder();
    for (Token word : words) {
      // 1.23 is not 12.3.
      boolean isNumber =
          !joined.isEmpty()
              && isDigit(joined.charAt(joined.length() - 1))
              && !word.term.isEmpty()
              && isDigit(word.term.charAt(0));
      joined.append(isNumber ? "." : "").append(word.term);
    }
    boolean isVersion = joined.length() > 1 && joined.charAt(0) == 'v' && isDigit(joined.charAt(1));
    String term = joined.substring(isVersion ? 1 : 0);
    add(term, words.get(0).start, words.get(words.size() - 1).end, Kind.JOINED);
    return term;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private int word(int start) {
    int end = runEnd(start, false);
    // C++ and C# are words, but the signs in a+b and page#part are not.
    if (end == start + 1) {
      int signed = end + (text.startsWith("++", end) ? 2 : text.startsWith("#", end) ? 1 : 0);
      end = signed < text.length() && Character.isLetter(text.codePointAt(signed)) ? end : signed;
    }
    compound.add(add(start, end, Kind.WORD));
    if (!isQuery) {
      int from = start;
      for (int at = start + 1; at < end; at++) {
        if ((text.charAt(at) < 'a' || text.charAt(at) > 'z') && isHump(at, end)) {
          add(from, at, Kind.PART);
          from = at;
        }
      }
      if (from > start) {
        add(from, end, Kind.PART);
      }
    }
    return end;
  }

  private boolean isHump(int at, int end) {
    return Character.isUpperCase(text.charAt(at))
        && (Character.isLowerCase(text.charAt(at - 1))
            || (Character.isUpperCase(text.charAt(at - 1))
                && at + 2 < end
                && Character.isLowerCase(text.charAt(at + 1))
                && Character.isLowerCase(text.charAt(at + 2))));
  }

  private int characters(int start, int end) {
    for (int at = start; at < end; ) {
      int next = text.offsetByCodePoints(at, 1);
      if (!isQuery || (at == start && next == end)) {
        add(at, next, Kind.WORD);
      }
      if (next < end) {
        add(at, text.offsetByCodePoints(next, 1), Kind.WORD);
      }
      at = next;
    }
    return end;
  }

  /** Signs that stand alone between spaces. */
  private void operator(int start) {
    if (isSpace(start - 1)) {
      int end = start;
      while (end < text.length() && OPERATOR.matches(text.charAt(end))) {
        end++;
      }
      if (end > start && end - start <= LONGEST_OPERATOR && isSpace(end)) {
        add(start, end, Kind.SIGNED);
      }
    }
  }

  private Token add(int start, int end, Kind kind) {
    return add(Folding.fold(text.substring(start, end)), start, end, kind);
  }

  private Token add(String term, int start, int end, Kind kind) {
    Token token = new Token(Words.clip(term, LONGEST_TERM), start, end, kind);
    if (!term.isEmpty()) {
      tokens.add(token);
    }
    return token;
  }
}
