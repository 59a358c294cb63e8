package example.plain;

import static io.htmlrecords.check.RecordAssertions.aRecord;
import static io.htmlrecords.check.RecordAssertions.assertThatRecords;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.Selector;
import io.htmlrecords.crawl.Crawler;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.helper.PageHelper;
import io.htmlrecords.index.AlgoliaApp;
import io.htmlrecords.index.SearchIndex;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class IndexerTest {
  private static final String HTML =
      "<nav>Menu</nav><main><h1>Install</h1><h2 id=linux>On Linux</h2><p>Unpack it.</p></main>";

  private final List<Record> records = Indexer.records("/install/", HTML);

  @Test
  void theInstallPageIsSearchable() {
    assertThatRecords(records)
        .hasRecord(aRecord().under("Install", "On Linux").withAnchor("linux").containing("Unpack"))
        .hasNoRecord(aRecord().containing("Menu"))
        .matchesSnapshot(Path.of("src/test/resources/install.jsonl"));
  }

  @Test
  void everythingSerializesOnTheModulePath() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    assertThat(Record.class.getModule().getName()).isEqualTo("io.htmlrecords");
    assertThat(mapper.readValue(Indexer.json(records), Record[].class))
        .containsExactlyElementsOf(records);
    assertThat(RecordFormat.DOCSEARCH.toJson(records)).hasSameSizeAs(records);
    assertThat(mapper.writeValueAsString(PageHelper.create().extract(Page.of("/", HTML))))
        .contains("On Linux");
    assertThat(HierarchyExtractor.builder().content(Selector.xpath("//p")).build().extract(HTML))
        .hasSize(1);
  }

  @Test
  void optionalFeaturesNameTheirDependency() {
    assertThatIllegalStateException()
        .isThrownBy(() -> SearchIndex.local(Path.of("index")))
        .withMessageContaining("org.apache.lucene:lucene-core");
    assertThatIllegalStateException()
        .isThrownBy(() -> AlgoliaApp.of("APP", "key"))
        .withMessageContaining("com.algolia:algoliasearch");
    assertThatIllegalStateException()
        .isThrownBy(() -> Crawler.builder("http://127.0.0.1/").build())
        .withMessageContaining("com.github.crawler-commons:crawler-commons");
  }
}
