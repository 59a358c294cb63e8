package io.htmlrecords.internal.read.facts;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the {@link Hint}s in a class or id. Every element comes here, so it copies no text. */
final class Vocabulary {
  private static final Pattern HIDDEN_WHEN_WIDE =
      Pattern.compile(
          "d-(sm|md|lg|xl)-none|(.*:)?(sm|md|lg|xl):(.*[-_])?hidden|mobile-only|visible-xs.*|hidden-(md|lg)");
  private static final Pattern HIDDEN_IN_PRINT = Pattern.compile("(.*:)?print:(.*[-_])?hidden");

  /** Utility classes that set a colour to {@code currentColor}. */
  private static final Pattern COLOUR =
      Pattern.compile("(.*[-_])?(text|fill|stroke|border|bg)-current");

  /** Marks the words that tell of the page or of a state, as in {@code has-sidebar}. */
  private static final long QUALIFIER = 1L << 63;

  /** Marks the words that may be part of one of the patterns above. */
  private static final long UTILITY = 1L << 62;

  private static final long TOPICS = bitsOf(Hint.Use.TOPIC);
  static final long STYLES = bitsOf(Hint.Use.STYLE);

  private static final Table WORDS = new Table();
  private static final Table NAMES = new Table();

  static {
    for (Hint hint : Hint.values()) {
      WORDS.add(hint.words, hint.bit());
      NAMES.add(hint.names, hint.bit());
    }
    WORDS.add("has no not with without is tag category topic format type", QUALIFIER);
    WORDS.add("hidden none only visible current", UTILITY);
  }

  private Vocabulary() {}

  private static long bitsOf(Hint.Use use) {
    return Stream.of(Hint.values()).filter(hint -> hint.use == use).mapToLong(Hint::bit).sum();
  }

  static long hintsIn(String names) {
    long hints = 0;
    for (int start = 0, end = 0; start < names.length(); start = ++end) {
      while (end < names.length() && names.charAt(end) > ' ') {
        end++;
      }
      hints |= hintsOfName(names, start, end);
    }
    return hints;
  }

  private static long hintsOfName(String names, int start, int end) {
    long hints = 0;
    long word = 0;
    long pair = 0;
    long whole = 0;
    boolean isVariant = false;
    char last = ' ';
    for (int i = start; i <= end; i++) {
      char c = i < end ? names.charAt(i) : ' ';
      boolean isLetter = Ascii.isLowerCase(c) || Ascii.isUpperCase(c);
      if (word != 0 && (!isLetter || (Ascii.isUpperCase(c) && Ascii.isLowerCase(last)))) {
        long found = WORDS.get(word) | (WORDS.get(pair) & TOPICS);
        // Between the digits of a hash, "ad" is no word.
        boolean isInHash = c >= '0' && c <= '9' && word == Table.hash("ad");
        hints |= hints < 0 || isInHash ? found & ~TOPICS : found;
        pair = word;
        word = 0;
      }
      if (isLetter) {
        word = Table.next(word, c);
        pair = Table.next(pair, c);
        whole = Table.next(whole, c);
      }
      isVariant |= c == ':' || c == '[';
      last = c;
    }
    if ((hints & UTILITY) != 0) {
      String name = names.substring(start, end);
      if (HIDDEN_WHEN_WIDE.matcher(name).matches()) {
        return Hint.NARROW_ONLY.bit();
      }
      if (isVariant || COLOUR.matcher(name).matches()) {
        return HIDDEN_IN_PRINT.matcher(name).matches() ? Hint.COLOPHON.bit() : 0;
      }
    }
    // A utility's variant, such as data-[active]:bold, says nothing of the element's present state.
    return isVariant ? 0 : (hints | NAMES.get(whole)) & ~(QUALIFIER | UTILITY);
  }

  /** Bits by the hash of a word. */
  private static final class Table {
    private final long[] keys = new long[2048];
    private final long[] bits = new long[keys.length];

    static long next(long hash, char letter) {
      return (hash + (letter | 0x20)) * 0x9E3779B97F4A7C15L;
    }

    static long hash(String word) {
      long hash = 0;
      for (int i = 0; i < word.length(); i++) {
        hash = next(hash, word.charAt(i));
      }
      return hash;
    }

    void add(String words, long more) {
      for (String word : Words.split(words)) {
        int slot = slotOf(hash(word));
        keys[slot] = hash(word);
        bits[slot] |= more;
      }
    }

    long get(long hash) {
      return bits[slotOf(hash)];
    }

    private int slotOf(long hash) {
      int slot = (int) (hash >>> 53);
      while (keys[slot] != 0 && keys[slot] != hash) {
        slot = (slot + 1) % keys.length;
      }
      return slot;
    }
  }
}
