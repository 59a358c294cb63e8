package io.htmlrecords.index.internal.rank;

import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.QueryWords.Reading;
import io.htmlrecords.index.internal.QueryWords.Way;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How well each passage matches a query's words. rank.js does the same in the browser. */
final class Matches {
  private static final double VARIANT = 0.7;
  private static final double COMPLETED = 0.35;

  /** Added to the weight of a term as it was written, so that any mention beats its mere parts. */
  private static final double WRITTEN = 80;

  private static final int MOST_SCANNED = 400;
  private static final int MOST_EXPANSIONS = 8;

  /** A word that fewer passages hold may be a slip. */
  private static final int RARE = 5;

  private static final int SHORTEST_HALF = 3;

  /** How many of the words each passage has. */
  final byte[] words;

  final byte[] typos;
  final float[] scores;

  /** For each term that was found, the words that it stands for, as bits. */
  final Map<String, Long> wordsByTerm = new HashMap<>();

  private final Contents contents;
  private final QueryWords query;
  private final Map<Reading, Postings> found = new LinkedHashMap<>();

  Matches(Contents contents, QueryWords query) throws IOException {
    this.contents = contents;
    this.query = query;
    words = new byte[contents.size()];
    typos = new byte[words.length];
    scores = new float[words.length];
    for (Reading reading : query.readings()) {
      look(reading);
    }
    int count = query.words().size();
    for (Reading reading : query.readings()) {
      boolean isLast = reading.from() < count && reading.to() == count && query.endsOpen();
      if (isLast
          && (reading.way() == Way.WRITTEN
              || reading.terms().equals(query.words().subList(count - 1, count)))) {
        complete(reading);
      }
    }
    for (int word = 0; word < count; word++) {
      if (commonest(word) < RARE) {
        respell(word);
      }
    }
    addWords();
    addWholes();
  }

  private void look(Reading reading) throws IOException {
    Postings postings = contents.postings(reading.terms().get(0));
    for (String term : reading.terms().subList(1, reading.terms().size())) {
      postings = postings.count == 0 ? postings : postings.and(contents.postings(term));
    }
    if (postings.count > 0) {
      found.put(reading, postings);
      long bits = (1L << reading.to()) - (1L << reading.from());
      reading.terms().forEach(term -> wordsByTerm.merge(term, bits, (a, b) -> a | b));
    }
  }

  private void complete(Reading typed) throws IOException {
    String prefix = typed.terms().get(0);
    List<String> commonest =
        contents.startingWith(prefix, MOST_SCANNED).entrySet().stream()
            .filter(term -> !term.getKey().equals(prefix) && !term.getKey().endsWith(" "))
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .limit(MOST_EXPANSIONS)
            .map(Map.Entry::getKey)
            .toList();
    for (String term : commonest) {
      look(new Reading(typed.from(), typed.to(), List.of(term), Way.COMPLETED, 0));
    }
  }

  private void respell(int index) throws IOException {
    String word = query.words().get(index);
    int allowed = QueryWords.typosAllowed(word);
    if (allowed == 0) {
      return;
    }
    boolean isUnknown = commonest(index) == 0;
    for (int cut = SHORTEST_HALF; isUnknown && cut <= word.length() - SHORTEST_HALF; cut++) {
      look(
          new Reading(
              index,
              index + 1,
              List.of(word.substring(0, cut), word.substring(cut)),
              Way.VARIANT,
              0));
    }
    boolean anyStart = isUnknown && allowed > 1;
    List<String> similar = new ArrayList<>(contents.similar(word, anyStart));
    if (anyStart) {
      similar.add(word.substring(1));
      similar.add("" + word.charAt(1) + word.charAt(0) + word.substring(2));
    }
    List<Reading> nearest =
        similar.stream()
            .filter(term -> QueryWords.typosAllowed(term) > 0)
            .distinct()
            .sorted()
            .map(
                term ->
                    new Reading(
                        index, index + 1, List.of(term), Way.SAME, QueryWords.typos(word, term)))
            .filter(reading -> reading.typos() > 0 && reading.typos() <= allowed)
            .sorted(Comparator.comparingInt(Reading::typos))
            .limit(MOST_EXPANSIONS)
            .toList();
    for (Reading reading : nearest) {
      look(reading);
    }
  }

