package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.language.Languages;
import io.htmlrecords.index.internal.language.Vocabulary;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers records into passages, and gives each its terms. */
public final class Passages {
  private static final int MOST_CHARACTERS = 2000;
  private static final Pattern CHANGELOG =
      Pattern.compile(
          "(?i)(^|/)(change_?-?logs?|changes|release_?-?(notes?|logs?)|relnotes|releases|whats_?-?new)([-_.\\d][^/]*)?(/|$)|/release-\\d|^(change ?log|release notes)\\b");

  /** Takes passages in order, each with the weights of its terms. */
  @FunctionalInterface
  public interface Sink {
    void accept(Passage passage, List<Term> terms) throws IOException;
  }

  /** Weighing is half of the work, so other threads do it for this many passages ahead. */
  private static final int MOST_AHEAD = 200;

  private record Pending(Passage passage, boolean opensPage, ForkJoinTask<List<Term>> terms) {}

  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Sink sink;
  private final List<ObjectNode> json = new ArrayList<>();
  private final List<StoredRecord> records = new ArrayList<>();
  private int characters;

  private int delivered;

  private final Numbers numbers = new Numbers();
  private final Versions versions = new Versions();
  private final Vocabulary vocabulary;
  private boolean isInChangelog;
  private @Nullable JsonNode keywords;

  public Passages(IndexSettings settings, Sink sink) {
    this.sink = sink;
    vocabulary = new Vocabulary(Facets.values(settings.settings().get("indexLanguages")));
  }

  public void add(ObjectNode published) throws IOException {
    StoredRecord record = StoredRecord.of(published);
    if (!records.isEmpty() && !continues(records.get(0), record)) {
      end();
    }
    json.add(published);
    records.add(record);
    characters += record.text().length();
  }

  private boolean continues(StoredRecord first, StoredRecord next) {
    return (characters == 0 || characters + next.text().length() <= MOST_CHARACTERS)
        && !next.text().isEmpty()
        && !next.url().isEmpty()
        && next.ownLevel() == first.ownLevel()
        && next.levels()
            .subList(0, next.ownLevel() + 1)
            .equals(first.levels().subList(0, first.ownLevel() + 1))
        && Urls.page(next.url()).equals(Urls.page(first.url()))
        && hasSameFields(first, next);
  }

  private static boolean hasSameFields(StoredRecord first, StoredRecord next) {
    for (Map.Entry<String, JsonNode> field : next.fields().entrySet()) {
      if (!field.getKey().equals(Keys.TYPE)
          && !field.getValue().equals(first.fields().get(field.getKey()))) {
        return false;
      }
    }
    return first.fields().size() == next.fields().size();
  }

  /** Passes on the passages that are left, and says how many records have been passed on. */
  public int flush() throws IOException {
    if (!records.isEmpty()) {
      end();
    }
    deliverUntil(0);
    return delivered;
  }

  /** Call this once, after the last record. */
  public Tables finish() throws IOException {
    flush();
    int[] pages = numbers.pages();
    Set<String> keys = new HashSet<>();
    Languages languages = vocabulary.finish(keys);
    return new Tables(numbers.passages(pages), keys, languages, versions.finish(pages));
  }

  private void deliverUntil(int left) throws IOException {
    while (pending.size() > left) {
      Pending next = pending.remove();
      List<Term> terms = next.terms().join();
      if (next.opensPage()) {
        versions.addPage(next.passage().first());
      }
      vocabulary.beginPassage(Facets.first(next.passage().first(), "lang"));
      for (Term term : terms) {
        if (term.spelling != null) {
          vocabulary.add(term.text, term.spelling);
          versions.addWord(term.text);
        }
      }
      sink.accept(next.passage(), terms);
      delivered += next.passage().records().size();
    }
  }

  private void end() throws IOException {
    Passage passage = new Passage(List.copyOf(json), List.copyOf(records));
    StoredRecord first = passage.first();
    int place = numbers.add(first);
    if (place == 0) {

      isInChangelog =
          CHANGELOG.matcher(Urls.path(first.url())).find()
              || CHANGELOG.matcher(first.levels().get(1)).lookingAt();
    }
    boolean isChangelog = isInChangelog;
    boolean hasOwnKeywords =
        place == 0 || !Objects.equals(keywords, first.fields().get("keywords"));
    keywords = first.fields().get("keywords");
    pending.add(
        new Pending(
            passage,
            place == 0,
            ForkJoinTask.adapt(
                    () ->
                        withFacets(
                            Weights.of(passage, place, isChangelog, hasOwnKeywords),
                            passage.records()))
                .fork()));
    // A long passage is not worth the memory that waiting takes.
    deliverUntil(characters > 10 * MOST_CHARACTERS ? 0 : MOST_AHEAD);

    json.clear();
    records.clear();
    characters = 0;
  }

  /** A value's weight is the number of records that have it. */
  private static List<Term> withFacets(List<Term> terms, List<StoredRecord> records) {
    terms.add(new Term(Keys.ALL, 1));
    for (Map.Entry<String, String> facet : Facets.of(records.get(0)).entries()) {
      if (!facet.getKey().equals(Keys.TYPE)) {
        terms.add(new Term(Keys.facet(facet.getKey(), facet.getValue()), records.size()));
      }
    }
    Multiset<String> types = HashMultiset.create(2);
    records.forEach(record -> types.addAll(Facets.values(record.fields().get(Keys.TYPE))));
    types.forEachEntry(
        (type, count) -> terms.add(new Term(Keys.facet(Keys.TYPE, Words.clip(type, 300)), count)));
    return terms;
  }
}
