package io.htmlrecords.format;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.reserialized;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordFormatTest {
  static final String NAMES =
      "records html-extractor html-extractor-js docsearch docsearch-v3 typesense meilisearch sentry";

  private static final List<Record> RECORDS =
      HierarchyExtractor.builder()
          .headingRecords(true)
          .field("page_rank", 2)
          .field("version", "3")
          .field("url", "never written")
          .build()
          .extract(
              Page.of(
                  "https://d.example/a/b/",
                  "<h1>A &amp; B</h1><h2 id=x>&lt;img&gt;</h2><p>1 &lt; 2 &amp;amp; more</p>"));

  private static ObjectNode content(RecordFormat format) {
    return format.toJson(RECORDS).get(2);
  }

  private static JsonNode only(ObjectNode record, String keys) {
    return asJson(record.deepCopy().retain(keys.split(" ", -1)));
  }

  @Test
  void recordsAreWrittenAsJacksonWritesThem() {
    assertThat(asJson(RecordFormat.RECORDS.toJson(RECORDS))).isEqualTo(asJson(RECORDS));
  }

  @ParameterizedTest
  @CsvSource({"html-extractor, custom_ranking", "html-extractor-js, customRanking"})
  void htmlExtractorKeepsTextPlain(String name, String ranking) {
    assertThat(only(content(RecordFormat.named(name)), "content headings anchor url " + ranking))
        .isEqualTo(
            json(
                """
                {'content': '1 < 2 &amp; more', 'headings': ['A & B', '<img>'], 'anchor': 'x',
                 'url': 'https://d.example/a/b/#x', 'RANKING': {'heading': 80, 'position': 2}}"""
                    .replace("RANKING", ranking)));
  }

  @Test
  void docSearchEscapesOnce() {
    ObjectNode record = content(RecordFormat.DOCSEARCH);
    assertThat(
            only(record, "content weight tags url_without_anchor no_variables version page_rank"))
        .isEqualTo(
            json(
                """
                {'content': '1 &lt; 2 &amp;amp; more', 'tags': [], 'no_variables': true,
                 'weight': {'page_rank': 2, 'level': 0, 'position': 2}, 'version': '3',
                 'url_without_anchor': 'https://d.example/a/b/'}"""));
    assertThat(record.at("/hierarchy/lvl1").asText()).isEqualTo("&lt;img&gt;");
    assertThat(record.get("hierarchy_camel")).isEqualTo(record.get("hierarchy"));
    assertThat(record.get("hierarchy_radio")).allMatch(JsonNode::isNull);
  }

  @Test
  void docSearchHeadingsHaveARadioLevelAndNoContent() {
    ObjectNode heading = RecordFormat.DOCSEARCH.toJson(RECORDS).get(1);
    assertThat(heading.get("content").isNull()).isTrue();
    assertThat(heading.at("/hierarchy_radio/lvl0").isNull()).isTrue();
    assertThat(heading.at("/hierarchy_radio/lvl1").asText()).isEqualTo("&lt;img&gt;");
    assertThat(heading.at("/weight/level").asInt()).isEqualTo(90);
  }

  @Test
  void v3DropsWhatOnlyTheOldWidgetRead() {
    ObjectNode heading = RecordFormat.DOCSEARCH_V3.toJson(RECORDS).get(0);
    assertThat(only(heading, "anchor recordVersion weight hierarchy_radio content_camel"))
        .isEqualTo(
            json(
                "{'anchor': '', 'recordVersion': 'v3',"
                    + " 'weight': {'pageRank': 2, 'level': 100, 'position': 0}}"));
  }

  @Test
  void typesenseHasDottedLevelsAndNoNulls() {
    ObjectNode record = content(RecordFormat.TYPESENSE);
    assertThat(only(record, "hierarchy.lvl0 hierarchy.lvl2 item_priority version"))
        .isEqualTo(
            json("{'hierarchy.lvl0': 'A &amp; B', 'item_priority': 2000000001, 'version': ['3']}"));
    assertThat(record).noneMatch(JsonNode::isNull);
    assertThat(record.get("id")).isEqualTo(record.get("objectID"));
  }

  @Test
  void meilisearchIsFlatAndHasValidIds() {
    Record own = RECORDS.get(2).toBuilder().objectID("https://d.example/#0").build();
    ObjectNode record = RecordFormat.MEILISEARCH.toJson(List.of(own)).get(0);
    assertThat(only(record, "hierarchy_lvl1 hierarchy_lvl2 page_rank level position"))
        .isEqualTo(
            json(
                """
                {'hierarchy_lvl1': '&lt;img&gt;', 'hierarchy_lvl2': null,
                 'page_rank': 2, 'level': 0, 'position': 2}"""));
    assertThat(record).noneMatch(JsonNode::isObject);
    assertThat(record.get("objectID").asText()).matches("[0-9a-f]{32}");
  }

  @ParameterizedTest
  @CsvSource({
    "records, /customRanking/0, desc(weight.heading)",
    "html-extractor, /customRanking/0, desc(custom_ranking.heading)",
    "html-extractor-js, /customRanking/1, asc(customRanking.position)",
    "docsearch, /customRanking/0, desc(weight.page_rank)",
    "docsearch-v3, /searchableAttributes/7, content",
    "typesense, /default_sorting_field, item_priority",
    "meilisearch, /rankingRules/5, page_rank:desc",
    "sentry, /attributeForDistinct, section",
  })
  void everyFormatHasSettings(String name, String pointer, String value) {
    assertThat(RecordFormat.named(name).indexSettings().settings().at(pointer).asText())
        .isEqualTo(value);
  }

  @Test
  void synonymsOfThreeKinds() throws Exception {
    IndexSettings settings =
        IndexSettings.empty()
            .withSynonyms(List.of("c#", "csharp"))
            .withSynonyms(List.of("c#", "csharp"))
            .withOneWaySynonyms("cocoa", List.of("swift"))
            .withCorrections("reach", List.of("react"));
    assertThat(asJson(settings.synonyms().stream().map(s -> s.without("objectID")).toList()))
        .isEqualTo(
            json(
                """
                [{'type': 'synonym', 'synonyms': ['c#', 'csharp']},
                 {'type': 'oneWaySynonym', 'input': 'cocoa', 'synonyms': ['swift']},
                 {'type': 'altCorrection1', 'word': 'reach', 'corrections': ['react']}]"""));
    assertThat(settings.synonyms()).allMatch(synonym -> synonym.has("objectID"));
    assertThat(IndexSettings.fromJson(settings.toJson())).isEqualTo(settings);
    assertThat(reserialized(settings, IndexSettings.class)).isEqualTo(settings);
  }

  @Test
  void anUnknownFormatListsTheChoices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordFormat.named("algolia"))
        .withMessageContaining(NAMES.replace(" ", ", "));
  }
}
