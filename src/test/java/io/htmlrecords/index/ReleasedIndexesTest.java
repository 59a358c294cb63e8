package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Record;
import io.htmlrecords.Sections;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 0.2.0 wrote from the example site. These files are never written again. */
class ReleasedIndexesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.2.0");
  private static final String ZONES = "https://docs.example/guides/schedules.html#time-zones";

  @TempDir Path folder;

  private SearchIndex stored(String name) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(
            file,
            folder.resolve(RELEASED.resolve(name).relativize(file)),
            StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return name.equals("index") ? SearchIndex.local(folder) : SearchIndex.staticFiles(folder);
  }

  private static List<Record> records(String name) throws IOException {
    return new ObjectMapper()
        .readerFor(Record.class)
        .<Record>readValues(RELEASED.resolve(name).toFile())
        .readAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"index", "static"})
  void findsEverySectionAndIsReplacedUnderTheLossGuard(String name) throws IOException {
    SearchIndex index = stored(name);
    for (Record record : records("docs.jsonl")) {
      assertThat(
              index
                  .search(SearchQuery.of(record.text()).withFilter("lang:en").withLimit(30))
                  .hits())
          .as(record.text())
          .map(Hit::url)
          .contains(record.url());
    }
    assertThat(index.search(SearchQuery.all().withLimit(30)).hits()).map(Hit::url).contains(ZONES);
    assertThatThrownBy(() -> index.publish(Publication.builder(Samples.numbered(3, "few")).build()))
        .isInstanceOf(PublishRefusedException.class);
    assertThat(index.publish(Publication.builder(RELEASED.resolve("docs.jsonl")).build()))
        .hasToString("23 records: 0 added, 0 changed, 0 removed");
    assertThat(index.search(SearchQuery.of("parking")).hits()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"search.js", "index.json"})
  void aVisitorWhoHoldsAnOldFileDuringADeployStillFinds(String cached) throws IOException {
    stored("static").publish(Publication.builder(RELEASED.resolve("docs.jsonl")).build());
    Files.copy(
        RELEASED.resolve("static").resolve(cached),
        folder.resolve(cached),
        StandardCopyOption.REPLACE_EXISTING);
    try (SearchModule module = new SearchModule(folder)) {
      assertThat(
              module
                  .search("tmie zo", Map.of("filters", Map.of("lang", "en")))
                  .path(0)
                  .path("url")
                  .asText())
          .isEqualTo(ZONES);
    }
  }

  @Test
  void theSameSiteStillGivesTheSameRecords() throws IOException {
    String base = "https://docs.example/";
    assertThat(SiteExtractor.create().extract(EXAMPLE_SITE, base)).isEqualTo(records("docs.jsonl"));
    assertThat(SiteExtractor.of(HierarchyExtractor.create()).extract(EXAMPLE_SITE, base))
        .isEqualTo(records("paragraphs.jsonl"));
    assertThat(
            SiteExtractor.of(
                    DocsExtractor.builder().markdown(true).sections(Sections.of(400)).build())
                .extract(EXAMPLE_SITE, base))
        .map(Record::objectID)
        .as("all but the headings that have only subsections")
        .isEqualTo(
            records("chunks.jsonl").stream()
                .filter(chunk -> chunk.type().equals("content"))
                .map(Record::objectID)
                .toList());
  }
}
