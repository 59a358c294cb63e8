package io.htmlrecords.index.internal.meilisearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.internal.EngineSettings;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.DraftNames;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.remote.Envelope;
import io.htmlrecords.index.internal.remote.Rest;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One index of Meilisearch. Each write is a task, which may fail long after it was accepted. */
public record MeilisearchIndex(Rest rest, String name) implements Backend {
  /** It also marks an index as ours. */
  private static final String PRIMARY_KEY = Envelope.ID_KEY;

  private static final Duration LONGEST_TASK = Duration.ofHours(2);
  private static final int PAGE = 1000;
  private static final String SETTINGS =
      """
      {"searchableAttributes": ["html_records.names", "html_records.title", "html_records.text", "html_records.parents"],
       "rankingRules": ["words", "typo", "proximity", "attribute", "exactness", "html_records.page_rank:desc",
         "html_records.level:asc", "html_records.position:asc"],
       "distinctAttribute": "html_records.section",
       "faceting": {"maxValuesPerFacet": 5000, "sortFacetValuesBy": {"*": "count"}}}""";

  private static String path(String index, String rest) {
    return "indexes/" + index + rest;
  }

  @Override
  public int count() throws IOException {
    JsonNode index = rest.find(path(name, ""));
    int count = index.isMissingNode() ? 0 : countOf(name);
    if (count > 0 && !isOurs(index)) {
      throw Envelope.notOurs(this);
    }
    return count;
  }

  private static boolean isOurs(JsonNode index) {
    return index.path("primaryKey").asText().equals(PRIMARY_KEY);
  }

  private int countOf(String index) throws IOException {
    return rest.call("GET", path(index, "/documents?limit=0"), null).path("total").asInt();
  }

  @Override
  public void read(Consumer<ObjectNode> records) throws IOException {
    for (int offset = 0, size = PAGE; size == PAGE; offset += size) {
      JsonNode page =
          rest.call("GET", path(name, "/documents?limit=" + PAGE + "&offset=" + offset), null)
              .path("results");
      page.forEach(document -> records.accept(Envelope.open(document)));
      size = page.size();
    }
  }

  @Override
  public Draft draft(IndexSettings settings) throws IOException {
    Aside draft = new Aside();
    try {
      await(create(draft.index));
      configure(draft.index, settings);
      return draft;
    } catch (IOException e) {
      draft.close();
      throw e;
    }
  }

  private JsonNode create(String index) throws IOException {
    return rest.callOnce(
        "POST", "indexes", Json.object().put("uid", index).put("primaryKey", PRIMARY_KEY));
  }

  private void configure(String index, IndexSettings custom) throws IOException {
    ObjectNode settings =
        Json.parseObject(SETTINGS)
            .setAll(EngineSettings.forMeilisearch(custom.settings(), custom.synonyms()));
    settings.withArray("filterableAttributes").add(Envelope.FILTERS);
    await(rest.call("PATCH", path(index, "/settings"), settings));
  }

  @Override
  public Optional<Edit> edit(IndexSettings settings) throws IOException {
    configure(name, settings);
    return Optional.of(
        new Edit() {
          @Override
          public void put(List<ObjectNode> batch) throws IOException {
            await(send(name, batch));
          }

          @Override
          public void remove(List<String> ids) throws IOException {
            await(
                rest.call(
                    "POST",
                    path(name, "/documents/delete-batch"),
                    ids.stream().map(Envelope::id).toList()));
          }
        });
  }

  private JsonNode send(String index, List<ObjectNode> batch) throws IOException {
    return rest.call(
        "POST",
        path(index, "/documents"),
        batch.stream()
            .map(
                record ->
                    Envelope.of(record, text -> text)
                        .put(PRIMARY_KEY, Envelope.id(record.path("objectID").asText())))
            .toList());
  }

