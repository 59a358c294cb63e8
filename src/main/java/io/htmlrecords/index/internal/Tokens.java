package io.htmlrecords.index.internal;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Words;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts text into terms. Local indexes store them, so a change needs a new format version. */
public final class Tokens {
  private static final int LONGEST_TERM = 64;
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");
  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");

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

  /** A term, the characters that it came from, and its place among the text's words. */
  public record Token(String term, int start, int end, int position) {}

  private final String text;
  private final boolean isQuery;
  private final List<Token> tokens = new ArrayList<>();
  private int position;

  private Tokens(String text, boolean isQuery) {
    this.text = text;
    this.isQuery = isQuery;
  }

  /** Words and their camel-case parts. In unspaced scripts, each character and each pair. */
  public static List<Token> toIndex(String text) {
    return new Tokens(text, false).scan();
  }

  /** Words. In unspaced scripts, each pair of characters, or a lone one. */
  public static List<Token> toSearch(String text) {
    return new Tokens(text, true).scan();
  }

  public static List<String> terms(String text) {
    return toSearch(text).stream().map(Token::term).toList();
  }

  private List<Token> scan() {
    int at = 0;
    while (at < text.length()) {
      int first = text.codePointAt(at);
      int end = at + Character.charCount(first);
      if (Character.isLetterOrDigit(first)) {
        boolean unspaced = isUnspaced(first);
        while (end < text.length() && continues(text.codePointAt(end), unspaced)) {
          end += Character.charCount(text.codePointAt(end));
        }
        end = unspaced ? characters(at, end) : word(at, end);
      }
      at = end;
    }
    return tokens;
  }

  private static boolean continues(int codePoint, boolean unspaced) {
    if (Character.isLetterOrDigit(codePoint)) {
      return isUnspaced(codePoint) == unspaced;
    }
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  static boolean isUnspaced(int codePoint) {
    return codePoint >= 0xE00
        && (codePoint == 'ー' || UNSPACED.contains(UnicodeScript.of(codePoint)));
  }

  private int word(int start, int lettersEnd) {
    // C++ and C# are words, but the signs in a+b and page#part are not.
    int end =
        lettersEnd
            + (text.startsWith("++", lettersEnd) ? 2 : text.startsWith("#", lettersEnd) ? 1 : 0);
    if (end > lettersEnd
        && (lettersEnd - start > 1
            || (end < text.length() && Character.isLetter(text.charAt(end))))) {
      end = lettersEnd;
    }
    add(start, end);
    if (!isQuery && text.substring(start + 1, end).chars().anyMatch(Character::isUpperCase)) {
      int from = start;
      for (MatchResult hump : CAMEL_HUMP.matcher(text).region(start, end).results().toList()) {
        if (hump.start() > from && hump.start() < end) {
          add(from, hump.start());
          from = hump.start();
        }
      }
      if (from > start) {
        add(from, end);
      }
    }
    position++;
    return end;
  }

  private int characters(int start, int end) {
    for (int at = start; at < end; position++) {
      int next = text.offsetByCodePoints(at, 1);
      if (!isQuery || (at == start && next == end)) {
        add(at, next);
      }
      if (next < end) {
        add(at, text.offsetByCodePoints(next, 1));
      }
      at = next;
    }
    return end;
  }

  private void add(int start, int end) {
    tokens.add(
        new Token(
            fold(Words.clip(text.substring(start, end), LONGEST_TERM)), start, end, position));
  }

  /** Lower case, without accents or compatibility forms such as full-width letters. */
  public static String fold(String word) {
    if (CharMatcher.ascii().matchesAllOf(word)) {
      return Ascii.toLowerCase(word);
    }
    String bare = ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFKD)).replaceAll("");
    return Normalizer.normalize(bare, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace('ς', 'σ')
        .replace('ı', 'i');
  }
}
