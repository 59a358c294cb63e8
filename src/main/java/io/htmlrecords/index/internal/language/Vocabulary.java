package io.htmlrecords.index.internal.language;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import com.google.common.collect.Ordering;
import io.htmlrecords.index.internal.Folding;
import io.htmlrecords.internal.OptionalLibrary;
import io.htmlrecords.internal.Words;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A site's words, by the language that their pages declare. It makes the tables in which readers
 * look word forms up.
 */
public final class Vocabulary {
  private static final int MOST_WORDS = 400_000;
  private static final int MOST_FORMS = 60;
  private static final int SHORTEST_COMPOUND = 8;
  private static final int SHORTEST_PART = 4;

  /** In prose, a language's small words are more than this share of each passage's words. */
  private static final double USUAL_SMALL_SHARE = 0.12;

  /** Where no small word tells the language, the script does. */
  private static final ImmutableMap<UnicodeScript, String> BY_SCRIPT =
      ImmutableMap.of(
          UnicodeScript.LATIN,
          "en",
          UnicodeScript.CYRILLIC,
          "ru",
          UnicodeScript.GREEK,
          "el",
          UnicodeScript.ARABIC,
          "ar",
          UnicodeScript.DEVANAGARI,
          "hi",
          UnicodeScript.BENGALI,
          "bn",
          UnicodeScript.ARMENIAN,
          "hy",
          UnicodeScript.TAMIL,
          "ta",
          UnicodeScript.TELUGU,
          "te");

  private static final class Word {
    final String spelling;
    int count;

    Word(String spelling) {
      this.spelling = spelling;
    }
  }

  private final boolean canStem = OptionalLibrary.STEMMERS.isPresent();
  private final List<String> chosen;
  private final Map<String, Map<String, Word>> byTag = new TreeMap<>();
  private final Map<Language, Set<String>> smallWords = new HashMap<>();
  private Map<String, Word> current = new HashMap<>();
  private int size;

  /** Takes the languages that the user chose for all pages, if any. */
  public Vocabulary(List<String> chosen) {
    this.chosen = chosen;
  }

  /** The words that follow are from a page with this language tag, or with "". */
  public void beginPassage(String tag) {
    current = byTag.computeIfAbsent(Words.clip(tag, 20), unused -> new HashMap<>());
  }

  public void add(String term, String spelling) {
    Word word = current.get(term);
    if (word == null && canStem && size < MOST_WORDS) {
      size++;
      word = new Word(spelling);
      current.put(term, word);
    }
    if (word != null) {
      word.count++;
    }
  }

  /** Passes on the keys of the word families and compounds, and returns the languages. */
  public Languages finish(Collection<String> keys) {
    Map<Language, Map<String, Word>> byLanguage = new LinkedHashMap<>();
    byTag.forEach(
        (tag, words) -> {
          for (Language language :
              words.isEmpty() ? List.<Language>of() : languagesOf(tag, words)) {
            byLanguage.computeIfAbsent(language, unused -> new HashMap<>()).putAll(words);
          }
        });
    Map<String, Set<String>> small = new TreeMap<>();
    byLanguage.forEach(
        (language, words) -> {
          small.put(language.code(), smallWordsOf(language));
          addKeys(language, words, keys);
        });
    return new Languages(small, byLanguage.keySet().stream().anyMatch(Language::makesCompounds));
  }

  private Set<String> smallWordsOf(Language language) {
    return smallWords.computeIfAbsent(language, Language::smallWords);
  }

