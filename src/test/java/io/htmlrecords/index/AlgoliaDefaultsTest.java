package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Record;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlgoliaDefaultsTest {
  private static final List<Record> RECORDS =
      DocsExtractor.create()
          .extract(
              "<html lang=en><meta name=docsearch:docusaurus_tag content=docs-1><meta name=docsearch:shelf content=top><h1>Oven</h1>");

  @ParameterizedTest
  @ValueSource(strings = {"docsearch", "docsearch-v3"})
  void theFiltersOfThemesFindRecords(String format) throws IOException {
    try (FakeAlgolia fake = new FakeAlgolia();
        AlgoliaApp app = AlgoliaApp.of("app", FakeAlgolia.KEY, fake.host())) {
      SearchIndex index = app.index("docs");
      index.publish(Publication.builder(RecordFormat.named(format).toJson(RECORDS)).build());
      assertThat(
              index
                  .search(
                      SearchQuery.of("oven")
                          .withFilter("lang:en")
                          .withFilter("docusaurus_tag:docs-1"))
                  .hits())
          .hasSize(1);
      assertThat(index.search(SearchQuery.of("oven").withFilter("shelf:top")).hits()).isEmpty();
    }
  }

  @Test
  void rulesReplaceEarlierOnesAndNoRulesKeepThem() throws IOException {
    try (FakeAlgolia fake = new FakeAlgolia();
        AlgoliaApp app = AlgoliaApp.of("app", FakeAlgolia.KEY, fake.host())) {
      Publication.Builder publication = Publication.builder(RecordFormat.DOCSEARCH.toJson(RECORDS));
      for (String id : List.of("old", "new")) {
        app.index("docs")
            .publish(
                publication
                    .settings(
                        IndexSettings.empty()
                            .withRule(
                                (ObjectNode) json("{'objectID': '" + id + "', 'consequence': {}}")))
                    .build());
      }
      app.index("docs").publish(publication.settings(IndexSettings.empty()).build());
      assertThat(fake.index("docs").rules).containsOnlyKeys("new");
    }
  }
}
