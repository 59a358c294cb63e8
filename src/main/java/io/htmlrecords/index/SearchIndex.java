package io.htmlrecords.index;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.index.internal.files.StaticIndex;
import io.htmlrecords.index.internal.local.LocalIndex;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.OptionalLibrary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * An index in a folder, at {@linkplain AlgoliaApp#index Algolia}, or on {@linkplain RemoteIndex
 * another server}. Thread-safe.
 *
 * <pre>{@code
 * SearchIndex index = SearchIndex.local(folder);
 * index.publish(Publication.builder(RecordFormat.RECORDS.toJson(records)).build());
 * List<Hit> hits = index.search(SearchQuery.of("install")).hits();
 * }</pre>
 */
public interface SearchIndex {
  /**
   * The index in this folder, which the first publication creates. It needs the optional dependency
   * Lucene. Searches see each later publication, even another process's.
   *
   * @throws IllegalStateException naming the dependency, if it is missing
   */
  static SearchIndex local(Path folder) {
    OptionalLibrary.LUCENE.require();
    return new EngineIndex("", LocalIndex.in(requireNonNull(folder, "folder")));
  }

  /**
   * The static index in this folder: plain files that a browser searches, with no server. It needs
   * no further dependency, and keeps only the headings, text and URL of each record.
   */
  static SearchIndex staticFiles(Path folder) {
    return new EngineIndex("static:", new StaticIndex(requireNonNull(folder, "folder")));
  }

  /** The index of your own engine, with the refusals, comparison and batching of the others. */
  static SearchIndex of(Engine engine) {
    return new EngineIndex("", requireNonNull(engine, "engine"));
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
