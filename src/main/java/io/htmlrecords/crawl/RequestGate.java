package io.htmlrecords.crawl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Sees each of the browser's requests before it leaves, over the DevTools protocol. WebDriver alone
 * could send credentials only to every host or to none, and could not stop a navigation.
 */
final class RequestGate implements WebSocket.Listener {
  private static final int SETUP_COMMANDS = 3;

  private final Credentials credentials;
  private final CompletableFuture<Void> enabled = new CompletableFuture<>();
  private final StringBuilder message = new StringBuilder();
  private final Set<String> open = ConcurrentHashMap.newKeySet();
  private final WebSocket socket;
  private volatile Predicate<String> mayNavigate = url -> false;
  private volatile @Nullable String refused;
  private CompletableFuture<?> lastSent = CompletableFuture.completedFuture(null);
  private int lastId;

  RequestGate(URI page, Credentials credentials) throws IOException {
    this.credentials = credentials;
    try {
      socket =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .build()
              .newWebSocketBuilder()
              .buildAsync(page, this)
              .get(30, TimeUnit.SECONDS);
      send("Network.enable", Json.object());
      // A service worker's requests would not come by here.
      send("Network.setBypassServiceWorker", Json.object().put("bypass", true));
      send("Fetch.enable", Json.object());
      enabled.get(30, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException("its DevTools did not answer", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  void reset(Predicate<String> mayNavigate) {
    this.mayNavigate = mayNavigate;
    refused = null;
    open.clear();
  }

  boolean isIdle() {
    return open.isEmpty();
  }

  /** The last navigation that was stopped, or null. */
  @Nullable String refused() {
    return refused;
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    message.append(part);
    if (last) {
      handle(Json.parse(message.toString()));
      message.setLength(0);
    }
    from.request(1);
    return null;
  }

  private void handle(JsonNode event) {
    if (event.path("id").asInt() == SETUP_COMMANDS) {
      enabled.complete(null);
    }
    JsonNode params = event.path("params");
    String id = params.path("requestId").asText();
    switch (event.path("method").asText()) {
      case "Network.requestWillBeSent" -> open.add(id);
      case "Network.loadingFinished", "Network.loadingFailed" -> open.remove(id);
      case "Fetch.requestPaused" -> decide(id, params);
      default -> {}
    }
  }

  private void decide(String id, JsonNode params) {
    String url = params.at("/request/url").asText();
    ObjectNode answer = Json.object().put("requestId", id);
    if (params.path("resourceType").asText().equals("Document") && !mayNavigate.test(url)) {
      refused = url;
      send("Fetch.failRequest", answer.put("errorReason", "BlockedByClient"));
      return;
    }
    Map<String, String> secrets = credentials.headersFor(url);
    if (!secrets.isEmpty()) {
      // These hold for this hop alone: a redirect is paused again.
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      params
          .at("/request/headers")
          .properties()
          .forEach(h -> headers.put(h.getKey(), h.getValue().asText()));
      headers.putAll(secrets);
      ArrayNode list = answer.putArray("headers");
      headers.forEach((name, value) -> list.addObject().put("name", name).put("value", value));
    }
    send("Fetch.continueRequest", answer);
  }

  /** A socket takes one message at a time. */
  private synchronized void send(String method, ObjectNode params) {
    String text =
        Json.object().put("id", ++lastId).put("method", method).set("params", params).toString();
    lastSent = lastSent.thenCompose(sent -> socket.sendText(text, true));
  }

  void close() {
    socket.abort();
  }
}
