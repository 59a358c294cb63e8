package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends several queries in as few requests as their back ends allow. */
final class Searches {
  private Searches() {}

  static List<SearchResult> run(List<SearchIndex> indexes, List<SearchQuery> queries)
      throws IOException {
    checkArgument(indexes.size() == queries.size(), "Each index needs one query");
    SearchResult[] results = new SearchResult[indexes.size()];
    Map<AlgoliaApi, Map<Integer, AlgoliaIndex>> remote = new LinkedHashMap<>();
    for (int i = 0; i < results.length; i++) {
      if (indexes.get(i) instanceof AlgoliaIndex index && !queries.get(i).isEmpty()) {
        remote.computeIfAbsent(index.api(), api -> new LinkedHashMap<>()).put(i, index);
      } else {
        results[i] = indexes.get(i).search(queries.get(i));
      }
    }
    for (Map.Entry<AlgoliaApi, Map<Integer, AlgoliaIndex>> app : remote.entrySet()) {
      Set<Integer> places = app.getValue().keySet();
      Iterator<SearchResult> answers =
          AlgoliaQueries.run(
                  app.getKey(),
                  app.getValue().values().stream().map(AlgoliaIndex::name).toList(),
                  places.stream().map(queries::get).toList())
              .iterator();
      places.forEach(place -> results[place] = answers.next());
    }
    return List.of(results);
  }
}
