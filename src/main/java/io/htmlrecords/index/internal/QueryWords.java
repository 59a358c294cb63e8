package io.htmlrecords.index.internal;

import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a query looks for.
 *
 * @param endsOpen whether the last word may still be being typed
 */
public record QueryWords(List<String> words, boolean endsOpen, List<Reading> readings) {
  private static final int LONGEST_QUERY = 512;
  private static final int MOST_WORDS = 32;
  private static final int SHORTEST_FOR_ONE_TYPO = 3;
  private static final int SHORTEST_FOR_TWO_TYPOS = 7;

  /** Their voicing marks are letters of their own, which would spoil the pairs. */
  private static final Pattern HALF_WIDTH_KANA = Pattern.compile("[\\uFF61-\\uFF9F]+");

  /** Why some terms stand for the query's words. */
  public enum Way {
    /** The word itself, or a synonym. */
    SAME,
    /** The identifier, sign or operator that was typed. */
    WRITTEN,
    /** The other number of a noun, or words that are joined or parted. */
    VARIANT,
    /** A longer word, of which the beginning was typed. */
    COMPLETED
  }

  /** Terms that together stand for the words from {@code from} up to {@code to}. */
  public record Reading(int from, int to, List<String> terms, Way way, int typos) {}

  public static QueryWords of(String query, List<Synonym> synonyms) {
    String text =
        HALF_WIDTH_KANA
            .matcher(clip(query))
            .replaceAll(kana -> Normalizer.normalize(kana.group(), Normalizer.Form.NFKC));
    List<Token> tokens = Tokens.toSearch(text);
    List<Token> own = tokens.stream().filter(token -> token.kind() == Tokens.Kind.WORD).toList();
    // An operator is a word only where there is no other.
    List<Token> words = (own.isEmpty() ? tokens : own).stream().limit(MOST_WORDS).toList();
    List<String> terms = words.stream().map(Token::term).toList();
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      readings.add(new Reading(i, i + 1, List.of(terms.get(i)), Way.SAME, 0));
      for (String other : otherNumbers(terms.get(i))) {
        readings.add(new Reading(i, i + 1, List.of(other), Way.VARIANT, 0));
      }
      if (i > 0 && text.charAt(words.get(i).start() - 1) == ' ') {
        readings.add(
            new Reading(i - 1, i + 1, List.of(terms.get(i - 1) + terms.get(i)), Way.VARIANT, 0));
      }
    }
    for (Token token : tokens.subList(0, Math.min(tokens.size(), 2 * MOST_WORDS))) {
      if (token.kind() != Tokens.Kind.WORD && !own.isEmpty()) {
        int from = (int) words.stream().filter(word -> word.start() < token.start()).count();
        int to = (int) words.stream().filter(word -> word.start() < token.end()).count();
        readings.add(new Reading(from, to, List.of(token.term()), Way.WRITTEN, 0));
      }
    }
    for (Synonym synonym : synonyms) {
      int from = Collections.indexOfSubList(terms, synonym.input());
      if (from >= 0) {
        readings.add(
            new Reading(
                from, from + synonym.input().size(), synonym.finds(), Way.SAME, synonym.typos()));
      }
    }
    return new QueryWords(terms, !own.isEmpty() && !text.endsWith(" "), readings);
  }

  /** The part of a query that is read. */
  public static String clip(String query) {
    return Words.clip(query, LONGEST_QUERY);
  }

  /** English plurals of a singular, or the reverse. A wrong guess is rarely a word. */
  public static List<String> otherNumbers(String word) {
    if (!word.matches("[a-z]{3,}")) {
      return List.of();
    }
    String stem = word.substring(0, word.length() - 1);
    if (word.matches(".{2,}ies")) {
      return List.of(word.substring(0, word.length() - 3) + "y", stem);
    }
    if (word.matches(".+(s|x|z|ch|sh)es")) {
      return List.of(word.substring(0, word.length() - 2), stem);
    }
    if (word.matches(".*(ss|us|x|z|ch|sh)")) {
      return List.of(word + "es");
    }
    return List.of(
        word.endsWith("s") ? stem : word.matches(".*[^aeiou]y") ? stem + "ies" : word + "s");
  }

  public boolean isPrefix(int index) {
    return endsOpen && index == words.size() - 1;
  }

  /** DocSearch's allowance. A number allows none. */
  public static int typosAllowed(String word) {
    if (word.length() < SHORTEST_FOR_ONE_TYPO
        || !word.chars().allMatch(Character::isLetter)
        || Tokens.isUnspaced(word.charAt(0))) {
      return 0;
    }
    return word.length() < SHORTEST_FOR_TWO_TYPOS ? 1 : 2;
  }

  /** The typos between two words, up to 3. A wrong first letter counts as two. */
  public static int typos(String word, String term) {
    return Math.min(
        3, Spelling.distance(word, term, 3) + (word.charAt(0) == term.charAt(0) ? 0 : 1));
  }
}
