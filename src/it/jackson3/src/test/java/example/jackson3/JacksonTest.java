package example.jackson3;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.helper.ArticleHelper;
import io.htmlrecords.helper.CodeHelper;
import io.htmlrecords.helper.PageHelper;
import io.htmlrecords.helper.ProductHelper;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.ObjectMapper;

class JacksonTest {
  private static final Page PAGE =
      Page.of(
          "https://shop.example/kettle",
          """
    <html lang=en><title>Kettle</title><meta property=og:type content=article>
    <script type=application/ld+json>{"@type": "Product", "name": "Kettle"}</script>
    <h1 id=k>Kettle</h1><p>Holds two litres.</p><pre>boil()</pre>""");

  private final ObjectMapper mapper = new ObjectMapper();

  @Test
  void recordsAreWrittenAsJackson2WritesThemAndReadBack() {
    for (List<Record> records :
        List.of(DocsExtractor.create().extract(PAGE), HierarchyExtractor.create().extract(PAGE))) {
      assertThat(records)
          .map(mapper::writeValueAsBytes)
          .containsExactlyElementsOf(RecordFormat.RECORDS.toBytes(records));
      assertThat(mapper.readValue(mapper.writeValueAsString(records), Record[].class))
          .isNotEmpty()
          .containsExactlyElementsOf(records);
    }
  }

  @Test
  void helpersResultsAreWrittenAndReadBack() {
    List<Object> results =
        List.of(
            ArticleHelper.create().extract(PAGE).orElseThrow(),
            ProductHelper.create().extract(PAGE).orElseThrow(),
            PageHelper.create().extract(PAGE),
            CodeHelper.create().extract(PAGE).get(0));
    for (Object result : results) {
      assertThat(mapper.readValue(mapper.writeValueAsString(result), result.getClass()))
          .isEqualTo(result);
    }
  }

  @Test
  void formattedRecordsAreWrittenAsMaps() {
    List<Record> records = DocsExtractor.create().extract(PAGE);
    assertThat(RecordFormat.DOCSEARCH.toMaps(records))
        .map(mapper::writeValueAsBytes)
        .containsExactlyElementsOf(RecordFormat.DOCSEARCH.toBytes(records));
  }
}
