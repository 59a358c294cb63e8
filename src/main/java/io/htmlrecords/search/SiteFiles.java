package io.htmlrecords.search;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Serves a folder as a static host would. Nothing outside it, and no dot file, is served. */
record SiteFiles(Path root) {
  /** The types that the JDK does not know on every platform. */
  private static final ImmutableMap<String, String> TYPES =
      ImmutableMap.of(
          "js",
          "text/javascript",
          "mjs",
          "text/javascript",
          "css",
          "text/css",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "xhtml",
          "application/xhtml+xml",
          "wasm",
          "application/wasm");

  void send(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    Path file = page(path);
    // A site may be written for a path, such as /project/, and is then served under that too.
    for (int slash = path.indexOf('/', 1);
        file == null && slash > 0 && !Files.exists(Path.of(root + path.substring(0, slash)));
        slash = path.indexOf('/', slash + 1)) {
      file = page(path.substring(slash));
    }
    exchange.getResponseHeaders().set("Cache-Control", "no-cache");
    if (file == null && !path.endsWith("/") && find(path + "/index.html") != null) {
      exchange
          .getResponseHeaders()
          .set("Location", exchange.getRequestURI().getRawPath().replaceFirst("^/+", "/") + "/");
      exchange.sendResponseHeaders(302, -1);
    } else if (file == null) {
      exchange.sendResponseHeaders(404, -1);
    } else {
      String name = file.getFileName().toString();
      String guessed =
          requireNonNullElse(
              URLConnection.guessContentTypeFromName(name), "application/octet-stream");
      exchange
          .getResponseHeaders()
          .set(
              "Content-Type",
              TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), guessed));
      boolean hasBody = exchange.getRequestMethod().equals("GET");
      exchange.sendResponseHeaders(200, hasBody ? 0 : -1);
      if (hasBody) {
        Files.copy(file, exchange.getResponseBody());
      }
    }
  }

  boolean hasFrontPage() throws IOException {
    return page("/") != null;
  }

  private @Nullable Path page(String path) throws IOException {
    return find(path.endsWith("/") ? path + "index.html" : path, path + ".html");
  }

  private @Nullable Path find(String... paths) throws IOException {
    for (String path : paths) {
      Path file = Path.of(root + path);
      if (!path.contains("/.") && Files.isRegularFile(file) && file.toRealPath().startsWith(root)) {
        return file;
      }
    }
    return null;
  }
}
