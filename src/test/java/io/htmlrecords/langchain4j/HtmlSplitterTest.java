package io.htmlrecords.langchain4j;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import io.htmlrecords.Sections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HtmlSplitterTest {
  private static final String HTML =
      "<h1>Rye</h1><h2 id=mix>Mix</h2><p>Stir <b>well</b>.<h2>Bake</h2><p>An hour.";
  private final HtmlSplitter splitter = HtmlSplitter.of(Sections.of(200).withHeadingPath());

  @Test
  void aSegmentKnowsWhereItIsFrom() {
    TextSegment first =
        splitter
            .split(
                Document.from(
                    HTML, Metadata.from(Map.of("url", "https://x.example/rye", "team", "ovens"))))
            .get(0);
    assertThat(first.text()).isEqualTo("Documentation > Rye > Mix\n\nStir **well**.");
    assertThat(first.metadata().toMap())
        .containsEntry("url", "https://x.example/rye#mix")
        .containsEntry("title", "Rye")
        .containsEntry("team", "ovens");
    assertThat(first.metadata().getUUID("uuid").version()).isEqualTo(3);
  }

  @Test
  void documentsWithoutUrlsShareNoIds() {
    assertThat(splitter.splitAll(List.of(Document.from(HTML), Document.from(HTML + " Or two."))))
        .map(segment -> segment.metadata().getString("uuid"))
        .hasSize(4)
        .doesNotHaveDuplicates();
  }
}
