package io.htmlrecords.index.internal;

import com.google.common.base.CharMatcher;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.Words;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a query looks for.
 *
 * @param small the small words of the index's languages
 * @param endsOpen whether the last word may still be being typed
 */
public record QueryWords(
    List<String> words,
    List<Trait> traits,
    Set<String> small,
    boolean endsOpen,
    List<Reading> readings) {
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
    /** Another form of the word. */
    FORM,
    /** Words that are joined or parted, or initials. */
    VARIANT,
    /** A compound with the word in it, a part of one, or a distant form. */
    PART,
    /** A longer word, of which the beginning was typed. */
    COMPLETED
  }

  /** Terms that together stand for the words from {@code from} up to {@code to}. */
  public record Reading(int from, int to, List<String> terms, Way way, int typos) {}

  /** For an engine that knows no word forms: English plurals stand in for them. */
  public static QueryWords of(String query) {
    QueryWords plain = of(query, List.of(), Set.of());
    List<Reading> readings = new ArrayList<>(plain.readings);
    for (int i = 0; i < plain.words.size(); i++) {
      for (String other : otherNumbers(plain.words.get(i))) {
        readings.add(new Reading(i, i + 1, List.of(other), Way.VARIANT, 0));
      }
    }
    return plain.with(readings);
  }

  public QueryWords with(List<Reading> others) {
    return new QueryWords(words, traits, small, endsOpen, others);
  }

  public static QueryWords of(String query, List<Synonym> synonyms, Set<String> small) {
    String text =
        HALF_WIDTH_KANA
            .matcher(clip(query))
            .replaceAll(kana -> Normalizer.normalize(kana.group(), Normalizer.Form.NFKC));
    List<Token> tokens = Tokens.toSearch(text);
    List<Token> own = tokens.stream().filter(token -> token.kind() == Tokens.Kind.WORD).toList();
    // An operator is a word only where there is no other.
    List<Token> words = (own.isEmpty() ? tokens : own).stream().limit(MOST_WORDS).toList();
    List<String> terms = words.stream().map(Token::term).toList();
    List<Trait> traits = Trait.of(text, words, small);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      if (traits.get(i).role() != Trait.Role.UNREAD) {
        readings.add(new Reading(i, i + 1, List.of(terms.get(i)), Way.SAME, 0));
      }
      if (traits.get(i).role() == Trait.Role.UNREAD || traits.get(i).quote() > 0) {
        continue;
      }
      if (!otherKana(terms.get(i)).equals(terms.get(i))) {
        readings.add(new Reading(i, i + 1, List.of(otherKana(terms.get(i))), Way.FORM, 0));
      }
      if (i > 0
          && text.charAt(words.get(i).start() - 1) == ' '
          && traits.get(i - 1).role() != Trait.Role.UNREAD) {
        readings.add(
            new Reading(i - 1, i + 1, List.of(terms.get(i - 1) + terms.get(i)), Way.VARIANT, 0));
      }
    }
    for (Token token : tokens.subList(0, Math.min(tokens.size(), 2 * MOST_WORDS))) {
      if (token.kind() != Tokens.Kind.WORD && !own.isEmpty()) {
        int from = (int) words.stream().filter(word -> word.start() < token.start()).count();
        int to = (int) words.stream().filter(word -> word.start() < token.end()).count();
        boolean isElided =
            CharMatcher.anyOf("'’").matchesAnyOf(text.substring(token.start(), token.end()));
        readings.add(
            new Reading(from, to, List.of(token.term()), isElided ? Way.VARIANT : Way.WRITTEN, 0));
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
    return new QueryWords(
        terms,
        traits,
        small,
        !own.isEmpty() && !text.endsWith(" ") && traits.get(traits.size() - 1).quote() == 0,
        readings);
  }

  /** The same sounds in the other syllabary. */
  private static String otherKana(String word) {
    StringBuilder other = new StringBuilder();
    word.chars()
        .forEach(
            c ->
                other.append(
                    (char) (c >= 'ぁ' && c <= 'ゖ' ? c + 96 : c >= 'ァ' && c <= 'ヶ' ? c - 96 : c)));
    return other.toString();
  }

  /** The words of each phrase in quotes. */
  public List<List<String>> quotes() {
    Map<Integer, List<String>> quotes = new TreeMap<>();
    for (int i = 0; i < words.size(); i++) {
      quotes.computeIfAbsent(traits.get(i).quote(), quote -> new ArrayList<>()).add(words.get(i));
    }
    quotes.remove(0);
    return List.copyOf(quotes.values());
  }

  public boolean is(int index, Trait.Role role) {
    return traits.get(index).role() == role;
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
    return endsOpen && index == words.size() - 1 && !is(index, Trait.Role.UNREAD);
  }

  /** Whether it is letters alone, in a script that has words. A vowel sign counts as a letter. */
  public static boolean isSpelled(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!Character.isLetter(word.charAt(i)) && !Tokens.isMark(word.charAt(i))) {
        return false;
      }
    }
    return word.length() > 1 && !Tokens.isUnspaced(word.charAt(0));
  }

  /** DocSearch's allowance. A number allows none. */
  public static int typosAllowed(String word) {
    if (word.length() < SHORTEST_FOR_ONE_TYPO || !isSpelled(word)) {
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
