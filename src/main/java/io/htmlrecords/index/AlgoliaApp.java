package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.index.internal.algolia.AlgoliaApi;
import io.htmlrecords.index.internal.algolia.AlgoliaIndex;
import io.htmlrecords.internal.OptionalLibrary;
import io.htmlrecords.internal.Urls;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * An Algolia application, reached through the official client, which is an optional dependency.
 * Thread-safe. Closing it ends the use of its indexes.
 */
public final class AlgoliaApp implements Closeable {
  private final AlgoliaApi api;

  private AlgoliaApp(String applicationId, String apiKey, @Nullable URI host) {
    checkArgument(applicationId.matches("[\\w-]+"), "The application ID is not valid");
    checkArgument(
        apiKey.matches("\\p{Graph}+"), "The API key is empty, or has a space or line end");
    OptionalLibrary.ALGOLIA.require();
    api = new AlgoliaApi(applicationId, apiKey, host);
  }

  /**
   * The application at Algolia's own hosts. Nothing is requested yet.
   *
   * @throws IllegalStateException naming the dependency, if it is missing
   */
  public static AlgoliaApp of(String applicationId, String apiKey) {
    return new AlgoliaApp(applicationId, apiKey, null);
  }

  /** The application at another host, such as a proxy. Plain http is only for loopback. */
  public static AlgoliaApp of(String applicationId, String apiKey, URI host) {
    checkArgument(
        ("https".equals(host.getScheme()) && host.getHost() != null)
            || ("http".equals(host.getScheme()) && Urls.isLoopback(host.toString())),
        "Algolia's host must be an https URL, or an http one on loopback");
    return new AlgoliaApp(applicationId, apiKey, host);
  }

  /** The index with this name, which need not exist yet. */
  public SearchIndex index(String name) {
    checkArgument(!name.matches("[.*\\s]*"), "\"%s\" is not an index's name", name);
    return new EngineIndex("algolia:", new AlgoliaIndex(api, name, name + "_tmp"));
  }

  @Override
  public void close() throws IOException {
    api.close();
  }
}
