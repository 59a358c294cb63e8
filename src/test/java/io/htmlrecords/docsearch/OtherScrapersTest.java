package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class OtherScrapersTest {
  private static DocSearchConfig config(String keys) {
    return DocSearchConfig.parse(
        json("{'index_uid': 'oven', 'start_urls': ['https://x.example/'], 'nb_hits': '7', 'selectors': {'lvl0': 'h1', 'text': {'selector': 'p', 'default_value': 'None'}}"
                + keys
                + "}")
            .toString());
  }

  @Test
  void eachEngineGetsItsOwnSettings() {
    DocSearchConfig config =
        config(
            ", 'custom_settings': {'stopWords': ['a'], 'hitsPerPage': 3, 'field_definitions': [{'name': 'n'}], 'synonyms': {'hob': ['stove']}}");
    assertThat(config.indexName()).contains("oven");
    assertThat(config.expectedRecords()).hasValue(7);
    ObjectNode meilisearch = config.indexSettings(RecordFormat.MEILISEARCH).settings();
    assertThat(meilisearch.get("searchableAttributes").toString())
        .doesNotContain("level", "position");
    assertThat(meilisearch.retain("stopWords", "synonyms", "hitsPerPage").toString())
        .isEqualTo("{\"stopWords\":[\"a\"],\"synonyms\":{\"hob\":[\"stove\"]}}");
    assertThat(config.indexSettings(RecordFormat.TYPESENSE).settings().get("fields").toString())
        .isEqualTo("[{\"name\":\"n\"}]");
    assertThat(config.indexSettings(RecordFormat.DOCSEARCH).settings().toString())
        .contains("hitsPerPage")
        .doesNotContain("stopWords");
  }

  @Test
  void theScraperGivesHeadingsTheDefaultText() {
    List<Record> records =
        config("")
            .extractorLikeScraper()
            .extract(Page.of("https://x.example/", "<h1>Oven</h1><p>Hot"));
    assertThat(RecordFormat.DOCSEARCH.toJson(records))
        .map(record -> record.get("content").asText())
        .containsExactly("None", "Hot");
  }

  @Test
  void messagesHaveNoControlCharacters() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> config(", 'selectors_exclude': ['\\u001b[2J\\u009b(']"))
        .withMessageMatching("[^\\p{Cc}]+");
  }
}
