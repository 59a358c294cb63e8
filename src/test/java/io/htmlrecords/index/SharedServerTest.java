package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Servers as people have them: with limited keys, a proxy before them, and others' things in them.
 */
class SharedServerTest {
  abstract static class AnyServer extends ProxiedServer {
    AnyServer(String engine) {
      super(engine);
    }

    PublishResult publish(String word, String settings) throws IOException {
      return index.publish(publication(word, settings).build());
    }

    Publication.Builder publication(String word, String settings) {
      return Publication.builder(numbered(20, word))
          .settings(IndexSettings.empty().withSettings((ObjectNode) json(settings)));
    }

    @Test
    void batchesStayUnderAMegabyteAndShrinkForAStricterProxy() throws IOException {
      faults =
          step ->
              step.equals("batch") && Iterables.getLast(batches).length() > 300_000
                  ? Fault.TOO_LARGE
                  : Fault.NONE;
      index.publish(Publication.builder(numbered(900, "new " + "filler ".repeat(130))).build());
      assertThat(count("new")).isEqualTo(900);
      assertThat(batches).allMatch(batch -> batch.length() < 1_000_000);
    }

    @Test
    void aLimitThatNoRecordPassesIsNamed() {
      faults = step -> step.equals("batch") ? Fault.TOO_LARGE : Fault.NONE;
      assertThatIOException()
          .isThrownBy(() -> publish("new", "{}"))
          .withMessageContainingAll("413", "size limit", "client_max_body_size", "is unchanged")
          .withMessageNotContaining("<h1>");
    }

    @Test
    void aGatewaysOutageOfFourTriesIsWaitedOut() throws IOException {
      faults = step -> step.equals("batch") && batches.size() <= 4 ? Fault.UNAVAILABLE : Fault.NONE;
      publish("new", "{}");
      assertThat(count("new")).isEqualTo(20);
    }
  }

  abstract static class WithAliases extends AnyServer {
    WithAliases(String engine) {
      super(engine);
    }

    private int countAt(String alias) throws IOException {
      return server
          .call("GET", alias + "/_count?q=html_records.text:new", "")
          .path("count")
          .asInt(-1);
    }

    @Test
    void theClustersOwnShardsAndReplicasHold() throws IOException {
      server.call(
          "PUT",
          "_index_template/" + name,
          "{'index_patterns': ['"
              + name
              + "*'], 'template': {'settings': {'number_of_shards': 3, 'number_of_replicas': 0}}}");
      publish("new", "{'index': {'refresh_interval': null}}");
      JsonNode settings = server.call("GET", name + "/_settings", "").findPath("index");
      assertThat(settings.path("number_of_shards").asInt()).isEqualTo(3);
      assertThat(settings.has("auto_expand_replicas")).isFalse();
    }

    @Test
    void aClusterInThreeZonesTakesTheIndex() throws IOException {
      assumeTrue(engine.startsWith("opensearch"), "Only OpenSearch balances zones so");
      String zones =
          "{'transient': {'cluster.routing.allocation.awareness.balance': %s, 'cluster.routing.allocation.awareness.attributes': %s, 'cluster.routing.allocation.awareness.force.zone.values': %s, 'cluster.default_number_of_replicas': %s}}";
      server.call("PUT", "_cluster/settings", zones.formatted(true, "'zone'", "'a,b,c'", 2));
      try {
        // This node is in no zone, so the index is made and never started.
        faults = step -> step.equals("batch") ? Fault.REFUSED : Fault.NONE;
        assertThatIOException()
            .isThrownBy(() -> publish("new", "{}"))
            .withMessageContaining("_bulk");
      } finally {
        server.call("PUT", "_cluster/settings", zones.formatted(null, null, null, null));
      }
    }

    @Test
    void anotherProgramsAliasIsLeftAlone() throws IOException {
      String theirs = "theirs-" + name;
      server.call("PUT", theirs + "-v1", "{'aliases': {'" + theirs + "': {}}}");
      assertThatIOException()
          .isThrownBy(
              () ->
                  RealServer.open(engine, server.url, theirs)
                      .build()
                      .publish(publication("new", "{}").force(true).build()))
          .withMessageContaining("did not make");
      assertThat(server.call("GET", "_alias/" + theirs, "").fieldNames())
          .toIterable()
          .containsExactly(theirs + "-v1");
    }

    @Test
    void otherAliasesMoveWithTheirFilters() throws IOException {
      String live = server.indexes(name).get(0);
      server.call("PUT", live + "/_alias/all-" + name, "{}");
      server.call("PUT", live + "/_alias/one-" + name, "{'filter': {'ids': {'values': ['3']}}}");
      publish("new", "{}");
      assertThat(List.of(countAt("all-" + name), countAt("one-" + name))).containsExactly(20, 1);
      assertThat(server.indexes(name)).hasSize(1);
    }

