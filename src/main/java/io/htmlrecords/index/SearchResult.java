package io.htmlrecords.index;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import io.htmlrecords.index.internal.Answer;
import java.util.List;
import java.util.Map;

/** The answer to a {@link SearchQuery}. Immutable. */
public final class SearchResult {

  private final List<Hit> hits;
  private final int total;
  private final Map<String, Map<String, Integer>> facets;

  SearchResult(Answer answer) {
    hits =
        answer.hits().stream()
            .map(hit -> new Hit(hit.record(), hit.lead(), answer.words()))
            .toList();
    total = answer.total();
    facets = ImmutableMap.copyOf(Maps.transformValues(answer.facets(), ImmutableMap::copyOf));
  }

  /** The hits, best first. */
  public List<Hit> hits() {
    return hits;
  }

  /** How many sections match in all. */
  public int total() {
    return total;
  }

  /** For each field that was asked for, how many matching records have each value. */
  public Map<String, Map<String, Integer>> facets() {
    return facets;
  }
}
