package io.htmlrecords.index.internal.rank;

import com.google.common.collect.ComparisonChain;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.Tokens.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** One query on one version of an index: filters, ranks, and keeps a hit for each section. */
public final class Ranking {
  /** How many of the best passages are read, to see whether their words stand together. */
  private static final int REREAD = 8;

  private static final double TOGETHER = 1.8;

  private final Contents contents;
  private final Query query;
  private final QueryWords words;
  private final Filters filters;
  private final Matches matches;
  private final Map<Integer, Passage> read = new HashMap<>();

  private Ranking(Contents contents, Query query) throws IOException {
    this.contents = contents;
    this.query = query;
    this.words = QueryWords.of(query.text(), contents.synonyms());
    this.filters = new Filters(contents, query);
    this.matches = new Matches(contents, words);
  }

  public static Answer answer(Contents contents, Query query) throws IOException {
    return new Ranking(contents, query).answer();
  }

  private Answer answer() throws IOException {
    BitSet found = filters.allowed();
    if (words.words().isEmpty() && !query.browses()) {
      return new Answer(List.of(), 0, filters.count(found), words);
    }
    if (!query.browses()) {
      BitSet complete = withWords(found, words.words().size());
      // As in DocSearch, some of the words are better than none.
      found = complete.isEmpty() ? withWords(found, 1) : complete;
    }
    List<Integer> ranked = ranked(found);
    List<Answer.Found> hits = new ArrayList<>();
    Set<String> urls = new HashSet<>();
    for (int i = query.offset(); i < ranked.size() && hits.size() < query.limit(); i++) {
      Passage passage = passage(ranked.get(i));
      int best = bestRecord(passage);
      String url = passage.records().get(best).url();
      if (url.isEmpty() || urls.add(url)) {
        hits.add(
            new Answer.Found(
                passage.json().get(best),
                best + 1 < passage.records().size() ? passage.records().get(best + 1).text() : ""));
      }
    }
    return new Answer(hits, ranked.size(), filters.count(found), words);
  }

  private BitSet withWords(BitSet allowed, int least) {
    BitSet found = new BitSet();
    for (int at = allowed.nextSetBit(0); at >= 0; at = allowed.nextSetBit(at + 1)) {
      if (matches.words[at] >= least) {
        found.set(at);
      }
    }
    return found;
  }

  /** The best passage of each hit, best first. */
  private List<Integer> ranked(BitSet found) throws IOException {
    int[] biases = filters.biases();
    Comparator<Integer> bestFirst =
        (a, b) ->
            ComparisonChain.start()
                .compare(matches.words[b], matches.words[a])
                .compare(biases[b], biases[a])
                .compare(matches.typos[a], matches.typos[b])
                .compare(matches.scores[b], matches.scores[a])
                .result();
    Postings continued = contents.postings(Keys.CONTINUES);
    boolean isByRecord = filters.isByRecord();
    Map<Integer, Integer> bestOfHit = new HashMap<>();
    for (int at = found.nextSetBit(0); at >= 0; at = found.nextSetBit(at + 1)) {
      if (!isByRecord || bestRecord(contents.passage(at)) >= 0) {
        int listed = Arrays.binarySearch(continued.passages, at);
        bestOfHit.merge(
            listed < 0 ? at : at - continued.weights[listed], at, BinaryOperator.minBy(bestFirst));
      }
    }
    List<Integer> ranked = new ArrayList<>(bestOfHit.values());
    ranked.sort(bestFirst.thenComparing(Comparator.naturalOrder()));
    if (!query.browses()) {
      List<Integer> best = ranked.subList(0, Math.min(REREAD, ranked.size()));
      Map<Integer, Integer> positions = new HashMap<>();
      for (int at : best) {
        matches.scores[at] *= standTogether(passage(at)) ? (float) TOGETHER : 1;
        positions.put(at, passage(at).first().position());
      }
      best.sort(bestFirst.thenComparing(at -> positions.getOrDefault(at, 0)));
    }
    return ranked;
  }

  private Passage passage(int number) throws IOException {
    Passage passage = read.get(number);
    if (passage == null) {
      passage = contents.passage(number);
      read.put(number, passage);
    }
    return passage;
  }

  private boolean standTogether(Passage passage) {
    String phrase = " " + String.join(" ", words.words());
    return words.words().size() > 1
        && Stream.concat(
                passage.first().path().stream(), passage.records().stream().map(StoredRecord::text))
            .anyMatch(text -> (" " + String.join(" ", Tokens.terms(text))).contains(phrase));
  }

  /** The record to show: the first with most of the query. It is -1 if filters leave none. */
  private int bestRecord(Passage passage) {
    boolean isByRecord = filters.isByRecord();
    int best = -1;
    int most = -1;
    for (int i = 0; i < passage.records().size(); i++) {
      StoredRecord record = passage.records().get(i);
      if (isByRecord
          && !(filters.allows(record)
              && (query.browses() || rate(record.path() + " " + record.text()) > 0))) {
        continue;
      }
      int rating = record.text().isEmpty() ? rate(record.title()) : rate(record.text());
      if (rating > most) {
        best = i;
        most = rating;
      }
      if (i == 0 && record.text().isEmpty() && rating >= 2 * words.words().size()) {
        break; // The heading has all the words.
      }
    }
    return best;
  }

  /** Two points for each word. With all of them, more for a compound and for opening with one. */
  private int rate(String text) {
    long found = 0;
    boolean isCompound = false;
    boolean opens = false;
    for (Token token : Tokens.toIndex(text)) {
      Long bits = matches.wordsByTerm.get(token.term());
      if (bits != null) {
        found |= bits;
        isCompound |= Long.bitCount(bits) > 1 || token.kind() == Tokens.Kind.SIGNED;
        opens |= token.start() == 0;
      }
    }
    int points = 2 * Long.bitCount(found);
    return points < 2 * words.words().size()
        ? points
        : points + (isCompound ? 2 : 0) + (opens ? 1 : 0);
  }
}
