package io.htmlrecords.index.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.primitives.Longs;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** A server's JSON calls. It follows no redirect, so credentials go to this server alone. */
public final class Rest {
  private static final int MOST_TRIES = 6;
  private static final int TRIES_WHEN_FAILING = 3;

  /** Below the limit that nginx has by default. */
  private static final int MOST_BYTES = 950_000;

  private static final Duration LONGEST_CALL = Duration.ofMinutes(5);

  private final String engine;
  private final String base;
  private final Network network;
  private final HttpClient client;
  private final @Nullable String authorization;
  private final List<String> secrets;

  /**
   * Makes the calls of one server.
   *
   * @param secrets what no message may quote
   */
  public Rest(
      String engine,
      String base,
      Network network,
      @Nullable String authorization,
      List<String> secrets) {
    this.engine = engine;
    this.base = base;
    this.network = network;
    this.client = network.client().connectTimeout(Duration.ofSeconds(20)).build();
    this.authorization = authorization;
    this.secrets = List.copyOf(secrets);
  }

  public String url(String path) {
    return base + path;
  }

  /** The answer, or a missing node if the engine, and not some other server, says 404. */
  public JsonNode find(String path) throws IOException {
    HttpResponse<byte[]> reply = send("GET", path, null, true);
    return reply.statusCode() == 404 && new String(reply.body(), UTF_8).contains("index_not_found")
        ? MissingNode.getInstance()
        : parse(path, reply);
  }

  /** A call that is harmless to repeat. Its body is JSON, or the bytes of JSON Lines. */
  public JsonNode call(String method, String path, @Nullable Object body) throws IOException {
    return parse(path, send(method, path, body, true));
  }

  /** A call that is repeated only when the server says that it did nothing. */
  public JsonNode callOnce(String method, String path, Object body) throws IOException {
    return parse(path, send(method, path, body, false));
  }

  private HttpResponse<byte[]> send(
      String method, String path, @Nullable Object body, boolean mayRepeat) throws IOException {
    HttpRequest.Builder request = network.request(URI.create(url(path))).timeout(LONGEST_CALL);
    request.header(
        "Content-Type", body instanceof byte[] ? "application/x-ndjson" : "application/json");
    request.method(
        method,
        body == null
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofByteArray(
                body instanceof byte[] lines ? lines : Json.bytes(body)));
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    for (int tries = 1; ; tries++) {

      try {
        HttpResponse<byte[]> reply =
            client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        int status = reply.statusCode();
        boolean didNothing = status == 429 || status == 503;
        if (tries == MOST_TRIES
            || !(didNothing || (mayRepeat && (status == 502 || status == 504)))) {
          return reply;
        }
        long asked = reply.headers().firstValue("Retry-After").map(Longs::tryParse).orElse(0L);
        pause(1000 * Math.max(0, Math.min(asked, 60)));
      } catch (InterruptedException e) {
        throw interrupted(e);
      } catch (IOException e) {
        if (!mayRepeat || tries >= TRIES_WHEN_FAILING || e instanceof HttpTimeoutException) {
          throw failure(path, Network.describe(e));
        }
      }
      backOff(tries);
    }
  }

  private JsonNode parse(String path, HttpResponse<byte[]> reply) throws IOException {
    String text = new String(reply.body(), UTF_8);
    JsonNode json;
    try {
      json = Json.MAPPER.readTree(text);
    } catch (JsonProcessingException notJson) {
      json = MissingNode.getInstance();
    }
    int status = reply.statusCode();
    if (status / 100 == 2 && json.isObject()) {
      return json;
    }
    String why =
        json.isObject()
            ? reason(json.has("error") ? json.path("error") : json)
            : Jsoup.parse(text).body().text();
    if (status == 413) {
      throw new TooLarge(
          failure(
              path,
              "HTTP 413: a request is over the size limit of the server or of a proxy before it, such as nginx's client_max_body_size"));
    }
    throw failure(
        path,
        "HTTP "
            + status
            + (status == 401 || status == 403
                ? " (check the credentials, and what they allow)"
                : "")
            + (why.isEmpty() ? "" : ": " + why));
  }

  private static final class TooLarge extends IOException {
    private static final long serialVersionUID = 1L;

    TooLarge(IOException described) {
      super(described.getMessage());
    }
  }

  /** Sends some items in one request. */
  public interface Sender {
    void send(List<byte[]> items) throws IOException;
  }

  /** Halves the items until each request is small enough for any usual proxy, and for this one. */
  public static void inParts(List<byte[]> items, Sender sender) throws IOException {
    if (items.size() == 1 || items.stream().mapToLong(item -> item.length).sum() <= MOST_BYTES) {
      try {
        sender.send(items);
        return;
      } catch (TooLarge e) {
        if (items.size() == 1) {
          throw e;
        }
      }
    }
    inParts(items.subList(0, items.size() / 2), sender);
    inParts(items.subList(items.size() / 2, items.size()), sender);
  }

  /** The words of either engine's error. */
  public static String reason(JsonNode error) {
    List<String> reasons = error.findValuesAsText(error.has("message") ? "message" : "reason");
    return reasons.isEmpty()
        ? error.toString()
        : reasons.stream().distinct().collect(Collectors.joining(": "));
  }

  /** It keeps no cause: a server may quote a secret. */
  public IOException failure(String path, String why) {
    String safe = why;
    for (String secret : secrets) {
      safe = safe.replace(secret, "***");
    }
    return new IOException(
        engine
            + " failed at "
            + url(path.replaceFirst("\\?.*", ""))
            + ": "
            + Words.printable(Words.clip(safe, 600)));
  }

  /** Waits longer after each try, and says whether another is worth it. */
  public boolean backOff(int tries) throws InterruptedIOException {
    if (tries < MOST_TRIES) {
      pause(125L << tries);
    }
    return tries < MOST_TRIES;
  }

  public void pause(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private InterruptedIOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    InterruptedIOException interrupted =
        new InterruptedIOException("Interrupted while waiting for " + engine);
    interrupted.initCause(cause);
    return interrupted;
  }
}
