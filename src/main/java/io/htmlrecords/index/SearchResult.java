package io.htmlrecords.index;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;

/** The answer to a {@link SearchQuery}. Immutable. */
public final class SearchResult {
  static final SearchResult NONE = new SearchResult(List.of(), 0, Map.of());

  private final List<Hit> hits;
  private final int total;
  private final Map<String, Map<String, Integer>> facets;

  SearchResult(List<Hit> hits, int total, Map<String, Map<String, Integer>> facets) {
    this.hits = List.copyOf(hits);
    this.total = total;
    this.facets = ImmutableMap.copyOf(Maps.transformValues(facets, ImmutableMap::copyOf));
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
