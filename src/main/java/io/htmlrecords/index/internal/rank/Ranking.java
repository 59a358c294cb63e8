package io.htmlrecords.index.internal.rank;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.QueryWords.Way;
import io.htmlrecords.index.internal.rank.Lookup.Found;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/**
 * One query on one version of an index: filters, ranks, and keeps a hit for each section. search.js
 * does the same in the browser.
 */
public final class Ranking {
  /** How many of the best passages are read at a time. */
  private static final int REREAD = 8;

  private static final int MOST_ROUNDS = 3;
  private static final int MOST_QUOTES_READ = 200;

  /** A passage that lacks a word needs this share of the score of the best that has them all. */
  private static final double LEAST_OF_BEST = 0.3;

  private final Contents contents;
  private final Query query;
  private final QueryWords words;
  private final Filters filters;
  private final List<Found> found;
  private final Rereading rereading;

  private Ranking(Contents contents, Query query) throws IOException {
    this.contents = contents;
    this.query = query;
    List<String> tags =
        query.filters().stream()
            .flatMap(List::stream)
            .filter(is -> !is.isNegated() && Facets.name(is.field()).equals("lang"))
            .map(Query.Condition::value)
            .toList();
    words =
        QueryWords.of(query.text(), contents.synonyms(), contents.languages().smallWordsOf(tags));
    filters = new Filters(contents, query);
    found = Lookup.of(contents, words);
    rereading = new Rereading(words, found);
  }

  public static Answer answer(Contents contents, Query query) throws IOException {
    return new Ranking(contents, query).answer();
  }

  private Answer answer() throws IOException {
    LongPredicate allowed = filters.allowed();
    if (words.words().isEmpty() && !query.browses()) {
      return new Answer(List.of(), 0, filters.count(allowed), words);
    }
    List<Match> matches = matches(allowed);
    Set<Long> counted =
        query.facets().isEmpty()
            ? Set.of()
            : matches.stream().map(match -> match.number).collect(Collectors.toSet());
    Query.Sort sort = query.sort();
    Set<Long> seen = new HashSet<>();
    matches.removeIf(
        match -> !seen.add(query.browses() && sort != null ? match.page() : match.section()));
    if (sort != null) {
      matches.sort(filters.inOrder(sort));
    } else if (!query.browses()) {
      spread(matches);
      reread(matches);
    }
    return new Answer(
        hits(matches),
        matches.size(),
        filters.count(counted::contains),
        words.with(
            found.stream().filter(some -> !some.is(Way.COMPLETED)).map(Found::reading).toList()));
  }

  /** The passages that may be hits, best first. */
  private List<Match> matches(LongPredicate allowed) throws IOException {
    List<Match> matches = new ArrayList<>();
    for (Match match :
        query.browses()
            ? Arrays.stream(contents.postings(Keys.ALL).passages).mapToObj(Match::new).toList()
            : Scores.of(contents, words, found)) {
      if (match.mayQuote
          && allowed.test(match.number)
          && (!filters.isByRecord() || bestRecord(contents.passage(match.number)) >= 0)) {
        match.place = contents.placeOf(match.number);
        matches.add(match);
      }
    }
    double least =
        LEAST_OF_BEST
            * matches.stream()
                .filter(match -> match.isComplete)
                .mapToDouble(match -> match.score)
                .max()
                .orElse(0);
    matches.removeIf(match -> !match.isComplete && match.score < least);
    filters.prefer(matches);
    matches.sort(Match.BEST_FIRST);
    if (!query.browses() || query.sort() != null) {
      Versions.keepOne(matches, contents.versions());
    }
    return words.quotes().isEmpty() ? matches : quoting(matches);
  }

  private List<Match> quoting(List<Match> matches) throws IOException {
    long wanted = 2 * Math.max(REREAD, (long) query.offset() + query.limit());
    List<Match> kept = new ArrayList<>();
    for (List<Match> some :
        Iterables.limit(
            Lists.partition(matches, REREAD),
            (int) ((Math.max(MOST_QUOTES_READ, wanted) - 1) / REREAD + 1))) {
      for (Match match : kept.size() < wanted ? some : List.<Match>of()) {
        if (rereading.hasQuotes(contents.passage(match.number))) {
          kept.add(match);
        }
      }
    }
    return kept;
  }

  /** From its third hit on, a page's hits count half as much as the one before. */
  private static void spread(List<Match> matches) {
    Multiset<Long> pages = HashMultiset.create();
    matches.forEach(
        match ->
            match.scale(
                Math.pow(0.5, Ints.constrainToRange(pages.add(match.page(), 1) - 1, 0, 20))));
    matches.sort(Match.BEST_FIRST);
  }

  /**
   * Reading goes on while a guess at a phrase proves wrong, and lets an unread passage into the
   * first three.
   */
  private void reread(List<Match> matches) throws IOException {
    for (int round = 0;
        round < MOST_ROUNDS
            && matches.stream().limit(3).anyMatch(match -> match.position == Match.UNREAD);
        round++) {
      for (Match match : Iterables.limit(matches, REREAD)) {
        if (match.position == Match.UNREAD) {
          rereading.judge(match, contents.passage(match.number));
        }
      }
      matches.sort(Match.BEST_FIRST);
    }
  }

  private List<Answer.Found> hits(List<Match> ranked) throws IOException {
    List<Answer.Found> hits = new ArrayList<>();
    Set<Object> seen = new HashSet<>();
    for (int i = query.offset(); i < ranked.size() && hits.size() < query.limit(); i++) {
      Passage passage = contents.passage(ranked.get(i).number);
      String url = passage.first().url();
      boolean hasNewUrl = seen.add(url);
      boolean hasNewHeadings = seen.add(List.of(Urls.page(url), passage.first().path()));
      if (url.isEmpty() || (hasNewUrl && hasNewHeadings)) {
        int best = bestRecord(passage);
        hits.add(
            new Answer.Found(
                passage.json().get(best),
                best + 1 < passage.records().size() ? passage.records().get(best + 1).text() : ""));
      }
    }
    return hits;
  }

  private int bestRecord(Passage passage) {
    return rereading.bestRecord(
        passage,
        record ->
            !filters.isByRecord()
                || (filters.allows(record)
                    && (query.browses()
                        || rereading.rate(record.path() + " " + record.text()) > 0)));
  }
}
