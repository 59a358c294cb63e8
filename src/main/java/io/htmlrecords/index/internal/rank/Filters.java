package io.htmlrecords.index.internal.rank;

import com.google.common.base.Splitter;
import com.google.common.collect.Multimap;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.Query.Condition;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Filters, prefers and counts passages by their fields. */
record Filters(Contents contents, Query query) {
  BitSet allowed() throws IOException {
    BitSet allowed = new BitSet();
    allowed.set(0, contents.size());
    for (List<Condition> anyOf : query.filters()) {
      BitSet passed = new BitSet();
      for (Condition condition : anyOf) {
        BitSet passages = having(condition.field(), condition.value());
        if (condition.isNegated()) {
          passages.flip(0, contents.size());
        }
        if (condition.isNegated() && condition.field().equals(Keys.TYPE)) {
          passages.set(0, contents.size()); // Another of its records may pass.
        }
        passed.or(passages);
      }
      allowed.and(passed);
    }
    return allowed;
  }

  /** Whether the records of an allowed passage must be tested one by one. */
  boolean isByRecord() {
    return query.filters().stream()
        .flatMap(List::stream)
        .anyMatch(condition -> condition.field().equals(Keys.TYPE));
  }

  boolean allows(StoredRecord record) {
    Multimap<String, String> facets = Facets.of(record);
    Predicate<Condition> holds =
        condition ->
            condition.isNegated()
                != facets.get(Facets.name(condition.field())).stream()
                    .anyMatch(condition.value()::equalsIgnoreCase);
    return query.filters().stream().allMatch(anyOf -> anyOf.stream().anyMatch(holds));
  }

  /** The sum of the preferences that each passage meets. */
  int[] biases() throws IOException {
    int[] biases = new int[contents.size()];
    for (Query.Preference preferred : query.preferences()) {
      having(preferred.field(), preferred.value()).stream()
          .forEach(passage -> biases[passage] += preferred.score());
    }
    return biases;
  }

  private BitSet having(String field, String value) throws IOException {
    BitSet passages = new BitSet();
    for (String term :
        contents.startingWith(Keys.value(field, value), Integer.MAX_VALUE).keySet()) {
      Arrays.stream(contents.postings(term).passages).forEach(passages::set);
    }
    return passages;
  }

  Map<String, Map<String, Integer>> count(BitSet passages) throws IOException {
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    List<String> prefixes =
        query.facets().contains(Query.EVERY_FIELD)
            ? List.of(Keys.FACETS)
            : query.facets().stream().map(Keys::field).distinct().toList();
    for (String prefix : prefixes) {
      for (String term : contents.startingWith(prefix, Integer.MAX_VALUE).keySet()) {
        List<String> parts =
            Splitter.on('\n').limit(3).splitToList(term.substring(Keys.FACETS.length()));
        Postings having = contents.postings(term);
        int records =
            IntStream.range(0, having.passages.length)
                .filter(i -> passages.get(having.passages[i]))
                .map(i -> having.weights[i])
                .sum();
        if (records > 0) {
          counts
              .computeIfAbsent(parts.get(0), field -> new LinkedHashMap<>())
              .put(parts.get(2), records);
        }
      }
    }
    return Facets.commonest(query.facets(), counts);
  }
}
