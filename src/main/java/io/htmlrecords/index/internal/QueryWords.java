package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What a query looks for.
 *
 * @param text the query, cut to the length that is read
 * @param endsOpen whether the last word may still be being typed
 */
public record QueryWords(
    String text, List<Token> words, boolean endsOpen, List<Alternative> alternatives) {
  private static final int LONGEST_QUERY = 512;
  private static final int MOST_WORDS = 32;
  private static final int SHORTEST_FOR_ONE_TYPO = 3;
  private static final int SHORTEST_FOR_TWO_TYPOS = 7;

  /** A synonym for the words from {@code from} up to {@code to}, which counts as some typos. */
  public record Alternative(int from, int to, List<Token> words, int typos) {}

  /** Reads a query, with synonyms in Algolia's JSON. */
  public static QueryWords of(String query, List<? extends JsonNode> synonyms) {
    String text = Words.clip(query, LONGEST_QUERY);
    List<Token> words = Tokens.toSearch(text).stream().limit(MOST_WORDS).toList();
    List<String> terms = words.stream().map(Token::term).toList();
    List<Alternative> alternatives = new ArrayList<>();
    for (JsonNode synonym : synonyms) {
      String type = Ascii.toLowerCase(synonym.path("type").asText());
      int typos = type.equals("altcorrection1") ? 1 : type.equals("altcorrection2") ? 2 : 0;
      Iterable<JsonNode> inputs =
          type.equals("synonym")
              ? synonym.path("synonyms")
              : List.of(synonym.path(typos > 0 ? "word" : "input"));
      for (JsonNode input : inputs) {
        List<String> wanted = Tokens.terms(input.asText());
        int from = wanted.isEmpty() ? -1 : Collections.indexOfSubList(terms, wanted);
        for (JsonNode other : synonym.path(typos > 0 ? "corrections" : "synonyms")) {
          List<Token> instead = from < 0 ? List.of() : Tokens.toSearch(other.asText());
          if (!instead.isEmpty()) {
            alternatives.add(new Alternative(from, from + wanted.size(), instead, typos));
          }
        }
      }
    }
    return new QueryWords(text, words, !text.endsWith(" "), alternatives);
  }

  public boolean isPrefix(int index) {
    return endsOpen && index == words.size() - 1;
  }

  /** DocSearch's allowance. A wrong first letter counts as two, and a number allows none. */
  public static int typosAllowed(String term) {
    if (term.length() < SHORTEST_FOR_ONE_TYPO
        || !term.chars().allMatch(Character::isLetter)
        || Tokens.isUnspaced(term.charAt(0))) {
      return 0;
    }
    return term.length() < SHORTEST_FOR_TWO_TYPOS ? 1 : 2;
  }
}
