package io.htmlrecords.index;

import static io.htmlrecords.index.Samples.numbered;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.htmlrecords.LoopbackSite;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;

/**
 * A real server behind a proxy that can fail any call, with a fresh index of 20 old records for
 * each test.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ProxiedServer {
  /** What the proxy does with a call. */
  enum Fault {
    NONE,
    REFUSED,
    UNAVAILABLE,
    THROTTLED,
    CUT_OFF,
    ANSWER_LOST,
    RECORD_SPOILT,
    RECORD_DROPPED,
    RECORDS_THROTTLED,
    TOO_LARGE
  }

  final String engine;
  private final AtomicInteger tests = new AtomicInteger();
  final List<String> batches = new CopyOnWriteArrayList<>();
  RealServer server;
  private LoopbackSite proxy;
  volatile Function<String, Fault> faults;
  String name;
  SearchIndex index;

  ProxiedServer(String engine) {
    this.engine = engine;
  }

  @BeforeAll
  void start() throws Exception {
    server = new RealServer(engine);
    proxy = new LoopbackSite().otherwise(this::forward);
  }

  @AfterAll
  void stop() throws IOException {
    if (server != null) {
      proxy.close();
      server.close();
    }
  }

  @BeforeEach
  void publishTheOldRecords() throws IOException {
    faults = step -> Fault.NONE;
    name = "docs" + tests.incrementAndGet() + "x";
    index = RealServer.open(engine, URI.create(proxy.url("/")), name).build();
    index.publish(Publication.builder(numbered(20, "old")).build());
    batches.clear();
  }

  private void forward(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().toString().substring(1);
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String step =
        path.matches(".*(_bulk.*|/documents|delete-batch)")
            ? "batch"
            : path.matches("_aliases|swap-indexes") ? "swap" : "other";
    if (step.equals("batch")) {
      batches.add(body);
    }
    Fault fault = faults.apply(step);
    switch (fault) {
      case REFUSED, UNAVAILABLE, THROTTLED ->
          LoopbackSite.send(
              exchange,
              fault == Fault.REFUSED ? 400 : fault == Fault.THROTTLED ? 429 : 503,
              "text/plain",
              "no");
      case TOO_LARGE ->
          LoopbackSite.send(
              exchange, 413, "text/html", "<html>\r\n<h1>413 Request Entity Too Large</h1>\r\n");
      case CUT_OFF -> exchange.close();
      case RECORDS_THROTTLED ->
          LoopbackSite.send(
              exchange,
              200,
              "application/json",
              "{\"errors\": true, \"items\": "
                  + Collections.nCopies(
                      (int) body.lines().count() / 2,
                      "{\"index\": {\"status\": 429, \"error\": {}}}")
                  + "}");
      default -> {
        if (fault == Fault.RECORD_SPOILT) {
          body =
              body.replaceFirst("\"level\":7", "\"level\":\"x\"")
                  .replaceFirst("_id\":\"\\d+\"}\n\\z", "_id\":\"not legal\"}\n");
        } else if (fault == Fault.RECORD_DROPPED) {
          body = body.replace("_id\":\"1001\"", "_id\":\"1002\"");
        }
        HttpResponse<byte[]> reply =
            server.send(
                exchange.getRequestMethod(),
                path,
                exchange.getRequestHeaders().getFirst("Content-Type"),
                body.getBytes(UTF_8));
        LoopbackSite.send(
            exchange,
            fault == Fault.ANSWER_LOST ? 502 : reply.statusCode(),
            "application/json",
            reply.body());
      }
    }
  }

  int count(String word) throws IOException {
    return RealServer.open(engine, server.url, name)
        .build()
        .search(SearchQuery.of(word).withLimit(1000))
        .hits()
        .size();
  }

  List<String> urls(SearchQuery query) throws IOException {
    return index.search(query).hits().stream().map(Hit::url).toList();
  }
}
