package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static io.htmlrecords.index.AlgoliaApi.path;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One publication to Algolia. */
final class AlgoliaPublisher {
  private static final int BATCH_RECORDS = 1000;
  private static final int BATCH_BYTES = 8 << 20;
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  private final AlgoliaApi api;
  private final String live;
  private final Publication publication;
  private final Manifest manifest;
  private final IndexSettings settings;

  AlgoliaPublisher(AlgoliaApi api, String live, Publication publication, Manifest manifest) {
    String format = manifest.format();
    checkArgument(
        !"typesense".equals(format) && !"meilisearch".equals(format),
        "These records are for %s; Algolia needs another format, such as docsearch",
        format);
    this.api = api;
    this.live = live;
    this.publication = publication;
    this.manifest = manifest;
    this.settings = manifest.settings();
  }

  PublishResult run() throws IOException {
    JsonNode census = census(live);
    int previous = census.path("nbHits").asInt();
    manifest.checkLoss(previous);
    if (!publication.dryRun && !publication.incremental) {
      replace(!census.isMissingNode());
      return new PublishResult(manifest.size(), previous, OptionalInt.empty(), OptionalInt.empty());
    }
    Map<String, String> hashes = census.isMissingNode() ? Map.of() : liveHashes();
    if (!publication.dryRun) {
      if (census.isMissingNode()) {
        replace(false);
      } else {
        update(hashes);
      }
    }
    return manifest.comparedTo(hashes);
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

  private void replace(boolean exists) throws IOException {
    String prefix = requireNonNullElse(publication.temporaryName, live + "_tmp") + "_";
    deleteAbandoned(prefix);
    String temporary =
        prefix
            + Instant.now().getEpochSecond()
            + "_"
            + UUID.randomUUID().toString().substring(0, 8);
    boolean isMoving = false;
    try {
      fill(temporary, exists);
      ObjectNode move = Json.object().put("operation", "move").put("destination", live);
      isMoving = true;
      api.await(temporary, api.post(path(temporary, "/operation"), Map.of(), move));
    } catch (IOException e) {
      deleteQuietly(temporary);
      String state =
          isMoving ? " holds either all the old records or all the new" : " is unchanged";
      throw new IOException(Problems.describe(e) + "; the index " + live + state, e);
    } catch (RuntimeException e) {
      deleteQuietly(temporary);
      throw e;
    }
  }

  private void fill(String temporary, boolean copiesFromLive) throws IOException {
    List<JsonNode> tasks = new ArrayList<>();
    if (copiesFromLive) {
      ObjectNode copy = Json.object().put("operation", "copy").put("destination", temporary);
      ArrayNode scope = copy.putArray("scope").add("rules");
      if (settings.synonyms().isEmpty()) {
        scope.add("synonyms");
      }
      // Like Algolia's own helpers, this waits under the temporary name.
      api.await(temporary, api.post(path(live, "/operation"), Map.of(), copy));
    }
    tasks.add(api.put(path(temporary, "/settings"), settings.settings()));
    tasks.addAll(sendSynonymsAndRules(temporary));
    Batches batches = new Batches(temporary);
    manifest.forEach(record -> batches.add("updateObject", record));
    tasks.addAll(batches.finish());
    awaitAll(temporary, tasks);
    JsonNode census = census(temporary);
    int count = census.path("nbHits").asInt();
    if (count != manifest.size() && census.path("exhaustiveNbHits").asBoolean(true)) {
      throw new IOException("Algolia kept " + count + " of " + manifest.size() + " records");
    }
  }

  private List<JsonNode> sendSynonymsAndRules(String index) throws IOException {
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

  /** A killed run leaves its temporary index, which counts against the plan's limit. */
  private void deleteAbandoned(String prefix) {
    Pattern temporary = Pattern.compile(Pattern.quote(prefix) + "(\\d{10})_\\p{XDigit}{8}");
    long before = Instant.now().minus(ABANDONED_AFTER).getEpochSecond();
    try {
      for (JsonNode index : api.get("1/indexes").path("items")) {
        Matcher name = temporary.matcher(index.path("name").asText());
        if (name.matches() && Long.parseLong(name.group(1)) < before) {
          deleteQuietly(name.group());
        }
      }
    } catch (IOException mayNotList) {
      // Tidying is optional, and so is the permission for it.
    }
  }

  private void deleteQuietly(String temporary) {
    try {
      api.delete(path(temporary, ""));
    } catch (IOException e) {
      // A later run tidies it away, and the first failure is the one worth reporting.
    }
  }

  private Map<String, String> liveHashes() throws IOException {
    Map<String, String> hashes = new HashMap<>();
    ObjectNode request = Json.object().put("hitsPerPage", 1000);
    request.putArray("attributesToRetrieve").add("*");
    while (true) {
      JsonNode page = api.post(path(live, "/browse"), Map.of(), request);
      for (JsonNode hit : page.path("hits")) {
        hashes.put(Manifest.idOf(hit), StoredRecord.hash(AlgoliaQueries.asPublished(hit)));
      }
      if (!page.hasNonNull("cursor")) {
        return hashes;
      }
      request.set("cursor", page.get("cursor"));
    }
  }

  /** Removals come last, so that a failure leaves old records and never a gap. */
  private void update(Map<String, String> hashes) throws IOException {
    try {
      List<JsonNode> tasks = new ArrayList<>(sendSynonymsAndRules(live));
      JsonNode current = api.get(path(live, "/settings"));
      if (settings.settings().properties().stream()
          .anyMatch(s -> !s.getValue().equals(current.get(s.getKey())))) {
        tasks.add(api.put(path(live, "/settings"), settings.settings()));
      }
      Batches batches = new Batches(live);
      manifest.forEach(
          record -> {
            if (manifest.differs(Manifest.idOf(record), hashes)) {
              batches.add("updateObject", record);
            }
          });
      tasks.addAll(batches.finish());
      awaitAll(live, tasks);
      for (String id : hashes.keySet()) {
        if (!manifest.has(id)) {
          batches.add("deleteObject", Json.object().put("objectID", id));
        }
      }
      awaitAll(live, batches.finish());
    } catch (IOException e) {
      throw new IOException(
          Problems.describe(e) + "; " + live + " may be partly updated, so run again", e);
    }
  }

  private final class Batches {
    private final String index;
    private final List<JsonNode> tasks = new ArrayList<>();
    private ArrayNode requests = Json.MAPPER.createArrayNode();
    private long bytes;

    Batches(String index) {
      this.index = index;
    }

    void add(String action, ObjectNode body) throws IOException {
      requests.addObject().put("action", action).set("body", body);
      bytes += Json.bytes(body).length;
      if (requests.size() == BATCH_RECORDS || bytes >= BATCH_BYTES) {
        send();
      }
    }

    private void send() throws IOException {
      tasks.add(api.post(path(index, "/batch"), Map.of(), Json.object().set("requests", requests)));
      requests = Json.MAPPER.createArrayNode();
      bytes = 0;
    }

    /** Sends what is left, and returns the tasks since the last call. */
    List<JsonNode> finish() throws IOException {
      if (!requests.isEmpty()) {
        send();
      }
      List<JsonNode> sent = List.copyOf(tasks);
      tasks.clear();
      return sent;
    }
  }
}