    @Test
    void aTemplatesAliasKeepsNoOldIndex() throws IOException {
      server.call(
          "PUT",
          "_index_template/" + name,
          "{'index_patterns': ['"
              + name
              + "*'], 'template': {'aliases': {'all-"
              + name
              + "': {}}}}");
      for (int run = 0; run < 3; run++) {
        assertThat(publish("new", "{}").warnings()).isEmpty();
      }
      assertThat(countAt("all-" + name)).isEqualTo(20);
      assertThat(server.indexes(name)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ダウンロード", "문서를", "ติดตั้ง", "pool_size"})
    void theManualsQueryFindsAndMarksTheWord(String word) throws IOException {
      index.publish(
          Publication.builder(
                  Samples.pages(
                      RecordFormat.RECORDS,
                      "/a",
                      "<html lang=en><h1>A</h1><p>ファイルをダウンロードします。문서를 ติดตั้ง Raise pool_size."))
              .force(true)
              .build());
      Matcher sample =
          Pattern.compile("(?s)```json\\R(\\{\"query\".*?)```")
              .matcher(Files.readString(Path.of("docs/publishing.md")));
      assertThat(sample.find()).isTrue();
      JsonNode hits =
          server.call("POST", name + "/_search", sample.group(1).replace("time zones", word));
      assertThat(hits.at("/hits/hits/0/highlight/text/0").asText())
          .contains("<em>" + word + "</em>");
    }

    @Test
    void aFullDiskIsNamed() throws IOException {
      publish("old", "{}");
      server.call("PUT", name + "/_settings", "{'index.blocks.read_only_allow_delete': true}");
      assertThatIOException()
          .isThrownBy(() -> index.publish(publication("new", "{}").incremental(true).build()))
          .withMessageContaining("flood-stage watermark");
    }
  }

  @Nested
  class OpenSearch extends WithAliases {
    OpenSearch() {
      super("opensearch");
    }
  }

  @Nested
  class OpenSearch3 extends WithAliases {
    OpenSearch3() {
      super("opensearch3");
    }
  }

  @Nested
  class Elasticsearch extends WithAliases {
    Elasticsearch() {
      super("elasticsearch");
    }
  }

  @Nested
  class Meilisearch extends AnyServer {
    Meilisearch() {
      super("meilisearch");
    }

    /** The actions in the manual's table. */
    private List<String> documentedActions() throws IOException {
      String row =
          Files.readAllLines(Path.of("docs/publishing.md")).stream()
              .filter(line -> line.contains("`indexes.swap`"))
              .findFirst()
              .orElseThrow();
      return Pattern.compile("`(\\w+\\.\\w+)`")
          .matcher(row)
          .results()
          .map(action -> action.group(1))
          .toList();
    }

    private SearchIndex withKey(String own, List<String> actions) throws IOException {
      String key =
          server
              .call(
                  "POST",
                  "keys",
                  "{'actions': ['%s'], 'indexes': ['%s*'], 'expiresAt': null}"
                      .formatted(String.join("', '", actions), own))
              .path("key")
              .asText();
      return RemoteIndex.meilisearch(server.url, own).apiKey(key).build();
    }

    private JsonNode settings() throws IOException {
      return server.call("GET", "indexes/" + name + "/settings", "");
    }

    @Test
    void theKeyThatTheManualPrescribesDoesEverything() throws IOException {
      String own = "first-" + name;
      SearchIndex limited = withKey(own, documentedActions());
      for (boolean incremental : List.of(false, false, true)) {
        assertThat(
                limited
                    .publish(
                        publication("new" + incremental, "{}").incremental(incremental).build())
                    .warnings())
            .isEmpty();
      }
      assertThat(server.indexes(own)).containsExactly(own);
      assertThat(server.call("GET", "indexes/" + own + "/documents/1", "").path("text").asText())
          .isEqualTo("newtrue");
    }

    @Test
    void aKeyThatMayNotDeleteIsToldWhatItLeaves() throws IOException {
      List<String> actions =
          documentedActions().stream().filter(action -> !action.equals("indexes.delete")).toList();
      assertThat(withKey(name, actions).publish(publication("new", "{}").build()).warnings())
          .singleElement()
          .asString()
          .contains("Old records stay in " + name + "_html_records");
      assertThat(count("new")).isEqualTo(20);
    }

    @Test
    void anEmptyIndexWithAnotherPrimaryKeyIsLeftAlone() throws IOException {
      server.call("POST", "indexes", "{'uid': 'theirs-" + name + "', 'primaryKey': 'sku'}");
      assertThatIOException()
          .isThrownBy(
              () ->
                  RealServer.open(engine, server.url, "theirs-" + name)
                      .build()
                      .publish(publication("new", "{}").force(true).build()))
          .withMessageContaining("did not make");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eitherWayEndsInTheGivenSettingsAndNamesTheLostOnes(boolean incremental)
        throws IOException {
      publish("old", "{}");
      JsonNode given = settings();
      server.call(
          "PATCH",
          "indexes/" + name + "/settings",
          "{'stopWords': ['the'], 'pagination': {'maxTotalHits': 5}}");
      assertThat(
              index.publish(publication("new", "{}").incremental(incremental).build()).warnings())
          .singleElement()
          .asString()
          .contains("stopWords", "pagination", "--settings");
      assertThat(settings()).isEqualTo(given);
    }

    @Test
    void aSortableFieldSorts() throws IOException {
      publish("new", "{'sortableAttributes': ['url']}");
      assertThat(
              server
                  .call("POST", "indexes/" + name + "/search", "{'sort': ['url:desc']}")
                  .at("/hits/0/url")
                  .asText())
          .isEqualTo("/9");
    }
  }
}
