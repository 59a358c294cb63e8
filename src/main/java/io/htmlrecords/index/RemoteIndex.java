package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import io.htmlrecords.index.internal.meilisearch.MeilisearchIndex;
import io.htmlrecords.index.internal.opensearch.OpenSearchIndex;
import io.htmlrecords.index.internal.remote.Rest;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.Urls;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Configures an index on an OpenSearch, Elasticsearch or Meilisearch server. It needs no further
 * dependency. Not thread-safe, though the index that it builds is.
 *
 * <pre>{@code
 * SearchIndex index =
 *     RemoteIndex.openSearch(URI.create("https://search.example:9200"), "docs").apiKey(key).build();
 * }</pre>
 */
public final class RemoteIndex {
  private static final String MEILISEARCH = "Meilisearch";

  private final String engine;
  private final String server;
  private final String name;
  private final List<String> secrets = new ArrayList<>();
  private @Nullable String authorization;
  private @Nullable Path certificates;
  private Map<String, String> environment = Map.of();

  private RemoteIndex(String engine, URI server, String name) {
    // The URL is never quoted: it may hold a password.
    checkArgument(
        !server.toString().contains("@"), "Give %s's credentials apart from its URL", engine);
    checkArgument(
        server.toString().matches("https?://[^/?#]+[^?#]*") && server.getHost() != null,
        "%s's URL must be like https://host:port",
        engine);
    boolean isMeilisearch = engine.equals(MEILISEARCH);
    checkArgument(
        name.matches(isMeilisearch ? "[\\w-]{1,200}" : "[a-z0-9][a-z0-9._-]{0,199}"),
        "An index's name at %s has only %sletters, digits, - and _",
        engine,
        isMeilisearch ? "" : "lower-case ");
    this.engine = engine;
    this.server = Urls.asFolder(server.toString());
    this.name = name;
  }

  /** The index that readers reach under this name, which is an alias. It need not exist yet. */
  public static RemoteIndex openSearch(URI server, String name) {
    return new RemoteIndex("OpenSearch", server, name);
  }

  /** As {@link #openSearch}. */
  public static RemoteIndex elasticsearch(URI server, String name) {
    return new RemoteIndex("Elasticsearch", server, name);
  }

  /** The index with this name, which need not exist yet. */
  public static RemoteIndex meilisearch(URI server, String name) {
    return new RemoteIndex(MEILISEARCH, server, name);
  }

  /** Signs in with a password, in place of any key. */
  public RemoteIndex basicAuth(String user, String password) {
    authorization =
        Network.basic(requireNonNull(user, "user") + ":" + requireNonNull(password, "password"));
    secrets.add(authorization.substring("Basic ".length()));
    if (!password.isEmpty()) {
      secrets.add(password);
    }
    return this;
  }

  /** Signs in with a key, in place of any password. Elasticsearch's is the encoded one. */
  public RemoteIndex apiKey(String key) {
    checkArgument(key.matches("\\p{Graph}+"), "The API key is empty, or has a space or line end");
    authorization = (engine.equals(MEILISEARCH) ? "Bearer " : "ApiKey ") + key;
    secrets.add(key);
    return this;
  }

  /** Also trusts the certificates in this PEM file. */
  public RemoteIndex trust(Path certificates) {
    this.certificates = requireNonNull(certificates, "certificates");
    return this;
  }

  /** Uses the proxies that {@code https_proxy}, {@code http_proxy} and {@code no_proxy} name. */
  public RemoteIndex proxyVariables(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
    return this;
  }

  /** The index. Nothing is requested yet. */
  public SearchIndex build() {
    Rest rest =
        new Rest(engine, server, new Network(environment, certificates), authorization, secrets);
    return new EngineIndex(
        Ascii.toLowerCase(engine) + ":",
        engine.equals(MEILISEARCH)
            ? new MeilisearchIndex(rest, name, warning -> {})
            : new OpenSearchIndex(rest, name, warning -> {}));
  }
}
