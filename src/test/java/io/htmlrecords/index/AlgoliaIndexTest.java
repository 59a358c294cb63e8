package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.util.concurrent.Uninterruptibles;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AlgoliaIndexTest {
  private static final IndexSettings SETTINGS =
      RecordFormat.DOCSEARCH
          .indexSettings()
          .withSynonyms(List.of("a", "b"))
          .withRule((ObjectNode) json("{'objectID': 'ours', 'consequence': {}}"));

  @AutoClose private final FakeAlgolia algolia = new FakeAlgolia();
  @AutoClose private final AlgoliaApp app = AlgoliaApp.of("APP", FakeAlgolia.KEY, algolia.host());
  private final SearchIndex index = app.index("my docs");

  @BeforeEach
  void fillTheLiveIndex() {
    numbered(5, "old")
        .forEach(record -> live().records.put(record.get("objectID").asText(), record));
    live().rules.put("theirs", json("{'objectID': 'theirs'}"));
  }

  private FakeAlgolia.Index live() {
    return algolia.index("my docs");
  }

  private static Publication.Builder publication(List<ObjectNode> records) {
    return Publication.builder(records).settings(SETTINGS);
  }

  private List<FakeAlgolia.Call> calls(String step) {
    return algolia.calls.stream().filter(call -> call.step().equals(step)).toList();
  }

  @Test
  void fillsATemporaryIndexAndMovesIt() throws IOException {
    PublishResult result =
        index.publish(publication(numbered(2500, "new")).temporaryName("staging").build());
    assertThat(result).hasToString("2,500 records, in place of 5");
    assertThat(result.previousRecordCount()).isEqualTo(5);
    assertThat(algolia.indexes).containsOnlyKeys("my docs");
    assertThat(live().records.values())
        .hasSize(2500)
        .allMatch(r -> r.get("text").asText().equals("new"));
    assertThat(live().rules).containsOnlyKeys("ours");
    assertThat(live().synonyms).hasSize(1);
    assertThat(live().settings).isEqualTo(SETTINGS.settings());
    assertThat(calls("POST batch"))
        .hasSize(3)
        .allMatch(call -> call.index().startsWith("staging_"));
  }

  @Test
  void aNewIndexGetsItsFormatsSettingsAndNullsSurvive() throws IOException {
    List<ObjectNode> records = Samples.pages(RecordFormat.DOCSEARCH_V3, "/", "<h1>A</h1>");
    app.index("new").publish(Publication.builder(records).incremental(true).build());
    assertThat(algolia.index("new").settings)
        .isEqualTo(RecordFormat.DOCSEARCH_V3.indexSettings().settings());
    assertThat(algolia.index("new").records.values()).containsExactly(asJson(records.get(0)));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
            "POST query",
            "POST copy",
            "PUT settings",
            "POST synonyms",
            "POST rules",
            "POST batch",
            "GET task",
            "POST move")
        .flatMap(step -> Stream.of(400, 500, -1).map(status -> Arguments.of(step, status)));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultAtAnyStepLeavesTheLiveIndex(String step, int status) {
    algolia.fault = call -> call.step().equals(step) ? status : 0;
    assertThatIOException()
        .isThrownBy(() -> index.publish(publication(numbered(5, "new")).build()))
        .withMessageContaining("Algolia failed")
        .withMessageNotContaining(FakeAlgolia.KEY);
    assertThat(live().records.values()).containsExactlyElementsOf(numbered(5, "old"));
    assertThat(algolia.indexes).containsOnlyKeys("my docs");
  }

  @Test
  void recordsThatVanishStopTheMove() {
    algolia.fault =
        call -> {
          if (call.step().equals("POST query") && call.index().contains("_tmp_")) {
            algolia.index(call.index()).records.remove("0");
          }
          return 0;
        };
    assertThatIOException()
        .isThrownBy(() -> index.publish(publication(numbered(5, "new")).build()))
        .withMessageContaining("kept 4 of 5 records; the index my docs is unchanged");
  }

  @Test
  void throttlingIsWaitedOut() throws IOException {
    algolia.fault =
        call -> call.step().equals("POST batch") && calls("POST batch").size() == 1 ? 429 : 0;
    assertThat(index.publish(publication(numbered(6, "new")).build()).recordCount()).isEqualTo(6);
    assertThat(live().records).hasSize(6);
  }

  @Test
  void twoRunsAtOnceLeaveOneWholeSet() throws Exception {
    CountDownLatch bothAreSending = new CountDownLatch(2);
    algolia.fault =
        call -> {
          if (call.step().equals("POST batch")) {
            bothAreSending.countDown();
            return Uninterruptibles.awaitUninterruptibly(bothAreSending, Duration.ofSeconds(20))
                ? 0
                : 400;
          }
          return 0;
        };
    FutureTask<PublishResult> other =
        new FutureTask<>(() -> index.publish(publication(numbered(6, "one")).build()));
    new Thread(other).start();
    index.publish(publication(numbered(7, "two")).build());
    other.get();
    assertThat(List.copyOf(live().records.values())).isIn(numbered(6, "one"), numbered(7, "two"));
  }

  @Test
  void aKilledRunsTemporaryIndexIsTidiedAwayAfterADay() throws IOException {
    String running = "my docs_tmp_" + Instant.now().getEpochSecond() + "_0123abcd";
    Stream.of("my docs_tmp_1600000000_0123abcd", "my docs_tmp_other", running)
        .forEach(algolia::index);
    index.publish(publication(numbered(5, "new")).build());
    assertThat(algolia.indexes).containsOnlyKeys("my docs", "my docs_tmp_other", running);
  }

  private static List<ObjectNode> edited() {
    List<ObjectNode> records = new ArrayList<>(numbered(6, "old").subList(1, 6));
    records.get(0).put("text", "changed");
    return records;
  }

  @Test
  void incrementalSendsOnlyTheDifference() throws IOException {
    PublishResult result = index.publish(publication(edited()).incremental(true).build());
    assertThat(result).hasToString("5 records: 1 added, 1 changed, 1 removed");
    assertThat(calls("POST batch"))
        .flatExtracting(call -> call.body().findValuesAsText("objectID"))
        .containsExactly("1", "5", "0");
    assertThat(live().records.values()).containsExactlyElementsOf(edited());
    algolia.calls.clear();
    index.publish(publication(edited()).incremental(true).build());
    assertThat(algolia.calls)
        .extracting(FakeAlgolia.Call::step)
        .doesNotContain("POST batch", "PUT settings");
  }

  @Test
  void aFailedIncrementRemovesNothing() {
    algolia.fault = call -> call.body().toString().contains("updateObject") ? 400 : 0;
    assertThatIOException()
        .isThrownBy(() -> index.publish(publication(edited()).incremental(true).build()));
    assertThat(live().records).hasSize(5);
  }

  @Test
  void aDryRunAndARefusalOnlyRead() throws IOException {
    assertThat(index.publish(publication(edited()).dryRun(true).build()).removed()).hasValue(1);
    assertThatThrownBy(() -> index.publish(publication(numbered(4, "new")).build()))
        .isInstanceOf(PublishRefusedException.class);
    assertThat(algolia.calls)
        .extracting(FakeAlgolia.Call::step)
        .containsOnly("POST query", "POST browse");
  }

  @Test
  void theKeyNeverTravelsInTheClear() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AlgoliaApp.of("APP", "k", URI.create("http://proxy.invalid")));
  }
}
