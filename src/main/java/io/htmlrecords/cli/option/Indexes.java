package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.collect.Maps;
import io.htmlrecords.index.AlgoliaApp;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.RemoteIndex;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.internal.files.StaticIndex;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens the indexes that a command names, and closes them. */
public final class Indexes implements Closeable {
  public static final String ALGOLIA = "algolia:";
  public static final String STATIC = "static:";
  public static final String TARGETS =
      "DIR, static:DIR, algolia:INDEX, opensearch:URL/INDEX, elasticsearch:URL/INDEX or meilisearch:URL/INDEX.";

  private static final Pattern SCHEME =
      Pattern.compile("(?i)(algolia|opensearch|elasticsearch|meilisearch)$|[a-z]{2,}:");

  private static final Pattern SERVER_AND_INDEX =
      Pattern.compile("(https?://[^?#\\s]+)/([^/?#]+)/?");

  private final Map<String, String> environment;

  private final @Nullable Path certificates;
  private @Nullable AlgoliaApp app;

  public Indexes(Map<String, String> environment, @Nullable Path certificates) {
    this.certificates = certificates;
    this.environment = Maps.filterValues(environment, value -> !value.isEmpty());
  }

  /** Opens one of the {@link #TARGETS}. */
  public SearchIndex open(String target) {
    // A slip must not publish to a new folder and pass for success.
    Matcher scheme = SCHEME.matcher(target);
    if (!scheme.lookingAt()) {
      return inFolder(folder(target));
    }
    String rest = target.substring(scheme.end());
    return switch (scheme.group()) {
      case ALGOLIA -> app().index(rest);
      case STATIC -> SearchIndex.staticFiles(folder(rest));
      case "opensearch:" -> remote("OPENSEARCH", rest, RemoteIndex::openSearch);
      case "elasticsearch:" -> remote("ELASTICSEARCH", rest, RemoteIndex::elasticsearch);
      case "meilisearch:" -> remote("MEILISEARCH", rest, RemoteIndex::meilisearch);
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
  public SearchIndex openToPublish(String target) throws IOException {
    SearchIndex index = open(target);
    index.publish(Publication.builder(List.of()).force(true).dryRun(true).build());
    return index;
  }

  /** The index that a folder holds, or would hold. */
  public static SearchIndex inFolder(Path folder) {
    return StaticIndex.isIn(folder) ? SearchIndex.staticFiles(folder) : SearchIndex.local(folder);
  }

  /** Whether the folder is a site that the index command has given a search. */
  public static boolean isSite(Path folder) {
    return StaticIndex.isIn(folder.resolve(StaticIndex.USUAL_NAME));
  }

  private static Path folder(String name) {
    checkArgument(!name.isEmpty(), "The index's folder has no name");
    return Path.of(name);
  }

  private SearchIndex remote(String engine, String url, BiFunction<URI, String, RemoteIndex> open) {
    // No message quotes the URL: it may hold a password.
    checkArgument(
        !url.contains("@"),
        "Put credentials in %s_USERNAME and %s_PASSWORD, or %s_API_KEY, and not in the URL",
        engine,
        engine,
        engine);
    Matcher parts = SERVER_AND_INDEX.matcher(url);
    checkArgument(
        parts.matches(),
        "The target must be like %s:https://host:port/INDEX",
        Ascii.toLowerCase(engine));
    RemoteIndex index =
        open.apply(URI.create(parts.group(1)), parts.group(2)).proxyVariables(environment);
    String user = environment.get(engine + "_USERNAME");
    String password = environment.get(engine + "_PASSWORD");
    checkArgument(
        (user == null) == (password == null),
        "Set both %s_USERNAME and %s_PASSWORD",
        engine,
        engine);
    if (user != null && password != null) {
      index.basicAuth(user, password);
    }
    Optional.ofNullable(environment.get(engine + "_API_KEY"))
        .map(String::strip)
        .ifPresent(index::apiKey);
    Optional.ofNullable(certificates).ifPresent(index::trust);
    return index.build();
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
