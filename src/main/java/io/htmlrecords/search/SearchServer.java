package io.htmlrecords.search;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Serves an index on loopback: a search page, and Algolia's query calls for a DocSearch widget. It
 * is for previews and tests, and checks no API key.
 */
public final class SearchServer implements AutoCloseable {
  private static final int MOST_BODY_BYTES = 1 << 20;
  private static final int THREADS = 8;
  private static final Pattern QUERY_PATH = Pattern.compile("/1/indexes/([^/]+)/(queries|query)");

  private final SearchIndex index;
  private final Set<String> allowedOrigins;
  private final @Nullable SiteFiles site;
  private final HttpServer server;
  private final ExecutorService threads;

  private SearchServer(Builder builder) throws IOException {
    index = builder.index;
    allowedOrigins = Set.copyOf(builder.allowedOrigins);
    site = builder.site == null ? null : new SiteFiles(builder.site.toRealPath());
    int port = builder.port;
    index.search(SearchQuery.of("")); // A missing index fails now, and not on each request.
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    } catch (BindException e) {
      throw new IOException("Port " + port + " cannot be used: " + Problems.describe(e), e);
    }
    threads =
        Executors.newFixedThreadPool(THREADS, new ThreadFactoryBuilder().setDaemon(true).build());
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  /** Starts to configure a server for this index. */
  public static Builder builder(SearchIndex index) {
    return new Builder(requireNonNull(index, "index"));
  }

  /** The search page's URL. */
  public URI url() {
    InetSocketAddress address = server.getAddress();
    String host = InetAddresses.toUriString(address.getAddress());
    return URI.create("http://" + host + ":" + address.getPort() + "/");
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        route(exchange);
      } catch (IllegalArgumentException e) {
        fail(exchange, 400, Problems.describe(e));
      } catch (IOException | RuntimeException e) {
        fail(exchange, 500, Problems.describe(e));
      }
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    String host = exchange.getRequestHeaders().getFirst("Host");
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    // Otherwise any site that the user visits could read a private index, by its name or directly.
    if (host != null && !Urls.isLoopback("http://" + host)) {
      fail(exchange, 403, "The host must be localhost or 127.0.0.1");
      return;
    }
    if (origin != null && !Urls.isLoopback(origin) && !allowedOrigins.contains(origin)) {
      fail(exchange, 403, "This origin is not allowed");
      return;
    }
    Headers headers = exchange.getResponseHeaders();
    headers.set("Access-Control-Allow-Origin", requireNonNullElse(origin, "*"));
    String method = exchange.getRequestMethod();
    String path = exchange.getRequestURI().getRawPath();
    Matcher query = QUERY_PATH.matcher(path);
    if (method.equals("OPTIONS")) {
      headers.set("Access-Control-Allow-Methods", "GET, POST");
      headers.set(
          "Access-Control-Allow-Headers",
          "content-type, x-algolia-agent, x-algolia-api-key, x-algolia-application-id");
      headers.set("Access-Control-Allow-Private-Network", "true");
      exchange.sendResponseHeaders(204, -1);
    } else if (method.equals("POST") && query.matches()) {
      answer(exchange, query);
    } else if (site != null
        && (method.equals("GET") || method.equals("HEAD"))
        && (!path.equals("/") || site.hasFrontPage())) {
      site.send(exchange);
    } else if (method.equals("GET") && path.equals("/")) {
      String text = Urls.parameters(exchange.getRequestURI().getRawQuery()).getOrDefault("q", "");
      headers.set("Content-Security-Policy", SearchPage.POLICY);
      send(exchange, 200, "text/html", SearchPage.html(index, text));
    } else {
      fail(exchange, 404, "Use GET / or POST /1/indexes/*/queries");
    }
  }

  private void answer(HttpExchange exchange, Matcher path) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
    if (body.length > MOST_BODY_BYTES) {
      fail(exchange, 413, "The request is larger than 1 MB");
      return;
    }
    ObjectNode request = Json.parseObject(new String(body, UTF_8));
    JsonNode answer =
        path.group(2).equals("queries")
            ? AlgoliaEndpoint.answerAll(index, request)
            : AlgoliaEndpoint.answer(index, request.put("indexName", Urls.decode(path.group(1))));
    send(exchange, 200, "application/json", answer.toString());
  }

  private static void fail(HttpExchange exchange, int status, String message) throws IOException {
    send(
        exchange,
        status,
        "application/json",
        Json.object().put("message", message).put("status", status).toString());
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Cache-Control", "no-store");
    byte[] bytes = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : body.getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  /** Stops the server. */
  @Override
  public void close() {
    server.stop(0);
    threads.shutdown();
  }

  /** Configures a {@link SearchServer}. Not thread-safe. */
  public static final class Builder {
    private final SearchIndex index;
    private final Set<String> allowedOrigins = new HashSet<>();
    private int port;
    private @Nullable Path site;

    private Builder(SearchIndex index) {
      this.index = index;
    }

    /** Sets the port. The default, 0, takes any free one. */
    public Builder port(int port) {
      checkArgument(port >= 0 && port <= 0xFFFF, "A port is 0 to 65535, not %s", port);
      this.port = port;
      return this;
    }

    /** Serves this folder's files in place of the search page, to preview a static site. */
    public Builder site(Path folder) {
      site = requireNonNull(folder, "folder");
      return this;
    }

    /** Lets this site's pages call the server, as those on loopback always may. */
    public Builder allowOrigin(String url) {
      checkArgument(
          !Urls.origin(url).isEmpty(),
          "An origin is a URL such as https://docs.example, not \"%s\"",
          url);
      allowedOrigins.add(Urls.origin(url));
      return this;
    }

    /**
     * Starts the server, for the caller to close.
     *
     * @throws IOException if the index is missing, or the port is taken
     */
    public SearchServer start() throws IOException {
      return new SearchServer(this);
    }
  }
}
