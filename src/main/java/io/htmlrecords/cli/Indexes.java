package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import io.htmlrecords.index.AlgoliaApp;
import io.htmlrecords.index.SearchIndex;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens the indexes that a command names, and closes them. */
final class Indexes implements Closeable {
  static final String ALGOLIA = "algolia:";

  private final Map<String, String> environment;

  private @Nullable AlgoliaApp app;

  Indexes(Map<String, String> environment) {
    this.environment = Maps.filterValues(environment, value -> !value.isEmpty());
  }

  /** A folder, or {@code algolia:INDEX}. */
  SearchIndex open(String name) {
    checkArgument(!name.isEmpty(), "The index's folder has no name");
    // A slip must not publish to a new folder and pass for success.
    checkArgument(
        name.startsWith(ALGOLIA) || !name.matches("(?is)algolia|[a-z]{2,}:.*"),
        "\"%s\" is neither algolia:INDEX nor a folder; for a folder of that name, write ./%s",
        name,
        name);
    return name.startsWith(ALGOLIA)
        ? app().index(name.substring(ALGOLIA.length()))
        : SearchIndex.local(Path.of(name));
  }

  private AlgoliaApp app() {
    if (app == null) {
      String id = environment.get("APPLICATION_ID");
      String key = environment.get("API_KEY");
      String host = environment.get("ALGOLIA_HOST");
      checkArgument(
          id != null && key != null,
          "Algolia needs APPLICATION_ID and API_KEY in the environment; a local index (--to DIR) needs neither");
      app =
          host == null
              ? AlgoliaApp.of(id.strip(), key.strip())
              : AlgoliaApp.of(id.strip(), key.strip(), URI.create(host));
    }
    return app;
  }

  @Override
  public void close() throws IOException {
    if (app != null) {
      app.close();
    }
  }
}
