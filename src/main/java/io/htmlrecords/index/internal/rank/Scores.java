package io.htmlrecords.index.internal.rank;

import com.google.common.collect.Streams;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.QueryWords.Reading;
import io.htmlrecords.index.internal.QueryWords.Way;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Trait;
import io.htmlrecords.index.internal.rank.Lookup.Found;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Scores the passages that have a query's words, from the lists alone. rank.js does the same in the
 * browser.
 */
final class Scores {
  /**
   * A word elsewhere on the page has this share of its weight there, up to a limit, and counts as
   * partly found.
   */
  private static final double ELSEWHERE = 0.4;

  private static final double MOST_ELSEWHERE = 30;
  private static final double FOUND_ELSEWHERE = 0.6;
  private static final double FOUND_IN_DOUBT = 0.3;

  /** For a page that has a word often. */
  private static final double ABOUT_PAGE = 5;

  private static final double OPTIONAL = 0.5;
  private static final double NAME_IN_OTHER_FORM = 0.8;

  /** Added to the weight of a term as it was written, so that any mention beats its mere parts. */
  private static final double WRITTEN = 60;

  private static final double PHRASE_SHARE = 0.7;
  private static final double PHRASE_WEIGHT = 8;

  /** What counts beyond the single words, and how much. */
  private record Whole(Postings postings, double factor) {}

  private final QueryWords query;
  private final List<WordTally> full = new ArrayList<>();
  private final List<WordTally> optional = new ArrayList<>();
  private final List<Whole> names = new ArrayList<>();
  private final List<Whole> identifiers = new ArrayList<>();
  private final double rarities;

  private Scores(Contents contents, QueryWords query, List<Found> found) throws IOException {
    this.query = query;
    for (int i = 0; i < query.words().size(); i++) {
      WordTally word = new WordTally(i, query.words().get(i), found, contents.size());
      if (word.rarity > 0 && !query.is(i, Trait.Role.UNREAD)) {
        (query.is(i, Trait.Role.FULL) ? full : optional).add(word);
      }
    }
    rarities = rarityOf(0, 0);
    for (Map.Entry<String, Double> name : namesOf(found).entrySet()) {
      names.add(new Whole(contents.postings(Keys.name(name.getKey())), name.getValue()));
    }
    // Until an identifier has been typed to its end, those that begin so stand in for it.
    boolean isWritten =
        found.stream()
            .anyMatch(some -> some.is(Way.WRITTEN) && some.reading().to() == query.words().size());
    for (Found some : found) {
      Reading reading = some.reading();
      if (some.is(Way.WRITTEN)
          || (some.is(Way.COMPLETED) && reading.to() - reading.from() > 1 && !isWritten)) {
        identifiers.add(new Whole(some.postings(), rarityOf(reading.from(), reading.to())));
      }
    }
  }

  static List<Match> of(Contents contents, QueryWords query, List<Found> found) throws IOException {
    Scores scores = new Scores(contents, query, found);
    return scores.full.stream()
        .flatMap(word -> word.mentions.keySet().stream())
        .distinct()
        .map(scores::match)
        .toList();
  }

  /** An operator stands between words, and counts as much as all of them. */
  private double rarityOf(int from, int to) {
    return full.stream()
        .filter(word -> from == to || (from <= word.index && word.index < to))
        .mapToDouble(word -> word.rarity)
        .reduce(0, Double::sum);
  }

  /** The names that the query may be, each with its share. */
  private Map<String, Double> namesOf(List<Found> found) {
    Map<String, Double> shares = new HashMap<>();
    String corrected = full.stream().map(word -> word.likeliest).collect(Collectors.joining());
    Stream<String> forms =
        found.stream()
            .filter(
                some ->
                    full.size() == 1
                        && some.reading().from() == full.get(0).index
                        && some.is(Way.FORM))
            .flatMap(some -> some.reading().terms().stream());
    Streams.concat(forms, QueryWords.otherNumbers(corrected).stream(), Stream.of(corrected))
        .forEach(name -> shares.put(name, NAME_IN_OTHER_FORM));
    if (query.traits().stream().noneMatch(trait -> trait.role() == Trait.Role.UNREAD)) {
      shares.put(String.join("", query.words()), 1.0);
    }
    return shares;
  }

