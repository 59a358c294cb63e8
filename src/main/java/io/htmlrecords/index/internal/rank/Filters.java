package io.htmlrecords.index.internal.rank;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.Query.Condition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Filters, prefers, sorts and counts passages by their fields. */
record Filters(Contents contents, Query query) {
  LongPredicate allowed() throws IOException {
    LongPredicate allowed = passage -> true;
    for (List<Condition> anyOf : query.filters()) {
      LongPredicate passed = passage -> false;
      for (Condition condition : anyOf) {
        Postings having = having(condition.field(), condition.value());
        // Another of its records may have another type.
        boolean mayPass = condition.isNegated() && condition.field().equals(Keys.TYPE);
        passed =
            passed.or(passage -> mayPass || (having.valueIn(passage) > 0) != condition.isNegated());
      }
      allowed = allowed.and(passed);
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

  /** Gives each match the sum of the preferences that it meets. */
  void prefer(List<Match> matches) throws IOException {
    for (Query.Preference preferred : query.preferences()) {
      Postings having = having(preferred.field(), preferred.value());
      matches.forEach(
          match -> match.bias += having.valueIn(match.number) > 0 ? preferred.score() : 0);
    }
  }

  private Postings having(String field, String value) throws IOException {
    Postings having = Postings.NONE;
    for (String term :
        contents.startingWith(Keys.value(field, value), Integer.MAX_VALUE).keySet()) {
      having = having.or(contents.postings(term));
    }
    return having;
  }

  /** Passages without the field come last. */
  Comparator<Match> inOrder(Query.Sort sort) throws IOException {
    List<String> terms =
        new ArrayList<>(
            contents.startingWith(Keys.field(sort.field()), Integer.MAX_VALUE).keySet());
    Function<String, String> valueOf = term -> Splitter.on('\n').splitToList(term).get(1);
    if (terms.stream().map(valueOf).allMatch(value -> value.matches("-?\\d+(\\.\\d+)?"))) {
      terms.sort(Comparator.comparing(valueOf.andThen(Double::valueOf)));
    }
    Map<Long, Integer> places = new HashMap<>();
    int place = 0;
    for (String term : sort.isDescending() ? Lists.reverse(terms) : terms) {
      for (long passage : contents.postings(term).passages) {
        places.putIfAbsent(passage, place);
      }
      place++;
    }
    return Comparator.comparingInt(match -> places.getOrDefault(match.number, terms.size()));
  }

  Map<String, Map<String, Integer>> count(LongPredicate passages) throws IOException {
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
                .filter(i -> passages.test(having.passages[i]))
                .map(i -> having.values[i])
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
