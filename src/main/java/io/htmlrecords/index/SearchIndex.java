package io.htmlrecords.index;

import io.htmlrecords.internal.OptionalLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * An index in a local folder, or at {@linkplain AlgoliaApp#index Algolia}. Thread-safe.
 *
 * <pre>{@code
 * SearchIndex index = SearchIndex.local(folder);
 * index.publish(Publication.builder(RecordFormat.RECORDS.toJson(records)).build());
 * List<Hit> hits = index.search(SearchQuery.of("install")).hits();
 * }</pre>
 */
public sealed interface SearchIndex permits LocalIndex, AlgoliaIndex {
  /**
   * The index in this folder, which the first publication creates. It needs the optional dependency
   * Lucene. Searches see each later publication, even another process's.
   *
   * @throws IllegalStateException naming the dependency, if it is missing
   */
  static SearchIndex local(Path folder) {
    OptionalLibrary.LUCENE.require();
    return LocalIndex.in(folder);
  }

  /**
   * Runs each query on the index at the same place in the other list. The indexes of one {@link
   * AlgoliaApp} share one request.
   */
  static List<SearchResult> searchAll(List<SearchIndex> indexes, List<SearchQuery> queries)
      throws IOException {
    return Searches.run(indexes, queries);
  }

  /**
   * Makes the index hold these records and no others. Unless the publication is incremental, a
   * failure at any point leaves the index as it was.
   *
   * @throws PublishRefusedException if the records look wrong; nothing has been written
   */
  PublishResult publish(Publication publication) throws IOException;

  /** The best hits, one for each section. An empty query has none. */
  SearchResult search(SearchQuery query) throws IOException;
}
