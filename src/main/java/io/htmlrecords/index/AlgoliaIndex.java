package io.htmlrecords.index;

import java.io.IOException;
import java.util.List;

/** One index of an {@link AlgoliaApp}. */
record AlgoliaIndex(AlgoliaApi api, String name) implements SearchIndex {
  @Override
  public PublishResult publish(Publication publication) throws IOException {
    return new AlgoliaPublisher(api, name, publication, Manifest.of(publication)).run();
  }

  @Override
  public SearchResult search(SearchQuery query) throws IOException {
    return query.isEmpty()
        ? SearchResult.NONE
        : AlgoliaQueries.run(api, List.of(name), List.of(query)).get(0);
  }

  @Override
  public String toString() {
    return "algolia:" + name;
  }
}
