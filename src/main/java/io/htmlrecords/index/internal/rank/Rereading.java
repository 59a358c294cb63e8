package io.htmlrecords.index.internal.rank;

import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Tokens.Token;
import io.htmlrecords.index.internal.Trait;
import io.htmlrecords.index.internal.rank.Lookup.Found;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What only a passage's own text can tell. reread.js does the same in the browser. */
final class Rereading {
  private static final double OWN_HEADING = 0.5;
  private static final double PAGE_TITLE = 2;
  private static final double AS_TYPED = 0.35;
  private static final int MOST_BETWEEN = 2;
  private static final Pattern PAUSE = Pattern.compile("[,.;!?] ");

  private final QueryWords query;

  /** For each term that was found, the words that it stands for, as bits. */
  private final Map<String, Long> wordsByTerm = new HashMap<>();

  private final Map<String, Double> shares = new HashMap<>();

  /** The words that count, and that the index has. */
  private final List<Integer> full;

  Rereading(QueryWords query, List<Found> all) {
    this.query = query;
    for (Found found : all) {
      double share =
          found.trust()
              * switch (found.reading().way()) {
                case SAME, WRITTEN -> 1;
                case FORM, VARIANT -> 0.95;
                case PART, COMPLETED -> 0.3;
              };
      for (String term : found.reading().terms()) {
        wordsByTerm.merge(
            term, (1L << found.reading().to()) - (1L << found.reading().from()), (a, b) -> a | b);
        shares.merge(term, share, Math::max);
      }
    }
    full =
        IntStream.range(0, query.words().size())
            .filter(
                word ->
                    query.is(word, Trait.Role.FULL)
                        && all.stream().anyMatch(found -> found.covers(word)))
            .boxed()
            .toList();
  }

  /** Scores the match anew. */
  void judge(Match match, Passage passage) {
    List<List<String>> lines =
        textsOf(passage).flatMap(PAUSE::splitAsStream).map(Tokens::terms).toList();
    List<String> path = passage.first().path();
    long pairs =
        IntStream.range(1, full.size())
            .filter(
                i ->
                    lines.stream()
                        .anyMatch(line -> areNeighbours(line, full.get(i - 1), full.get(i))))
            .count();
    boolean isAsTyped = query.words().size() > 1 && has(lines, query.words());
    match.score =
        (match.base + (pairs == 0 ? 0 : pairs / (full.size() - 1.0) * match.phrase))
            * (match.lacksIdentifier
                ? 1
                : 1
                    + OWN_HEADING * fit(passage.first().title())
                    + PAGE_TITLE * fit(path.size() > 1 ? path.get(1) : "")
                    + (isAsTyped ? AS_TYPED : 0));
    match.position = passage.first().position();
  }

  boolean hasQuotes(Passage passage) {
    List<List<String>> lines = textsOf(passage).map(Tokens::terms).toList();
    return query.quotes().stream().allMatch(quote -> has(lines, quote));
  }

  private static Stream<String> textsOf(Passage passage) {
    return Stream.concat(
        passage.first().path().stream(), passage.records().stream().map(StoredRecord::text));
  }

  private static boolean has(List<List<String>> lines, List<String> run) {
    return lines.stream().anyMatch(line -> Collections.indexOfSubList(line, run) >= 0);
  }

  private boolean standsFor(String term, int word) {
    return (wordsByTerm.getOrDefault(term, 0L) & 1L << word) != 0;
  }

  /** Small words may stand between them. */
  private boolean areNeighbours(List<String> line, int first, int second) {
    for (int at = 0; at < line.size(); at++) {
      for (int next = at;
          standsFor(line.get(at), first) && next < Math.min(line.size(), at + MOST_BETWEEN + 2);
          next++) {
        String term = line.get(next);
        if (standsFor(term, second)) {
          return true;
        }
        if (next > at && term.length() > 2 && !query.small().contains(term)) {
          break;
        }
      }
    }
    return false;
  }

  /** How much of the heading the query is, times how much of the query the heading is. */
  private double fit(String heading) {
    List<String> terms =
        Tokens.terms(heading).stream()
            .filter(
                term ->
                    wordsByTerm.containsKey(term)
                        || !(query.small().contains(term) || term.matches("\\d+")))
            .toList();
    long found =
        full.stream()
            .filter(word -> terms.stream().anyMatch(term -> standsFor(term, word)))
            .count();
    return found == 0
        ? 0
        : terms.stream().mapToDouble(term -> shares.getOrDefault(term, 0.0)).sum()
            / terms.size()
            * found
            / full.size();
  }

  /** The record to show: the first with most of the query. It is -1 if none is allowed. */
  int bestRecord(Passage passage, Predicate<StoredRecord> isAllowed) {
    int best = -1;
    int most = -1;
    for (int i = 0; i < passage.records().size(); i++) {
      StoredRecord record = passage.records().get(i);
      int rating =
          isAllowed.test(record)
              ? rate(record.text().isEmpty() ? record.title() : record.text())
              : -1;
      if (rating > most) {
        best = i;
        most = rating;
      }
      if (i == 0 && record.text().isEmpty() && rating >= 2 * full.size()) {
        break; // The heading has all the words.
      }
    }
    return best;
  }

  /**
   * Two points for each word. With all of them, more for a compound, a phrase, and opening with
   * one.
   */
  int rate(String text) {
    long found = 0;
    boolean isCompound = false;
    boolean opens = false;
    for (Token token : Tokens.toIndex(text)) {
      Long bits = wordsByTerm.get(token.term());
      if (bits != null) {
        found |= bits;
        isCompound |= Long.bitCount(bits) > 1 || token.kind() == Tokens.Kind.SIGNED;
        opens |= token.start() == 0;
      }
    }
    int count = Long.bitCount(found & full.stream().mapToLong(word -> 1L << word).sum());
    boolean isPhrase = query.words().size() > 1 && has(List.of(Tokens.terms(text)), query.words());
    return 2 * count
        + (count < full.size() ? 0 : (isCompound ? 2 : 0) + (isPhrase ? 2 : 0) + (opens ? 1 : 0));
  }
}
