package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.reserialized;
import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class BlocksExtractorTest {
  private static final Page PAGE =
      Page.of(
          "https://d.example/js/react/",
          """
          <title>React</title><nav><ul><li>Menu</ul></nav>
          <p>Intro</p><h1 id=one>One</h1><ul><li>a<ul><li><p>b</ul><li>c<i data-noindex>no</i></ul>
          <h2 id=two>Two</h2><pre>x &lt; y\n  z</pre><div data-noindex><p>no</div><div>bare</div>
          <h3 id=three>Three</h3><h4 id=four>Four</h4><div data-index><p>d<p>e</div>""");

  @Test
  void oneRecordForEachOutermostBlock() {
    List<ObjectNode> records = RecordFormat.SENTRY.toJson(BlocksExtractor.create().extract(PAGE));
    assertThat(
            asJson(
                records.stream()
                    .map(r -> r.retain("text", "section", "sectionRank", "anchor", "position"))
                    .toList()))
        .isEqualTo(
            json(
                """
                [{'text': 'Intro', 'section': 'React', 'sectionRank': 100, 'anchor': null, 'position': 0},
                 {'text': 'a b c', 'section': 'One', 'sectionRank': 100, 'anchor': 'one', 'position': 1},
                 {'text': 'x < y\\n  z', 'section': 'Two', 'sectionRank': 90, 'anchor': 'two', 'position': 2},
                 {'text': 'd e', 'section': 'Three', 'sectionRank': 80, 'anchor': 'three', 'position': 3}]"""));
  }

  @Test
  void recordsCarryThePageAndTheCallersFields() throws Exception {
    Extractor blocks =
        BlocksExtractor.builder()
            .keywords(List.of("jsx"))
            .platforms(List.of("acme.js"))
            .sdk("acme.js")
            .legacy(true)
            .build();
    List<Record> records = reserialized(blocks, Extractor.class).extract(PAGE);
    ObjectNode record = RecordFormat.SENTRY.toJson(records).get(1);
    assertThat(record.remove(List.of("objectID", "text", "section", "sectionRank", "position")))
        .isEqualTo(
            json(
                """
                {'title': 'React', 'url': 'https://d.example/js/react/', 'anchor': 'one',
                 'pathSegments': ['/js/', '/js/react/'], 'keywords': ['jsx'], 'legacy': true,
                 'platforms': ['acme.js'], 'sdk': 'acme.js', 'framework': 'acme.js'}"""));
    assertThat(BlocksExtractor.builder().framework("f").build().extract(PAGE).get(0).fields())
        .containsEntry("framework", "f");
  }

  @Test
  void theRootNarrowsThePage() {
    String html = "<p>top</p><main><p>main</p><div id=x><p>inner</p></div></main>";
    assertThat(texts(BlocksExtractor.create().extract(html))).containsExactly("main", "inner");
    assertThat(texts(BlocksExtractor.builder().root("#x, #x p").build().extract(html)))
        .containsExactly("inner");
  }

  @Test
  void aListOfSectionsKeepsItsLinks() {
    assertThat(BlocksExtractor.create().extract("<ol><li><h2 id=a>A</h2>x<li><h2 id=b>B</h2><p>y"))
        .extracting(Record::anchor, Record::text)
        .containsExactly(tuple("a", "x"), tuple("b", "y"));
  }
}
