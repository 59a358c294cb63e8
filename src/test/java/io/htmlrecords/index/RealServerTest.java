package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same promises on each real server, through a proxy on loopback that can fail any call. */
class RealServerTest {
  @Nested
  class OpenSearch extends Promises {
    OpenSearch() {
      super("opensearch");
    }
  }

  @Nested
  class OpenSearch3 extends Promises {
    OpenSearch3() {
      super("opensearch3");
    }
  }

  @Nested
  class Elasticsearch extends Promises {
    Elasticsearch() {
      super("elasticsearch");
    }
  }

  @Nested
  class Meilisearch extends Promises {
    Meilisearch() {
      super("meilisearch");
    }
  }

  /** Dies in the middle of publishing, without any clean-up. */
  static final class Killed {
    public static void main(String[] args) throws IOException {
      AtomicInteger read = new AtomicInteger();
      Iterable<ObjectNode> records =
          Iterables.transform(
              numbered(2000, "new"),
              record -> {
                if (read.incrementAndGet() == 3500) {
                  Runtime.getRuntime().halt(9);
                }
                return record;
              });
      RealServer.open(args[0], URI.create(args[1]), args[2])
          .build()
          .publish(Publication.builder(records).build());
    }

    private Killed() {}
  }

  abstract static class Promises extends ProxiedServer {
    Promises(String engine) {
      super(engine);
    }