  private Collection<Language> languagesOf(String tag, Map<String, Word> words) {
    if (!chosen.isEmpty()) {
      return chosen.stream().map(Language::of).filter(Objects::nonNull).toList();
    }
    Language declared = Language.of(tag);
    Language english = Language.ALL.get(0);
    // Themes declare English whatever the text is. Any other tag is the author's word.
    if (!tag.isEmpty() && !english.equals(declared)) {
      return Stream.ofNullable(declared).toList();
    }
    long all = words.values().stream().mapToLong(word -> word.count).sum();
    if (countOf(smallWordsOf(english), words) >= USUAL_SMALL_SHARE * all
        && all > 100
        && !hasOtherSmallWords(smallWordsOf(english), words)) {
      return List.of(english);
    }
    Set<Language> found = detect(words, all);
    Stream.ofNullable(declared).forEach(found::add);
    Set<UnicodeScript> told =
        found.stream()
            .flatMap(language -> smallWordsOf(language).stream())
            .map(Vocabulary::scriptOf)
            .collect(Collectors.toSet());
    Multiset<UnicodeScript> scripts =
        words.keySet().stream()
            .map(Vocabulary::scriptOf)
            .collect(ImmutableMultiset.toImmutableMultiset());
    BY_SCRIPT.forEach(
        (script, code) -> {
          if (!told.contains(script) && 10 * scripts.count(script) > words.size()) {
            found.add(Language.of(code));
          }
        });
    return found;
  }

  /** A partly translated site is still English enough. Asking every language takes long to load. */
  private static boolean hasOtherSmallWords(Set<String> english, Map<String, Word> words) {
    return Ordering.<Map.Entry<String, Word>>from(
                Comparator.comparingInt(word -> word.getValue().count))
            .compound(Map.Entry.comparingByKey())
            .greatestOf(words.entrySet(), 50)
            .stream()
            .map(Map.Entry::getKey)
            .filter(word -> word.length() > 1 && word.length() <= 3 && !english.contains(word))
            .count()
        >= 6;
  }

  private static UnicodeScript scriptOf(String word) {
    return UnicodeScript.of(word.codePointAt(0));
  }

  /** The language whose small words are commonest, and then any that explains much of the rest. */
  private Set<Language> detect(Map<String, Word> words, long all) {
    Set<Language> found = new LinkedHashSet<>();
    Map<String, Word> left = new HashMap<>(Maps.filterKeys(words, word -> word.length() > 1));
    while (true) {
      Language best =
          Collections.max(
              Language.ALL,
              Comparator.comparingLong(language -> countOf(smallWordsOf(language), left)));
      if (countOf(smallWordsOf(best), left) < Math.max(2, USUAL_SMALL_SHARE / 4 * all)) {
        return found;
      }
      found.add(best);
      left.keySet().removeAll(smallWordsOf(best));
    }
  }

  private static long countOf(Set<String> some, Map<String, Word> words) {
    return some.stream()
        .map(words::get)
        .filter(Objects::nonNull)
        .mapToLong(word -> word.count)
        .sum();
  }

  private void addKeys(Language language, Map<String, Word> words, Collection<String> keys) {
    UnaryOperator<String> stemmer = language.stemmer();
    Set<String> small = smallWordsOf(language);
    Map<String, List<String>> families = new HashMap<>();
    words.forEach(
        (term, word) -> {
          if (!small.contains(term)) {
            families
                .computeIfAbsent(
                    Folding.fold(stemmer.apply(word.spelling)), stem -> new ArrayList<>(2))
                .add(term);
          }
        });
    families.forEach(
        (stem, all) -> {
          Collections.sort(all);
          List<String> forms = all.subList(0, Math.min(all.size(), MOST_FORMS));
          WordKeys.addFamily(stem, forms, keys);
          for (String form :
              language.makesCompounds() && stem.length() >= SHORTEST_COMPOUND - 1
                  ? forms
                  : List.<String>of()) {
            keys.add(WordKeys.compound(stem, form));
            // Before a known last part, another part ends.
            for (int cut = SHORTEST_COMPOUND; cut <= stem.length() - SHORTEST_PART; cut++) {
              if (families.containsKey(stem.substring(cut))) {
                keys.add(
                    WordKeys.compound(Folding.fold(stemmer.apply(stem.substring(0, cut))), form));
              }
            }
          }
        });
  }
}
