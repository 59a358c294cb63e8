package io.htmlrecords.index.internal.rank;

import io.htmlrecords.index.internal.language.Languages;
import io.htmlrecords.index.internal.language.WordKeys;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads an index's tables of word forms, which {@link WordKeys} describes. */
record Forms(Contents contents, Languages languages) {
  /** The stem's last letter, which may be doubled, and an ending. */
  private static final Pattern ENGLISH_ENDING =
      Pattern.compile(
          "(.)\\1?(e?[sd]?|y|i?e[sd]|ings?|ers?|(at)?ions?|ments?|ly|ive|able|ness|[ae]nce|ity|al)");

  static final int MOST_EXPANSIONS = 8;
  private static final int MOST_SCANNED = 400;
  private static final int MOST_TAILS = 3;
  static final int SHORTEST_PART = 4;

  /**
   * A word's forms.
   *
   * @param stem "" if there are none
   * @param isGuess whether the site lacks the word, so that only its beginning speaks for them
   * @param near forms of slightly shorter and longer stems: few stemmers join a verb and its noun
   */
  record Family(String stem, boolean isGuess, List<String> forms, List<String> near) {}

  Family familyOf(String word) throws IOException {
    List<String> near = new ArrayList<>();
    Family family = new Family("", true, List.of(), near);
    for (int cut = word.length();
        !languages.smallWords().isEmpty() && cut >= WordKeys.shortestStemOf(word);
        cut--) {
      String stem = word.substring(0, cut);
      List<String> all = new ArrayList<>();
      List<String> own = new ArrayList<>();
      for (String key :
          contents.startingWith(WordKeys.families(stem), Integer.MAX_VALUE).keySet()) {
        List<String> forms = Words.split(key.substring(WordKeys.families(stem).length()));
        all.addAll(forms);
        own.addAll(forms.contains(word) ? forms : List.of());
      }
      boolean mayEnd =
          languages.areEnglish()
              ? ENGLISH_ENDING.matcher(word.substring(cut - 1)).matches()
              : word.length() < 2 * cut;
      if (!own.isEmpty() && family.isGuess()) {
        family = new Family(stem, false, own, near);
      } else if (!all.isEmpty() && mayEnd && family.stem().isEmpty()) {
        family = new Family(stem, true, all, near);
      }
      if (!languages.areEnglish()
          && cut >= SHORTEST_PART
          && (cut >= 6 || word.length() - cut <= 2)) {
        near.addAll(all);
      }
    }
    int stem = family.stem().length();
    if (!languages.areEnglish() && stem >= SHORTEST_PART) {
      commonestAfter(family.stem(), 1).stream()
          .filter(term -> term.length() <= stem + 6)
          .forEach(near::add);
    }
    return family;
  }

  /** The commonest terms that begin so, and are at least so many letters longer. */
  List<String> commonestAfter(String prefix, int longer) throws IOException {
    return contents.startingWith(prefix, MOST_SCANNED).entrySet().stream()
        .filter(
            term ->
                term.getKey().length() >= prefix.length() + longer && !term.getKey().endsWith(" "))
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_EXPANSIONS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The words that begin with this one, and if asked those that end with it, each of which costs a
   * download.
   */
  List<String> compoundsOf(String word, String stem, boolean anyEnd) throws IOException {
    if (!languages.hasCompounds() || word.length() < SHORTEST_PART) {
      return List.of();
    }
    String head = stem.isEmpty() ? word : stem;
    List<String> compounds =
        new ArrayList<>(commonestAfter(head, word.length() + 3 - head.length()));
    int heads = compounds.size();
    for (int length = head.length();
        length >= Math.max(SHORTEST_PART, head.length() - (stem.isEmpty() ? 2 : 0))
            && anyEnd
            && compounds.size() == heads;
        length--) {
      String start = WordKeys.endingWith(head.substring(0, length));
      contents.startingWith(start, MOST_SCANNED).keySet().stream()
          .map(Words::split)
          .filter(key -> key.get(0).length() > start.length() + 1)
          .map(key -> key.get(1))
          .sorted(Comparator.comparingInt(String::length))
          .limit(MOST_TAILS)
          .forEach(compounds::add);
    }
    return compounds;
  }
}