    @Test
    void readersSeeTheOldRecordsUntilTheSwap() throws IOException {
      List<Integer> seen = new CopyOnWriteArrayList<>();
      faults =
          step -> {
            try {
              seen.addAll(step.equals("other") ? List.of() : List.of(count("old") - count("new")));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            return Fault.NONE;
          };

      assertThat(index.publish(Publication.builder(numbered(2100, "new")).build()))
          .hasToString("2,100 records, in place of 20");
      assertThat(seen).containsExactly(20, 20, 20, 20);
      assertThat(count("old")).isZero();
      assertThat(server.indexes(name)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"REFUSED", "UNAVAILABLE", "CUT_OFF", "RECORD_SPOILT", "RECORD_DROPPED"})
    void aFailedBatchLeavesTheOldIndexWhole(Fault fault) throws IOException {
      faults = step -> step.equals("batch") && batches.size() > 1 ? fault : Fault.NONE;

      assertThatIOException()
          .isThrownBy(() -> index.publish(Publication.builder(numbered(1010, "new")).build()))
          .withMessageEndingWith(name + " is unchanged");
      assertThat(count("old")).isEqualTo(20);
      assertThat(server.indexes(name)).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(names = {"THROTTLED", "UNAVAILABLE", "ANSWER_LOST", "RECORDS_THROTTLED"})
    void aPassingFaultIsWaitedOut(Fault fault) throws IOException {
      assumeTrue(
          fault != Fault.RECORDS_THROTTLED || !server.isMeilisearch(),
          "Only a bulk call has items");
      faults = step -> step.equals("batch") && batches.size() == 1 ? fault : Fault.NONE;
      index.publish(Publication.builder(numbered(30, "new")).build());

      assertThat(count("new")).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource({"REFUSED, old", "ANSWER_LOST, new"})
    void aFailedSwapLeavesOneWholeSet(Fault fault, String word) throws IOException {
      faults = step -> step.equals("swap") ? fault : Fault.NONE;

      assertThatIOException()
          .isThrownBy(() -> index.publish(Publication.builder(numbered(20, "new")).build()));
      assertThat(server.indexes(name)).isNotEmpty();
      assertThat(count(word)).isEqualTo(20);
    }

    @Test
    void aKilledRunLeavesTheOldIndexAndTheNextOneTidies() throws Exception {
      String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
      Process killed =
          new ProcessBuilder(
                  java,
                  "-cp",
                  System.getProperty("java.class.path"),
                  Killed.class.getName(),
                  engine,
                  server.url.toString(),
                  name)
              .start();

      assertThat(killed.waitFor()).isEqualTo(9);
      assertThat(count("old")).isEqualTo(20);
      assertThat(server.indexes(name)).hasSize(2);
      index.publish(Publication.builder(numbered(20, "new")).build());
      assertThat(server.indexes(name)).hasSize(1);
    }

    @Test
    void refusesComparesAndSendsOnlyTheDifference() throws IOException {
      List<ObjectNode> edited = numbered(21, "old").subList(1, 21);
      edited.get(0).put("text", "changed");

      assertThatThrownBy(() -> index.publish(Publication.builder(numbered(5, "new")).build()))
          .isInstanceOf(PublishRefusedException.class);
      assertThat(index.publish(Publication.builder(edited).dryRun(true).build()))
          .hasToString("20 records: 1 added, 1 changed, 1 removed");
      assertThat(batches).isEmpty();
      index.publish(Publication.builder(edited).incremental(true).build());
      assertThat(batches)
          .hasSize(2)
          .first()
          .asString()
          .contains("\"/1\"", "\"/20\"")
          .doesNotContain("\"/2\"");
      assertThat(List.of(count("old"), count("changed"))).containsExactly(19, 1);
    }

    @Test
    void anotherProgramsIndexIsLeftAlone() throws IOException {
      String theirs = "theirs-" + name;
      server.call(
          "POST",
          server.isMeilisearch() ? "indexes/" + theirs + "/documents" : theirs + "/_doc",
          "{'id': 1}");

      assertThatIOException()
          .isThrownBy(
              () ->
                  RealServer.open(engine, server.url, theirs)
                      .build()
                      .publish(Publication.builder(numbered(3, "new")).force(true).build()))
          .withMessageContaining("did not make");
      assertThat(server.indexes(theirs)).containsExactly(theirs);
    }

    @Test
    void anyIdAndAnyFieldComeBackAsTheyWent() throws IOException {
      List<ObjectNode> records = numbered(1200, "new");
      for (int i = 0; i < records.size(); i++) {
        records
            .get(i)
            .put("field" + i, i)
            .set("mixed", json(List.of("1", "'a'", "{'b': [{'': 1.5}]}", "null").get(i % 4)));
      }
      records
          .get(0)
          .put("objectID", "é/ \"".repeat(200))
          .put("_id", 1)
          .put("_geo", "x")
          .put("a..b", 2)
          .put("html_records", 3);
      index.publish(Publication.builder(records).build());

      assertThat(index.publish(Publication.builder(records).dryRun(true).build()))
          .hasToString("1,200 records: 0 added, 0 changed, 0 removed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"records", "docsearch", "sentry", "meilisearch"})
    void headingsComeFirstWithOneHitForEachSection(String format) throws IOException {
      List<ObjectNode> records =
          Samples.pages(
              RecordFormat.named(format),
              "/text",
              "<h1>Other</h1><p>A kettle boils.<p>The kettle cools.",
              "/own",
              "<h1>Guide</h1><h2 id=k>Kettle</h2><p>About the kettle.");
      index.publish(Publication.builder(records).force(true).build());

      assertThat(urls(SearchQuery.of("kettle"))).containsExactly("/own#k", "/text");
      assertThat(index.publish(Publication.builder(records).dryRun(true).build()).changed())
          .hasValue(0);
    }

    @Test
    void findsIdentifiersAndTakesFiltersAndSettings() throws IOException {
      List<ObjectNode> records =
          Samples.pages(
              RecordFormat.RECORDS,
              "/parts",
              "<html lang=en><h1>Size of the pool at its max</h1>",
              "/whole",
              "<html lang=en><h1>Options</h1><p>Raise max_pool_size for a teapot.",
              "/de",
              "<html lang=de><p>pool");
      String own =
          server.isMeilisearch() ? "{'stopWords': ['zzz']}" : "{'index': {'number_of_shards': 2}}";
      index.publish(
          Publication.builder(records)
              .force(true)
              .settings(
                  IndexSettings.empty()
                      .withSettings((ObjectNode) json(own))
                      .withSynonyms(List.of("samovar", "teapot")))
              .build());

      for (String query :
          List.of("max_pool_size", "teap", "taepot", "samovar", "\"teapot* OR", "-teapot")) {
        assertThat(urls(SearchQuery.of(query))).as(query).first().isEqualTo("/whole");
      }
      assertThat(urls(SearchQuery.of("*"))).isEmpty();
      if (!server.isMeilisearch()) {
        Matcher sample =
            Pattern.compile("(?s)```json\\R(\\{\"query\".*?)```")
                .matcher(Files.readString(Path.of("docs/publishing.md")));
        assertThat(sample.find()).isTrue();
        assertThat(
                server
                    .call(
                        "POST",
                        name + "/_search",
                        sample.group(1).replace("time zones", "max_pool_size"))
                    .findValuesAsText("url"))
            .containsExactly("/whole");
      }
      assertThat(urls(SearchQuery.of("pool").withFilter("lang:DE", "lang:\"\\")))
          .containsExactly("/de");
      assertThat(urls(SearchQuery.all().withFilter("lang:-en"))).containsExactly("/de");
      assertThat(index.search(SearchQuery.of("").withFacet("lang")).facets().get("lang"))
          .containsEntry("de", 1)
          .containsKey("en");
      assertThat(
              server
                  .call(
                      "GET",
                      server.isMeilisearch()
                          ? "indexes/" + name + "/settings"
                          : name + "/_settings",
                      "")
                  .toString())
          .containsAnyOf("zzz", "\"number_of_shards\":\"2\"");
    }
  }
}
