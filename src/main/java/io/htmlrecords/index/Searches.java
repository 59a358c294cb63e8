package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.algolia.AlgoliaApi;
import io.htmlrecords.index.internal.algolia.AlgoliaIndex;
import io.htmlrecords.index.internal.algolia.AlgoliaQueries;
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
      if (indexes.get(i) instanceof EngineIndex own
          && own.engine() instanceof AlgoliaIndex index
          && !queries.get(i).query.asksNothing()
          && queries.get(i).query.sort() == null) {
        remote.computeIfAbsent(index.api(), api -> new LinkedHashMap<>()).put(i, index);
      } else {
        results[i] = indexes.get(i).search(queries.get(i));
      }
    }
    for (Map.Entry<AlgoliaApi, Map<Integer, AlgoliaIndex>> app : remote.entrySet()) {
      Set<Integer> places = app.getValue().keySet();
      Iterator<Answer> answers =
          AlgoliaQueries.run(
                  app.getKey(),
                  app.getValue().values().stream().map(AlgoliaIndex::name).toList(),
                  places.stream().map(place -> queries.get(place).query).toList())
              .iterator();
      places.forEach(place -> results[place] = new SearchResult(answers.next()));
    }
    return List.of(results);
  }
}
