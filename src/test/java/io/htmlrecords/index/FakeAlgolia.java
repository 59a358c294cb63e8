package io.htmlrecords.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import com.google.common.collect.Streams;
import com.sun.net.httpserver.HttpExchange;
import io.htmlrecords.LoopbackSite;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The documented part of Algolia's REST API. A write takes effect only once its task is polled. */
public final class FakeAlgolia implements AutoCloseable {
  public static final String KEY = "secret-key";

  /** One index's state. */
  public static final class Index {
    public final Map<String, JsonNode> records = new TreeMap<>();
    public final Map<String, JsonNode> rules = new TreeMap<>();
    public final Map<String, JsonNode> synonyms = new TreeMap<>();
    public final ObjectNode settings = MAPPER.createObjectNode();
  }

  /** A request, such as {@code POST batch}. */
  public record Call(String step, String index, JsonNode body) {}

  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final int BROWSE_PAGE = 2;

  public final Map<String, Index> indexes = new ConcurrentHashMap<>();
  public final List<Call> calls = new CopyOnWriteArrayList<>();

  /** Gives the status to fail a call with: 0 for none, -1 to drop the connection. */
  public volatile ToIntFunction<Call> fault = call -> 0;

  private final LoopbackSite server = new LoopbackSite().otherwise(this::handle);
  private final List<Runnable> tasks = new ArrayList<>();
  private int published;

  public URI host() {
    return URI.create(server.url(""));
  }

  public Index index(String name) {
    return indexes.computeIfAbsent(name, key -> new Index());
  }

  private void handle(HttpExchange exchange) throws IOException {
    List<String> path = Splitter.on('/').splitToList(exchange.getRequestURI().getPath());
    JsonNode body = MAPPER.readTree(exchange.getRequestBody());
    String resource = path.size() > 4 ? body.path("operation").asText(path.get(4)) : "index";
    Call call =
        new Call(
            exchange.getRequestMethod() + " " + resource, path.size() > 3 ? path.get(3) : "", body);
    calls.add(call);
    String key = exchange.getRequestHeaders().getFirst("x-algolia-api-key");
    int status = KEY.equals(key) ? fault.applyAsInt(call) : 403;
    if (status < 0) {
      throw new IOException("drops the connection");
    }
    status = status == 0 && isMalformed(call) ? 400 : status;
    JsonNode answer =
        status == 0
            ? answer(
                call,
                path.get(path.size() - 1),
                String.valueOf(exchange.getRequestURI().getQuery()))
            : null;
    if (answer == null) {
      answer = MAPPER.createObjectNode().put("message", "Refused for " + key);
      status = status == 0 ? 404 : status;
    }
    LoopbackSite.send(exchange, status == 0 ? 200 : status, "application/json", answer.toString());
  }

  private synchronized JsonNode answer(Call call, String last, String flags) {
    String name = call.index();
    JsonNode body = call.body();
    Index index = indexes.get(name);
    ObjectNode answer = MAPPER.createObjectNode();
    return switch (call.step()) {
      case "GET index" -> {
        indexes.keySet().forEach(each -> answer.withArray("items").addObject().put("name", each));
        yield answer;
      }
      case "GET task" -> answer.put("status", poll(Integer.parseInt(last)));
      case "GET settings" -> index == null ? null : index.settings;
      case "POST query" ->
          index == null ? null : answer.put("nbHits", filtered(index, body).records.size());
      case "POST browse" -> index == null ? null : browse(index, body.path("cursor").asInt());
      case "POST queries" -> {
        for (JsonNode request : body.get("requests")) {
          Index asked = indexes.get(request.get("indexName").asText());
          if (asked == null) {
            yield null;
          }
          answer.withArray("results").add(browse(filtered(asked, request), 0));
        }
        yield answer;
      }
      case "PUT settings" -> task(() -> index(name).settings.setAll((ObjectNode) body));
      case "POST rules" ->
          task(() -> putAll(index(name).rules, body, flags.contains("clearExistingRules=true")));
      case "POST synonyms" ->
          task(
              () ->
                  putAll(
                      index(name).synonyms, body, flags.contains("replaceExistingSynonyms=true")));
      case "POST batch" ->
          task(() -> body.get("requests").forEach(request -> write(index(name), request)));
      case "POST copy" ->
          task(() -> copy(index(name), index(body.get("destination").asText()), body));
      case "POST move" -> task(() -> move(name, body.get("destination").asText()));
      case "DELETE index" -> {
        poll(tasks.size() - 1);
        indexes.remove(name);
        yield task(() -> {});
      }
      default -> null;
    };
  }

