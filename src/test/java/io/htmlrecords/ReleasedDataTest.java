package io.htmlrecords;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import io.htmlrecords.index.Hit;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.PublishResult;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.1.0 wrote from the example site. These files are never written again. */
class ReleasedDataTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");
  private static final ObjectMapper MAPPER = new ObjectMapper();

  @TempDir Path folder;

  private static List<Record> stored(String name) throws IOException {
    return MAPPER
        .readerFor(Record.class)
        .<Record>readValues(RELEASED.resolve(name).toFile())
        .readAll();
  }

  private static List<Record> extracted(Extractor extractor) throws IOException {
    List<Record> records = new ArrayList<>();
    SiteRunner.create()
        .run(
            Folder.open(EXAMPLE_SITE, "https://docs.example/"),
            extractor::extract,
            records::addAll);
    return records;
  }

  private SearchIndex storedIndex() throws IOException {
    try (Stream<Path> files = Files.list(RELEASED.resolve("index"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return SearchIndex.local(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs.jsonl", "paragraphs.jsonl"})
  void recordsAreReadAndWrittenBackByteForByte(String name) throws IOException {
    List<String> written = new ArrayList<>();
    for (Record record : stored(name)) {
      written.add(MAPPER.writeValueAsString(record));
    }
    assertThat(written).isEqualTo(Files.readAllLines(RELEASED.resolve(name)));
  }

  @Test
  void theSamePagesStillGiveTheSameRecordsAndIds() throws IOException {
    assertThat(extracted(HierarchyExtractor.create())).isEqualTo(stored("paragraphs.jsonl"));
    // A header row has joined the next row, and signatures have become headings.
    List<Record> kept =
        stored("docs.jsonl").stream()
            .filter(record -> !record.text().matches("Setting Meaning|kettle\\.queue.*"))
            .toList();
    assertThat(extracted(DocsExtractor.create()))
        .hasSize(23)
        .map(ReleasedDataTest::identity)
        .containsAll(kept.stream().map(ReleasedDataTest::identity).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs.jsonl", "paragraphs.jsonl", "docsearch.jsonl", "sentry.jsonl"})
  void recordFilesArePublishedWhole(String name) throws IOException {
    Path file = RELEASED.resolve(name);
    SearchIndex index = SearchIndex.local(folder);
    assertThat(index.publish(Publication.builder(file).build()).recordCount())
        .isEqualTo(Files.readAllLines(file).size());
    assertThat(index.search(SearchQuery.of("UTC")).hits())
        .extracting(Hit::url)
        .containsExactly("https://docs.example/guides/schedules.html#time-zones");
  }

  @Test
  void theLocalIndexFindsEverySection() throws IOException {
    SearchIndex index = storedIndex();
    for (Record record : stored("docs.jsonl")) {
      assertThat(index.search(SearchQuery.of(record.text()).withFilter("lang:en")).hits())
          .as(record.text())
          .extracting(Hit::url)
          .contains(record.url());
    }
  }

  @Test
  void theLocalIndexHoldsEveryRecordAndTakesUpdates() throws IOException {
    SearchIndex index = storedIndex();
    PublishResult result =
        index.publish(
            Publication.builder(RELEASED.resolve("docs.jsonl")).incremental(true).build());
    assertThat(result.previousRecordCount()).isEqualTo(24);
    assertThat(List.of(result.added(), result.changed(), result.removed()))
        .containsOnly(OptionalInt.of(0));
    assertThat(index.search(SearchQuery.of("parked")).hits()).hasSize(1);
  }

  private static String identity(Record record) {
    return record.objectID()
        + " "
        + record.url()
        + " "
        + Iterables.getLast(record.text().lines().toList());
  }
}
