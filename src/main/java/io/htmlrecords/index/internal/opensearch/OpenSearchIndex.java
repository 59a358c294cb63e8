package io.htmlrecords.index.internal.opensearch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import com.google.common.primitives.Bytes;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.DraftNames;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.remote.Envelope;
import io.htmlrecords.index.internal.remote.Rest;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An alias, and the index behind it. Publishing builds another index and moves the alias. */
public record OpenSearchIndex(Rest rest, String alias, Consumer<String> warnings)
    implements Backend {
  @Override
  public Engine publishing(
      @Nullable String format, @Nullable String temporaryName, Consumer<String> listener) {
    return new OpenSearchIndex(rest, alias, listener);
  }

  @Override
  public int count() throws IOException {
    return live().isEmpty() ? 0 : countOf(alias);
  }

  /** The mappings of the indexes behind the alias, by name. */
  private JsonNode live() throws IOException {
    JsonNode indexes = rest.find(alias + "/_mapping");
    if (indexes.has(alias)
        || Json.values(indexes).anyMatch(index -> Mapping.stampOf(index).isEmpty())) {
      throw Envelope.notOurs(this);
    }
    return indexes;
  }

  private int countOf(String index) throws IOException {
    return whole(index + "/_count", null).path("count").asInt();
  }

  /** A search answers 200 even when some of its shards fail. */
  private JsonNode whole(String path, @Nullable JsonNode body) throws IOException {
    JsonNode answer = rest.call("POST", path, body);
    if (answer.at("/_shards/failed").asInt() > 0 || answer.path("timed_out").asBoolean()) {
      throw rest.failure(path, "the answer is partial: " + Rest.reason(answer.path("_shards")));
    }
    return answer;
  }

  @Override
  public void read(Consumer<ObjectNode> records) throws IOException {
    JsonNode page =
        whole(alias + "/_search?scroll=5m", Json.object().put("size", 1000).put("sort", "_doc"));
    ObjectNode scroll = Json.object();
    while (!page.at("/hits/hits").isEmpty()) {
      page.at("/hits/hits").forEach(hit -> records.accept(Envelope.open(hit.path("_source"))));
      scroll.set("scroll_id", page.path("_scroll_id"));
      page = rest.callOnce("POST", "_search/scroll", scroll.deepCopy().put("scroll", "5m"));
    }
    deleteQuietly("_search/scroll", scroll);
  }

  @Override
  public Draft draft(IndexSettings settings) throws IOException {
    Aside draft = new Aside(new Mapping(settings));
    rest.callOnce("PUT", draft.index, draft.mapping.body());
    return draft;
  }

  @Override
  public Optional<Edit> edit(IndexSettings settings) throws IOException {
    Mapping mapping = new Mapping(settings);
    JsonNode live = live();
    if (live.size() != 1 || !mapping.made(live.iterator().next())) {
      return Optional.empty();
    }
    String path = alias + "/_bulk?refresh=true&require_alias=true";
    return Optional.of(
        new Edit() {
          @Override
          public void put(List<ObjectNode> batch) throws IOException {
            bulk(path, batch.stream().map(record -> indexing(mapping, record)).toList());
          }

          @Override
          public void remove(List<String> ids) throws IOException {
            bulk(path, ids.stream().map(id -> action("delete", id)).toList());
          }
        });
  }

  private static byte[] indexing(Mapping mapping, ObjectNode record) {
    return Bytes.concat(
        action("index", record.path("objectID").asText()),
        Json.bytes(mapping.document(record)),
        new byte[] {'\n'});
  }

  private static byte[] action(String name, String objectID) {
    return "{\"%s\":{\"_id\":\"%s\"}}\n".formatted(name, Envelope.id(objectID)).getBytes(UTF_8);
  }

  private void bulk(String path, List<byte[]> actions) throws IOException {
    Rest.inParts(actions, some -> send(path, some));
  }

  /** The reply is a 200 even when items fail. Those that were throttled are sent again. */
  private void send(String path, List<byte[]> actions) throws IOException {
    List<byte[]> left = actions;
    for (int tries = 1; !left.isEmpty(); tries++) {
      JsonNode items =
          rest.call("POST", path, Bytes.concat(left.toArray(byte[][]::new))).path("items");
      if (items.size() != left.size()) {
        throw rest.failure(
            path, "it answered for " + items.size() + " of " + left.size() + " records");
      }
      List<byte[]> throttled = new ArrayList<>();
      String why = "";
      for (int i = 0; i < items.size(); i++) {
        JsonNode item = items.path(i).path(items.path(i).has("delete") ? "delete" : "index");
        if (item.path("status").asInt() == 429) {
          throttled.add(left.get(i));
          why = Rest.reason(item.path("error"));
        } else if (item.has("error")) {
          throw rest.failure(
              path, "record " + item.path("_id").asText() + ": " + Rest.reason(item.path("error")));
        }
      }
      if (!throttled.isEmpty() && !rest.backOff(tries)) {
        throw rest.failure(
            path, "it kept refusing " + Words.count(throttled.size(), "record") + ": " + why);
      }
      left = throttled;
    }
  }

  private void deleteQuietly(String path, @Nullable JsonNode body) {
    try {
      rest.call("DELETE", path, body);
    } catch (IOException e) {
      // It expires or is tidied later, and an earlier failure is the one worth reporting.
    }
  }

  @Override
  public Answer answer(Query query) throws IOException {
    JsonNode answer = whole(alias + "/_search", SearchBody.of(query, false));
    if (answer.at("/aggregations/sections/value").asInt() == 0 && !query.text().isBlank()) {
      answer = whole(alias + "/_search", SearchBody.of(query, true));
    }
    Map<String, Integer> filters = new LinkedHashMap<>();
    answer
        .path("aggregations")
        .forEach(
            facet ->
                facet
                    .path("buckets")
                    .forEach(
                        bucket ->
                            filters.put(
                                bucket.path("key").asText(), bucket.path("doc_count").asInt())));
    return Answer.of(
        query,
        Json.values(answer.at("/hits/hits"))
            .map(hit -> Envelope.open(hit.path("_source")))
            .toList(),
        query.wantsHits() ? answer.at("/aggregations/sections/value").asInt() : 0,
        Envelope.facets(query, filters));
  }

  @Override
  public String toString() {
    return rest.url(alias);
  }

  private final class Aside implements Draft {
    private final DraftNames names = new DraftNames(alias + "_html_records");
    private final String index = names.next();
    private final Mapping mapping;
    private boolean mayBeLive;

    Aside(Mapping mapping) {
      this.mapping = mapping;
    }

    @Override
    public void add(List<ObjectNode> batch) throws IOException {
      bulk(index + "/_bulk", batch.stream().map(record -> indexing(mapping, record)).toList());
    }

    @Override
    public int count() throws IOException {
      // A bulk call creates a missing index, without the mapping.
      if (!mapping.made(rest.find(index + "/_mapping").path(index))) {
        throw rest.failure(index, "it was deleted, perhaps by a later run");
      }
      whole(index + "/_refresh", null);
      return countOf(index);
    }

    /**
     * One request moves the live index's aliases and deletes our earlier indexes, so no run comes
     * between.
     */
    @Override
    public void commit() throws IOException {
      JsonNode live = live();
      ObjectNode body = Json.object();
      ArrayNode actions = body.putArray("actions");
      actions.addObject().putObject("add").put("index", index).put("alias", alias);
      JsonNode ours = rest.call("GET", names.prefix() + "_*", null);
      JsonNode given = ours.path(index).path("aliases");
      Set<String> holders = Sets.newHashSet(live.fieldNames());
      for (Map.Entry<String, JsonNode> other : ours.properties()) {
        String name = other.getKey();
        if (Mapping.stampOf(other.getValue()).isEmpty()
            || !(holders.contains(name) || names.precedes(name, index))) {
          continue;
        }
        // A template gives each of our indexes its aliases.
        ObjectNode more =
            other
                .getValue()
                .withObject("/aliases")
                .deepCopy()
                .remove(
                    ImmutableList.<String>builder().add(alias).addAll(given.fieldNames()).build());
        if (holders.remove(name)) {
          more.properties()
              .forEach(
                  own ->
                      actions
                          .addObject()
                          .putObject("add")
                          .<ObjectNode>setAll((ObjectNode) own.getValue())
                          .put("index", index)
                          .put("alias", own.getKey()));
        } else if (!more.isEmpty()) {
          warnings.accept(
              "The earlier index "
                  + name
                  + " is kept for its alias "
                  + Joiner.on(", ").join(more.fieldNames()));
          continue;
        }
        actions.addObject().putObject("remove_index").put("index", name);
      }
      holders.forEach(
          name -> actions.addObject().putObject("remove").put("index", name).put("alias", alias));
      mayBeLive = true;
      if (!rest.callOnce("POST", "_aliases", body).path("acknowledged").asBoolean()) {
        throw rest.failure("_aliases", "the swap was not acknowledged");
      }
    }

    @Override
    public void close() {
      if (!mayBeLive) {
        deleteQuietly(index, null);
      }
    }
  }
}
