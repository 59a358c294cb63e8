package io.htmlrecords.index.internal.algolia;

import static com.google.common.base.Preconditions.checkArgument;
import static io.htmlrecords.index.internal.algolia.AlgoliaApi.path;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.DraftNames;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One index at Algolia.
 *
 * @param temporaryName how the name of a draft begins
 */
public record AlgoliaIndex(AlgoliaApi api, String name, String temporaryName) implements Backend {
  @Override
  public Engine publishing(
      @Nullable String format, @Nullable String temporary, Consumer<String> warnings) {
    checkArgument(
        !"typesense".equals(format) && !"meilisearch".equals(format),
        "These records are for %s; Algolia needs another format, such as docsearch",
        format);
    return new AlgoliaIndex(api, name, requireNonNullElse(temporary, temporaryName));
  }

  @Override
  public int count() throws IOException {
    return census(name).path("nbHits").asInt();
  }

  /** An answer that counts every record, or a missing node if there is no such index. */
  private JsonNode census(String index) throws IOException {
    ObjectNode query = Json.object().put("query", "").put("hitsPerPage", 0);
    query.put("distinct", false).put("enableRules", false).put("analytics", false);
    try {
      return api.post(path(index, "/query"), Map.of(), query);
    } catch (AlgoliaApi.StatusException e) {
      if (e.status == 404) {
        return MissingNode.getInstance();
      }
      throw e;
    }
  }

  @Override
  public void read(Consumer<ObjectNode> records) throws IOException {
    ObjectNode request = Json.object().put("hitsPerPage", 1000);
    request.putArray("attributesToRetrieve").add("*");
    while (true) {
      JsonNode page = api.post(path(name, "/browse"), Map.of(), request);
      page.path("hits").forEach(hit -> records.accept(AlgoliaQueries.asPublished(hit)));
      if (!page.hasNonNull("cursor")) {
        return;
      }
      request.set("cursor", page.get("cursor"));
    }
  }

  @Override
  public Draft draft(IndexSettings settings) throws IOException {
    DraftNames names = new DraftNames(temporaryName);
    try {
      for (JsonNode index : api.get("1/indexes").path("items")) {
        // A killed run leaves its temporary index, which counts against the plan's limit.
        if (names.isAbandoned(index.path("name").asText())) {
          deleteQuietly(index.path("name").asText());
        }
      }
    } catch (IOException mayNotList) {
      // Tidying is optional, and so is the permission for it.
    }
    return new Temporary(names.next()).prepared(settings);
  }

  @Override
  public Optional<Edit> edit(IndexSettings settings) throws IOException {
    List<JsonNode> tasks = sendSynonymsAndRules(name, settings);
    JsonNode current = api.get(path(name, "/settings"));
    if (settings.settings().properties().stream()
        .anyMatch(s -> !s.getValue().equals(current.get(s.getKey())))) {
      tasks.add(api.put(path(name, "/settings"), settings.settings()));
    }
    awaitAll(name, tasks);
    return Optional.of(
        new Edit() {
          @Override
          public void put(List<ObjectNode> batch) throws IOException {
            api.await(name, send(name, "updateObject", batch));
          }

          @Override
          public void remove(List<String> ids) throws IOException {
            api.await(
                name,
                send(
                    name,
                    "deleteObject",
                    ids.stream().map(id -> Json.object().put("objectID", id)).toList()));
          }
        });
  }

  private JsonNode send(String index, String action, List<ObjectNode> batch) throws IOException {
    ObjectNode body = Json.object();
    ArrayNode requests = body.putArray("requests");
    batch.forEach(record -> requests.addObject().put("action", action).set("body", record));
    return api.post(path(index, "/batch"), Map.of(), body);
  }

  private List<JsonNode> sendSynonymsAndRules(String index, IndexSettings settings)
      throws IOException {
    List<JsonNode> tasks = new ArrayList<>();
    JsonNode json = settings.toJson();
    if (!json.path("synonyms").isEmpty()) {
      Map<String, Object> replacing = Map.of("replaceExistingSynonyms", true);
      tasks.add(api.post(path(index, "/synonyms/batch"), replacing, json.path("synonyms")));
    }
    if (!json.path("rules").isEmpty()) {
      tasks.add(
          api.post(
              path(index, "/rules/batch"), Map.of("clearExistingRules", true), json.path("rules")));
    }
    return tasks;
  }

  private void awaitAll(String index, List<JsonNode> tasks) throws IOException {
    for (JsonNode task : tasks) {
      api.await(index, task);
    }
  }

  private void deleteQuietly(String temporary) {
    try {
      api.delete(path(temporary, ""));
    } catch (IOException e) {
      // A later run tidies it away, and the first failure is the one worth reporting.
    }
  }

  @Override
  public Answer answer(Query query) throws IOException {
    return query.asksNothing()
        ? Answer.of(query, List.of(), 0, Map.of())
        : AlgoliaQueries.run(api, List.of(name), List.of(query)).get(0);
  }

  @Override
  public String toString() {
    return name;
  }

  private final class Temporary implements Draft {
    private final String index;
    private final List<JsonNode> tasks = new ArrayList<>();
    private int sent;
    private boolean isMoved;

    Temporary(String index) {
      this.index = index;
    }

    Draft prepared(IndexSettings settings) throws IOException {
      try {
        if (!census(name).isMissingNode()) {
          ObjectNode copy = Json.object().put("operation", "copy").put("destination", index);
          ArrayNode scope = copy.putArray("scope").add("rules");
          if (settings.synonyms().isEmpty()) {
            scope.add("synonyms");
          }
          // Like Algolia's own helpers, this waits under the temporary name.
          api.await(index, api.post(path(name, "/operation"), Map.of(), copy));
        }
        tasks.add(api.put(path(index, "/settings"), settings.settings()));
        tasks.addAll(sendSynonymsAndRules(index, settings));
        return this;
      } catch (IOException | RuntimeException e) {
        close();
        throw e;
      }
    }

    @Override
    public void add(List<ObjectNode> batch) throws IOException {
      tasks.add(send(index, "updateObject", batch));
      sent += batch.size();
    }

    @Override
    public int count() throws IOException {
      awaitAll(index, tasks);
      JsonNode census = census(index);
      // Algolia only estimates the count of a large index.
      return census.path("exhaustiveNbHits").asBoolean(true) ? census.path("nbHits").asInt() : sent;
    }

    @Override
    public void commit() throws IOException {
      ObjectNode move = Json.object().put("operation", "move").put("destination", name);
      api.await(index, api.post(path(index, "/operation"), Map.of(), move));
      isMoved = true;
    }

    @Override
    public void close() {
      if (!isMoved) {
        deleteQuietly(index);
      }
    }
  }
}
