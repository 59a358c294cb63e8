package io.htmlrecords;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A web server on loopback that a test fills with pages and faults. */
public final class LoopbackSite implements AutoCloseable {
  /** A request as the server saw it. */
  public record Hit(String path, Headers headers) {}

  public final List<Hit> hits = new CopyOnWriteArrayList<>();
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private volatile HttpHandler otherwise = exchange -> send(exchange, 404, "text/html", "");

  public LoopbackSite() {
    this(null);
  }

  /** A site on https, with a certificate of its own that is written to this file. */
  public static LoopbackSite secure(Path pem) throws Exception {
    Path store = pem.resolveSibling("keys.p12");
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    new ProcessBuilder(
            keytool,
            "-genkeypair",
            "-keyalg",
            "EC",
            "-alias",
            "a",
            "-dname",
            "CN=test",
            "-ext",
            "san=ip:127.0.0.1",
            "-storepass",
            "secret",
            "-keystore",
            store.toString())
        .start()
        .waitFor();
    KeyStore keys = KeyStore.getInstance(store.toFile(), "secret".toCharArray());
    Files.writeString(
        pem,
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(keys.getCertificate("a").getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(keys, "secret".toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    return new LoopbackSite(tls);
  }

  private LoopbackSite(SSLContext tls) {
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    try {
      server = tls == null ? HttpServer.create(address, 0) : HttpsServer.create(address, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (server instanceof HttpsServer secure) {
      secure.setHttpsConfigurator(new HttpsConfigurator(tls));
    }
    server.setExecutor(threads);
    server.createContext(
        "/",
        exchange -> {
          hits.add(new Hit(exchange.getRequestURI().toString(), exchange.getRequestHeaders()));
          handlers.getOrDefault(exchange.getRequestURI().getPath(), otherwise).handle(exchange);
        });
    server.start();
  }

  public String url(String path) {
    return (server instanceof HttpsServer ? "https" : "http")
        + "://127.0.0.1:"
        + server.getAddress().getPort()
        + path;
  }

  public List<String> paths() {
    return hits.stream().map(Hit::path).toList();
  }

  public LoopbackSite on(String path, HttpHandler handler) {
    handlers.put(path, handler);
    return this;
  }

  public LoopbackSite otherwise(HttpHandler handler) {
    otherwise = handler;
    return this;
  }

  public LoopbackSite file(String path, String type, String body) {
    return on(path, exchange -> send(exchange, 200, type, body));
  }

  public LoopbackSite html(String path, String html) {
    return file(path, "text/html; charset=utf-8", html);
  }

  /** A page whose text is its path. */
  public LoopbackSite page(String path, String... links) {
    return html(path, "<p>" + path + "</p>" + links(links));
  }

  public static String links(String... links) {
    return Arrays.stream(links).map(l -> "<a href='" + l + "'></a>").collect(Collectors.joining());
  }

  public LoopbackSite redirect(String path, String location) {
    return on(
        path,
        exchange -> {
          exchange.getResponseHeaders().add("Location", location);
          send(exchange, 302, "text/html", "");
        });
  }

  /** Serves a folder's files, as a static host does. */
  public LoopbackSite folder(Path root, UnaryOperator<String> edit) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = "/" + root.relativize(file).toString().replace('\\', '/');
        String html = edit.apply(Files.readString(file));
        html(path, html).html(path.replaceFirst("index\\.html$", ""), html);
      }
    }
    return this;
  }

  /** Serves whatever a folder holds at the time, under a path prefix and these headers. */
  public LoopbackSite files(String prefix, Path root, Map<String, String> headers) {
    Map<String, String> types =
        Map.of("js", "text/javascript", "css", "text/css", "json", "application/json");
    return otherwise(
        exchange -> {
          String path = exchange.getRequestURI().getPath().replaceFirst("/$", "/index.html");
          Path file =
              root.resolve(path.startsWith(prefix) ? path.substring(prefix.length()) : "none");
          headers.forEach(exchange.getResponseHeaders()::add);
          boolean exists = Files.isRegularFile(file);
          send(
              exchange,
              exists ? 200 : 404,
              types.getOrDefault(path.replaceFirst(".*\\.", ""), "text/html"),
              exists ? Files.readAllBytes(file) : new byte[0]);
        });
  }

  public static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    send(exchange, status, type, body.getBytes(UTF_8));
  }

  public static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().add("Content-Type", type);
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  public static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