  /**
   * What the service refuses: an item without an ID, a record over 100 KB, or another engine's
   * setting.
   */
  private static boolean isMalformed(Call call) {
    JsonNode body = call.body();
    return switch (call.step()) {
      case "POST rules" ->
          Streams.stream(body).anyMatch(rule -> !rule.has("objectID") || !rule.has("consequence"));
      case "POST synonyms" ->
          Streams.stream(body).anyMatch(item -> !item.has("objectID") || !item.has("type"));
      case "POST batch" ->
          Streams.stream(body.get("requests"))
              .map(request -> request.get("body"))
              .anyMatch(record -> !record.has("objectID") || record.toString().length() > 100_000);
      case "PUT settings" ->
          Stream.of("stopWords", "rankingRules", "token_separators").anyMatch(body::has);
      default -> false;
    };
  }

  /**
   * A filter on an attribute that is no facet matches nothing, and of records that are not distinct
   * one counts.
   */
  private static Index filtered(Index index, JsonNode query) {
    Set<String> facets =
        Streams.stream(index.settings.path("attributesForFaceting"))
            .map(facet -> facet.asText().replaceAll("\\w+\\(|\\)", ""))
            .collect(Collectors.toSet());
    String distinct =
        query.path("distinct").asBoolean(index.settings.path("distinct").asBoolean())
            ? index.settings.path("attributeForDistinct").asText()
            : "objectID";
    Set<String> seen = new HashSet<>();
    Index found = new Index();
    index.records.forEach(
        (id, record) -> {
          boolean passes =
              Streams.stream(query.path("facetFilters"))
                  .allMatch(
                      anyOf -> oneOrAll(anyOf).anyMatch(filter -> matches(record, filter, facets)));
          if (passes && seen.add(record.path(distinct).asText(id))) {
            found.records.put(id, record);
          }
        });
    return found;
  }

  private static boolean matches(JsonNode record, String filter, Set<String> facets) {
    String name = filter.substring(0, filter.indexOf(':'));
    String value = filter.substring(name.length() + 1);
    return facets.contains(name)
        && value.startsWith("-")
            != oneOrAll(record.at("/" + name.replace('.', '/')))
                .anyMatch(value.replaceFirst("^-", "")::equalsIgnoreCase);
  }

  private static Stream<String> oneOrAll(JsonNode value) {
    return (value.isArray() ? Streams.stream(value) : Stream.of(value)).map(JsonNode::asText);
  }

  private static void putAll(Map<String, JsonNode> items, JsonNode batch, boolean replaces) {
    if (replaces) {
      items.clear();
    }
    batch.forEach(item -> put(items, item));
  }

  private JsonNode task(Runnable effect) {
    tasks.add(effect);
    return MAPPER.createObjectNode().put("taskID", tasks.size() - 1);
  }

  /** The very first task is still pending when it is first asked about. */
  private String poll(int task) {
    boolean isPending = published == 0;
    while (published <= task) {
      tasks.get(published++).run();
    }
    return isPending ? "notPublished" : "published";
  }

  private static void put(Map<String, JsonNode> items, JsonNode item) {
    items.put(item.get("objectID").asText(), item);
  }

  private static void write(Index index, JsonNode request) {
    if (request.get("action").asText().equals("deleteObject")) {
      index.records.remove(request.at("/body/objectID").asText());
    } else {
      put(index.records, request.get("body"));
    }
  }

  private static void copy(Index from, Index to, JsonNode body) {
    String scope = body.get("scope").toString();
    to.rules.putAll(scope.contains("rules") ? from.rules : Map.of());
    to.synonyms.putAll(scope.contains("synonyms") ? from.synonyms : Map.of());
  }

  private void move(String from, String to) {
    Optional.ofNullable(indexes.remove(from)).ifPresent(index -> indexes.put(to, index));
  }

  private static JsonNode browse(Index index, int from) {
    ObjectNode page = MAPPER.createObjectNode().put("nbHits", index.records.size());
    index.records.values().stream()
        .skip(from)
        .limit(BROWSE_PAGE)
        .forEach(page.putArray("hits")::add);
    return from + BROWSE_PAGE < index.records.size()
        ? page.put("cursor", "" + (from + BROWSE_PAGE))
        : page;
  }

  @Override
  public void close() {
    server.close();
  }
}
