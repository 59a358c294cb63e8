package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;

/** Gathers records into passages, and gives each its terms. */
public final class Passages {
  private static final int MOST_CHARACTERS = 2000;

  /** Takes passages in order, each with the weights of its terms. */
  @FunctionalInterface
  public interface Sink {
    void accept(Passage passage, Map<String, Integer> terms) throws IOException;
  }

  /** Weighing is half of the work, so other threads do it for this many passages ahead. */
  private static final int MOST_AHEAD = 200;

  private record Pending(Passage passage, ForkJoinTask<Map<String, Integer>> terms) {}

  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Sink sink;
  private final List<ObjectNode> json = new ArrayList<>();
  private final List<StoredRecord> records = new ArrayList<>();
  private int characters;
  private int count;
  private int delivered;

  /** For each URL and each list of headings on this page, the first passage of its hit. */
  private final Map<Object, Integer> firstOfHit = new HashMap<>();

  private String page = "";

  public Passages(Sink sink) {
    this.sink = sink;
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

  private void deliverUntil(int left) throws IOException {
    while (pending.size() > left) {
      Pending next = pending.remove();
      sink.accept(next.passage(), next.terms().join());
      delivered += next.passage().records().size();
    }
  }

  private void end() throws IOException {
    Passage passage = new Passage(List.copyOf(json), List.copyOf(records));
    int back = count - firstOfHit(passage.first());
    pending.add(new Pending(passage, ForkJoinTask.adapt(() -> terms(passage, back)).fork()));
    // A long passage is not worth the memory that waiting takes.
    deliverUntil(characters > 10 * MOST_CHARACTERS ? 0 : MOST_AHEAD);
    count++;
    json.clear();
    records.clear();
    characters = 0;
  }

  private int firstOfHit(StoredRecord record) {
    if (record.url().isEmpty() || !Urls.page(record.url()).equals(page)) {
      page = Urls.page(record.url());
      firstOfHit.clear();
    }
    List<String> path = record.path();
    int first = firstOfHit.getOrDefault(path, firstOfHit.getOrDefault(record.url(), count));
    firstOfHit.put(path, first);
    firstOfHit.putIfAbsent(record.url(), first);
    return first;
  }

  private static Map<String, Integer> terms(Passage passage, int back) {
    Map<String, Integer> terms = Weights.of(passage, back == 0);
    if (back > 0) {
      terms.put(Keys.CONTINUES, back);
    }
    addFacets(passage.records(), terms);
    return terms;
  }

  /** A value's weight is the number of records that have it. */
  private static void addFacets(List<StoredRecord> records, Map<String, Integer> terms) {
    for (Map.Entry<String, String> facet : Facets.of(records.get(0)).entries()) {
      if (!facet.getKey().equals(Keys.TYPE)) {
        terms.put(Keys.facet(facet.getKey(), facet.getValue()), records.size());
      }
    }
    for (StoredRecord record : records) {
      for (String type : Facets.values(record.fields().get(Keys.TYPE))) {
        terms.merge(Keys.facet(Keys.TYPE, Words.clip(type, 300)), 1, Integer::sum);
      }
    }
  }
}
