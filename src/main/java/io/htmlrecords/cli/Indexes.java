package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import io.htmlrecords.index.AlgoliaApp;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.internal.files.StaticIndex;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens the indexes that a command names, and closes them. */
final class Indexes implements Closeable {
  static final String ALGOLIA = "algolia:";
  static final String STATIC = "static:";
  static final String TARGETS = "DIR, static:DIR or algolia:INDEX.";

  private static final Pattern SCHEME = Pattern.compile("(?i)algolia$|[a-z]{2,}:");

  private final Map<String, String> environment;

  private final @Nullable Path certificates;
  private @Nullable AlgoliaApp app;

  Indexes(Map<String, String> environment, @Nullable Path certificates) {
    this.certificates = certificates;
    this.environment = Maps.filterValues(environment, value -> !value.isEmpty());
  }

  /** Opens one of the {@link #TARGETS}. */
  SearchIndex open(String target) {
    // A slip must not publish to a new folder and pass for success.
    Matcher scheme = SCHEME.matcher(target);
    if (!scheme.lookingAt()) {
      return inFolder(folder(target));
    }
    String rest = target.substring(scheme.end());
    return switch (scheme.group()) {
      case ALGOLIA -> app().index(rest);
      case STATIC -> SearchIndex.staticFiles(folder(rest));
      default ->
          throw new IllegalArgumentException(
              "Unknown target \""
                  + scheme.group()
                  + "\"; choose "
                  + TARGETS
                  + " For a folder of that name, put ./ before it");
    };
  }

  /** Also tries the index, so that one that cannot take records does not cost a whole run. */
  SearchIndex openToPublish(String target) throws IOException {
    SearchIndex index = open(target);
    index.publish(Publication.builder(List.of()).force(true).dryRun(true).build());
    return index;
  }

  /** The index that a folder holds, or would hold. */
  static SearchIndex inFolder(Path folder) {
    return StaticIndex.isIn(folder) ? SearchIndex.staticFiles(folder) : SearchIndex.local(folder);
  }

  /** Whether the folder is a site that the index command has given a search. */
  static boolean isSite(Path folder) {
    return StaticIndex.isIn(folder.resolve(StaticIndex.USUAL_NAME));
  }

  private static Path folder(String name) {
    checkArgument(!name.isEmpty(), "The index's folder has no name");
    return Path.of(name);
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