  private void await(JsonNode accepted) throws IOException {
    String path = "tasks/" + accepted.path("taskUid").asText("none");
    long deadline = System.nanoTime() + LONGEST_TASK.toNanos();
    for (int tries = 1; System.nanoTime() - deadline < 0; tries++) {
      JsonNode task = rest.call("GET", path, null);
      String status = task.path("status").asText();
      if (status.equals("succeeded")) {
        return;
      }
      if (!status.equals("enqueued") && !status.equals("processing")) {
        throw rest.failure(path, "the task is " + status + ": " + Rest.reason(task.path("error")));
      }
      rest.pause(Math.min(20L * tries, 2000));
    }
    throw rest.failure(path, "the task did not end in two hours");
  }

  @Override
  public Answer answer(Query query) throws IOException {
    // Quotes would make a phrase, and a minus would leave a word out.
    String words =
        QueryWords.clip(query.text()).replace('"', ' ').replaceAll("(?<![\\p{L}\\p{N}])-+", " ");
    boolean hasNoWords = !query.text().isBlank() && Tokens.terms(words).isEmpty();
    if (hasNoWords) {
      return Answer.of(query, List.of(), 0, Envelope.facets(query, Map.of()));
    }
    ObjectNode body =
        Json.object()
            .put("q", words)
            .put("offset", query.offset())
            .put("limit", query.wantsHits() ? query.limit() : 0);
    for (List<Query.Condition> anyOf : query.filters()) {
      ArrayNode conditions = body.withArray("filter").addArray();
      anyOf.forEach(
          c ->
              conditions.add(
                  Envelope.FILTERS
                      + (c.isNegated() ? " != \"" : " = \"")
                      + Envelope.filter(c.field(), c.value())
                      + '"'));
    }
    if (!query.facets().isEmpty()) {
      body.putArray("facets").add(Envelope.FILTERS);
    }
    JsonNode answer = rest.call("POST", path(name, "/search"), body);
    Map<String, Integer> filters = new LinkedHashMap<>();
    answer
        .path("facetDistribution")
        .path(Envelope.FILTERS)
        .properties()
        .forEach(count -> filters.put(count.getKey(), count.getValue().asInt()));
    return Answer.of(
        query,
        Json.values(answer.path("hits")).map(Envelope::open).toList(),
        query.wantsHits() ? answer.path("estimatedTotalHits").asInt() : 0,
        Envelope.facets(query, filters));
  }

  @Override
  public String toString() {
    return rest.url(name);
  }

  private final class Aside implements Draft {
    private final DraftNames names = new DraftNames(name + "_html_records");
    private final String index = names.next();
    private final List<JsonNode> tasks = new ArrayList<>();
    private boolean isLive;

    @Override
    public void add(List<ObjectNode> batch) throws IOException {
      tasks.add(send(index, batch));
    }

    @Override
    public int count() throws IOException {
      for (JsonNode task : tasks) {
        await(task);
      }
      // Adding documents creates a missing index, without the settings.
      if (!isOurs(rest.find(path(index, "")))) {
        throw rest.failure(path(index, ""), "it was deleted, perhaps by a later run");
      }
      return countOf(index);
    }

    @Override
    public void commit() throws IOException {
      if (rest.find(path(name, "")).isMissingNode()) {
        create(name); // A swap needs both indexes. Tasks run in order.
      }
      // A second swap would bring the old records back.
      await(
          rest.callOnce("POST", "swap-indexes", List.of(Map.of("indexes", List.of(name, index)))));
      isLive = true;
    }

    /** After the swap, the draft's name holds the old records. */
    @Override
    public void close() {
      try {
        JsonNode deleting = rest.call("DELETE", path(index, ""), null);
        if (isLive) {
          await(deleting);
          for (JsonNode other : rest.call("GET", "indexes?limit=10000", null).path("results")) {
            if (isOurs(other) && names.precedes(other.path("uid").asText(), index)) {
              await(rest.call("DELETE", path(other.path("uid").asText(), ""), null));
            }
          }
        }
      } catch (IOException e) {
        // A later run tidies it away, and an earlier failure is the one worth reporting.
      }
    }
  }
}
