package io.htmlrecords.index.internal.meilisearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Bytes;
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
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One index of Meilisearch. Each write is a task, which may fail long after it was accepted. */
public record MeilisearchIndex(Rest rest, String name, Consumer<String> warnings)
    implements Backend {
  /** It also marks an index as ours. */
  private static final String PRIMARY_KEY = Envelope.ID_KEY;

  private static final Duration LONGEST_TASK = Duration.ofHours(2);
  private static final int PAGE = 1000;
  private static final String SETTINGS =
      """
      {"searchableAttributes": ["html_records.names", "html_records.title", "html_records.text", "html_records.parents"],
       "rankingRules": ["words", "typo", "proximity", "attribute", "sort", "exactness", "html_records.page_rank:desc",
         "html_records.level:asc", "html_records.position:asc"],
       "distinctAttribute": "html_records.section",
       "faceting": {"maxValuesPerFacet": 5000, "sortFacetValuesBy": {"*": "count"}}}""";

  @Override
  public Engine publishing(
      @Nullable String format, @Nullable String temporaryName, Consumer<String> listener) {
    return new MeilisearchIndex(rest, name, listener);
  }

  private static String path(String index, String rest) {
    return "indexes/" + index + rest;
  }

  @Override
  public int count() throws IOException {
    JsonNode index = rest.find(path(name, ""));
    int count = index.isMissingNode() ? 0 : countOf(name);
    if ((count > 0 || index.hasNonNull("primaryKey")) && !isOurs(index)) {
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
    Aside draft = configured(settings);
    List<String> lost = new ArrayList<>(differences(draft.index));
    lost.removeAll(
        ImmutableList.copyOf(settingsOf(settings).fieldNames()).stream()
            .filter(key -> !key.equals("filterableAttributes"))
            .toList());
    if (!lost.isEmpty()) {
      warnings.accept(
          this
              + " loses settings that this run does not give: "
              + String.join(", ", lost)
              + "; put them in --settings to keep them");
    }
    return draft;
  }

  /**
   * The settings in which the live index differs from a draft. None if there is no live index, or
   * the key may not read them.
   */
  private List<String> differences(String draft) {
    try {
      JsonNode live = rest.find(path(name, "/settings"));
      return rest.call("GET", path(draft, "/settings"), null).properties().stream()
          .filter(own -> live.has(own.getKey()) && !live.get(own.getKey()).equals(own.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  private Aside configured(IndexSettings settings) throws IOException {
    Aside draft = new Aside();
    try {
      await(create(draft.index));
      await(rest.call("PATCH", path(draft.index, "/settings"), settingsOf(settings)));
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

  private static ObjectNode settingsOf(IndexSettings custom) {
    ObjectNode settings =
        Json.parseObject(SETTINGS)
            .setAll(EngineSettings.forMeilisearch(custom.settings(), custom.synonyms()));
    settings.withArray("filterableAttributes").add(Envelope.FILTERS);
    ArrayNode rules = settings.withArray("rankingRules");
    if (!settings.path("sortableAttributes").isEmpty()
        && Json.values(rules).noneMatch(rule -> rule.asText().equals("sort"))) {
      rules.insert(4, "sort");
    }
    return settings;
  }

  @Override
  public Optional<Edit> edit(IndexSettings settings) throws IOException {
    // Only the server can say what some settings come to, with all their defaults.
    try (Aside trial = configured(settings)) {
      if (!differences(trial.index).isEmpty()) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Edit() {
          @Override
          public void put(List<ObjectNode> batch) throws IOException {
            send(name, batch, MeilisearchIndex.this::await);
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

  private interface TaskSink {
    void accept(JsonNode task) throws IOException;
  }

  private void send(String index, List<ObjectNode> batch, TaskSink tasks) throws IOException {
    Rest.inParts(
        batch.stream()
            .map(
                record ->
                    Envelope.of(record, text -> text)
                        .put(PRIMARY_KEY, Envelope.id(record.path("objectID").asText())))
            .map(document -> Bytes.concat(Json.bytes(document), new byte[] {'\n'}))
            .toList(),
        lines ->
            tasks.accept(
                rest.call(
                    "POST",
                    path(index, "/documents"),
                    Bytes.concat(lines.toArray(byte[][]::new)))));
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
      send(index, batch, tasks::add);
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
      JsonNode made = rest.call("GET", path(index, ""), null).path("createdAt");
      // A second swap would bring the old records back.
      rest.callOnce("POST", "swap-indexes", List.of(Map.of("indexes", List.of(name, index))));
      // A key that is limited to some indexes cannot see the swap's task, so an empty one follows
      // it.
      await(rest.call("PATCH", path(name, "/settings"), Json.object()));
      if (!rest.call("GET", path(name, ""), null).path("createdAt").equals(made)) {
        throw rest.failure("swap-indexes", "the swap failed, or a later run has followed it");
      }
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
        warnings.accept(
            "Old records stay in "
                + names.prefix()
                + "_*, since they could not be deleted: "
                + Problems.describe(e));
      }
    }
  }
}
