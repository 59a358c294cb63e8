package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;

/** What an engine found. */
public record Answer(
    List<Found> hits, int total, Map<String, Map<String, Integer>> facets, QueryWords words) {
  /**
   * A record as it was published.
   *
   * @param lead the text to show for a heading's record, which has none
   */
  public record Found(ObjectNode record, String lead) {}

  /** The answer of an engine that knows nothing of a heading's text. */
  public static Answer of(
      Query query, List<ObjectNode> records, int total, Map<String, Map<String, Integer>> facets) {
    return new Answer(
        records.stream().map(record -> new Found(record, "")).toList(),
        total,
        facets,
        QueryWords.of(query.text()));
  }
}
