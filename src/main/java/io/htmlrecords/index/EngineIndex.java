package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.primitives.Ints;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.spi.Engine;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * The index of any engine.
 *
 * @param scheme what precedes the engine's name in a target, such as {@code algolia:}
 */
record EngineIndex(String scheme, Engine engine) implements SearchIndex {
  @Override
  public PublishResult publish(Publication publication) throws IOException {
    return Publisher.publish(engine, publication);
  }

  @Override
  public SearchResult search(SearchQuery asked) throws IOException {
    Query query = asked.query;
    checkArgument(
        query.sort() == null || engine instanceof Fingerprinted,
        "%s cannot sort its hits from here",
        engine);
    if (engine instanceof Backend own) {
      return new SearchResult(own.answer(query));
    }
    checkArgument(
        query.filters().isEmpty() && query.facets().isEmpty(),
        "%s takes no filters or facets",
        engine);
    List<ObjectNode> records =
        query.wantsHits()
            ? engine.search(query.text(), Ints.saturatedCast((long) query.offset() + query.limit()))
            : List.of();
    return new SearchResult(
        Answer.of(
            query,
            records.stream().skip(query.offset()).limit(query.limit()).toList(),
            records.size(),
            Map.of()));
  }

  @Override
  public String toString() {
    return scheme + engine;
  }
}
