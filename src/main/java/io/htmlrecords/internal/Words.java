package io.htmlrecords.internal;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Helpers for words and word lists. */
public final class Words {
  private static final Splitter ON_SPACE = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();
  private static final Splitter ON_COMMA = Splitter.on(',').trimResults().omitEmptyStrings();

  private static final Pattern CONTROLS =
      Pattern.compile("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n\\t]]");

  private Words() {}

  /** Keeps outside text from sending commands to a terminal. */
  public static String printable(String text) {
    return CONTROLS.matcher(text).replaceAll("\uFFFD");
  }

  public static List<String> split(String words) {
    return ON_SPACE.splitToList(words);
  }

  public static List<String> splitOnCommas(String items) {
    return ON_COMMA.splitToList(items);
  }

  public static ImmutableSet<String> setOf(String words) {
    return ImmutableSet.copyOf(split(words));
  }

  /** The text's letters and digits in lower case, to compare titles, ids and slugs. */
  public static String letters(String text) {
    StringBuilder letters = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (Character.isLetterOrDigit(codePoint)) {
        letters.appendCodePoint(Character.toLowerCase(codePoint));
      }
      at += Character.charCount(codePoint);
    }
    return letters.toString();
  }

  /** Removes the given characters from both ends. */
  public static String strip(String text, String characters) {
    int start = 0;
    int end = text.length();
    while (start < end && characters.indexOf(text.codePointAt(start)) >= 0) {
      start += Character.charCount(text.codePointAt(start));
    }
    while (end > start && characters.indexOf(text.codePointBefore(end)) >= 0) {
      end -= Character.charCount(text.codePointBefore(end));
    }
    return text.substring(start, end);
  }

  /** A number and its noun, such as "1 page" or "1,200 pages". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Shortens text for a message. */
  public static String clip(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(length - 1));
    return text.substring(0, splitsPair ? length - 1 : length) + "…";
  }
}