  private static boolean covers(Reading reading, int word) {
    return reading.from() <= word && word < reading.to();
  }

  /** The number of passages that hold the word's commonest reading. */
  private int commonest(int word) {
    return found.entrySet().stream()
        .filter(entry -> covers(entry.getKey(), word))
        .mapToInt(entry -> entry.getValue().count)
        .max()
        .orElse(0);
  }

  private double rarity(int count) {
    return Math.log(1 + (words.length - count + 0.5) / (count + 0.5));
  }

  private static double share(Way way) {
    return way == Way.COMPLETED ? COMPLETED : way == Way.VARIANT ? VARIANT : 1;
  }

  /** Each word counts once in a passage, by its best reading there. */
  private void addWords() {
    float[] best = new float[words.length];
    byte[] fewest = new byte[words.length];
    int assumed = 0;
    for (int word = 0; word < query.words().size(); word++) {
      Arrays.fill(best, 0);
      boolean isPartial = false;
      for (Map.Entry<Reading, Postings> entry : found.entrySet()) {
        if (covers(entry.getKey(), word)) {
          keepBest(entry.getKey(), entry.getValue(), best, fewest);
          isPartial |= entry.getValue().isPartial();
        }
      }
      assumed += isPartial ? 1 : 0;
      double rarity = rarity(commonest(word));
      for (int passage = 0; passage < best.length; passage++) {
        if (best[passage] > 0) {
          words[passage] += (byte) (isPartial ? 0 : 1);
          typos[passage] += fewest[passage];
          scores[passage] += (float) (rarity * best[passage]);
        }
      }
    }
    // A word too common to be listed whole is taken to be wherever the others are.
    for (int passage = 0; assumed > 0 && passage < words.length; passage++) {
      words[passage] += (byte) (scores[passage] > 0 ? assumed : 0);
    }
  }

  private static void keepBest(Reading reading, Postings postings, float[] best, byte[] fewest) {
    for (int i = 0; i < postings.passages.length; i++) {
      int passage = postings.passages[i];
      float weight = (float) (share(reading.way()) * postings.weights[i]);
      if (best[passage] == 0
          || reading.typos() < fewest[passage]
          || (reading.typos() == fewest[passage] && weight > best[passage])) {
        best[passage] = weight;
        fewest[passage] = (byte) reading.typos();
      }
    }
  }

  /** Adds what counts beyond the single words: identifiers, signs, and the query as a name. */
  private void addWholes() throws IOException {
    boolean isWritten =
        found.keySet().stream()
            .anyMatch(
                reading -> reading.way() == Way.WRITTEN && reading.to() == query.words().size());
    found.forEach(
        (reading, postings) -> {
          // Until an identifier has been typed to its end, those that begin so stand in for it.
          boolean isBegun = reading.way() == Way.COMPLETED && reading.to() - reading.from() > 1;
          if (reading.way() == Way.WRITTEN || (isBegun && !isWritten)) {
            add(postings, 1, WRITTEN);
          }
        });
    String name = String.join("", query.words());
    add(contents.postings(Keys.name(name)), 1, 0);
    for (String other : QueryWords.otherNumbers(name)) {
      add(contents.postings(Keys.name(other)), VARIANT, 0);
    }
  }

  /** All wholes count as much as the words together, however rare each one is. */
  private void add(Postings postings, double share, double extra) {
    double rarity =
        IntStream.range(0, query.words().size()).mapToDouble(word -> rarity(commonest(word))).sum();
    for (int i = 0; i < postings.passages.length; i++) {
      scores[postings.passages[i]] += (float) (rarity * share * (postings.weights[i] + extra));
    }
  }
}