  private Match match(long number) {
    Match match = new Match(number);
    double sum = 0;
    double covered = 0;
    double onPage = 0;
    int together = 0;
    for (int i = 0; i < full.size(); i++) {
      WordTally word = full.get(i);
      WordTally.Mention own = word.mentions.get(number);
      WordTally.OnPage page = word.pages.get(match.page());
      boolean isSure = own != null && own.isSure();
      double elsewhere =
          isSure || page == null ? 0 : ELSEWHERE * Math.min(page.most(), MOST_ELSEWHERE);
      sum +=
          word.rarity
              * (Math.max(own == null ? 0 : own.weight(), elsewhere)
                  + (page == null ? 0 : ABOUT_PAGE * Math.log(1 + page.sum() / Weights.SCALE)));
      covered +=
          word.rarity
              * (isSure
                  ? 1
                  : page != null || word.isPartial
                      ? FOUND_ELSEWHERE
                      : own != null ? FOUND_IN_DOUBT : 0);
      onPage += own != null || page != null || word.isPartial ? word.rarity : 0;
      match.isComplete &= own != null || word.isPartial;
      match.mayQuote &= own != null || word.isPartial || quoteOf(word) == 0;
      together +=
          own != null && i + 1 < full.size() && mayFollow(word, own, full.get(i + 1), match)
              ? 1
              : 0;
    }
    match.lacksIdentifier =
        !identifiers.isEmpty()
            && identifiers.stream().allMatch(whole -> whole.postings().valueIn(number) == 0);
    sum += beyondWords(number, match.lacksIdentifier);
    match.covered = (float) covered;
    // A title makes up for a common word that the page lacks, but not for a rare one.
    // A long query has words that the right page may well lack.
    double share =
        covered / rarities * Math.pow(onPage / rarities, 12 / Math.pow(query.words().size(), 2));
    match.base = share * sum;
    match.phrase = share * (PHRASE_SHARE * sum + PHRASE_WEIGHT * rarities);
    match.score = match.base + (together == 0 ? 0 : together / (full.size() - 1.0) * match.phrase);
    return match;
  }

  private int quoteOf(WordTally word) {
    return query.traits().get(word.index).quote();
  }

  /** A guess that errs only by saying yes. {@link Rereading} checks the best. */
  private boolean mayFollow(WordTally word, WordTally.Mention own, WordTally next, Match match) {
    List<String> words = query.words().subList(word.index, next.index + 1);
    boolean isMarked =
        !Term.isSlight(words.get(0))
            && !Term.isSlight(words.get(words.size() - 1))
            && words.subList(1, words.size() - 1).stream().allMatch(Term::isSlight);
    boolean mayFollow =
        next.mentions.containsKey(match.number)
            && (isMarked
                ? Arrays.stream(next.marks).anyMatch(mark -> (own.followers() & mark) == mark)
                : words.size() == 2 || Tokens.isUnspaced(words.get(0).codePointAt(0)));
    match.mayQuote &=
        mayFollow
            || !isMarked
            || next.isPartial
            || quoteOf(word) == 0
            || quoteOf(word) != quoteOf(next);
    return mayFollow;
  }

  private double beyondWords(long number, boolean lacksIdentifier) {
    double sum = 0;
    for (WordTally word : optional) {
      WordTally.Mention own = word.mentions.get(number);
      sum += own == null ? 0 : OPTIONAL * word.rarity * Math.max(0, own.weight() - Weights.SCALE);
    }
    sum +=
        lacksIdentifier
            ? 0
            : rarities
                * names.stream()
                    .mapToDouble(
                        name -> name.factor() * Term.weightOf(name.postings().valueIn(number)))
                    .max()
                    .orElse(0);
    for (Whole identifier : identifiers) {
      int value = identifier.postings().valueIn(number);
      sum += value == 0 ? 0 : identifier.factor() * (Term.weightOf(value) + WRITTEN);
    }
    return sum;
  }
}
