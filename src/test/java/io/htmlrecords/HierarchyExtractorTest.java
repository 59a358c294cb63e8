package io.htmlrecords;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class HierarchyExtractorTest {
  private static final String BREAD =
      """
      <h1 name="bread">Bread</h1><p>Flour and water.</p>
      <h2 name="dough">Dough</h2><p>Mix well.</p>
      <h3 name="knead">Kneading</h3><p>Ten minutes.</p>
      <h3 name="rise">Rising</h3><p>One <b>hour</b>.</p><p> </p>
      <div><section><h2 name="oven">Oven</h2></section></div><p>Very hot.</p>
      """;

  @Test
  void givesEveryFieldOfAParagraph() {
    List<Record> records =
        HierarchyExtractor.create().extract(Page.of("https://a.example/b/", BREAD));

    ObjectNode fourth = (ObjectNode) Fixtures.asJson(records.get(3));
    assertThat(records).hasSize(5);
    assertThat(fourth.remove("objectID").asText()).matches("[0-9a-f]{32}");
    assertThat(fourth)
        .isEqualTo(
            json(
                """
                {'type': 'content', 'url': 'https://a.example/b/#rise', 'anchor': 'rise', 'tag': 'p',
                 'text': 'One hour.', 'html': '<p>One <b>hour</b>.</p>',
                 'hierarchy': {'lvl0': 'Bread', 'lvl1': 'Dough', 'lvl2': 'Rising',
                               'lvl3': null, 'lvl4': null, 'lvl5': null, 'lvl6': null},
                 'weight': {'heading': 70, 'position': 3}}"""));
  }

  @Test
  void headingClearsDeeperLevelsThroughWrappers() {
    Record last = withText(HierarchyExtractor.create().extract(BREAD), "Very hot.");

    assertThat(last.hierarchy()).isEqualTo(Hierarchy.of("Bread", "Oven"));
  }

  @Test
  void weightFollowsTheDeepestLevel() {
    assertThat(HierarchyExtractor.create().extract("<p>a<h1>A</h1><p>b<h6>F</h6><p>c"))
        .extracting(r -> r.weight().heading())
        .containsExactly(100, 90, 40);
  }

  @Test
  void emptyHeadingEndsItsSiblingsSection() {
    List<Record> records = HierarchyExtractor.create().extract("<h1>A</h1><h2>B</h2><h2></h2><p>x");

    assertThat(records.get(0).hierarchy().headings()).containsExactly("A");
  }

  @Test
  void headingsGetRecordsOnRequest() {
    Extractor extractor = HierarchyExtractor.builder().headingRecords(true).keepHtml(false).build();

    assertThat(extractor.extract("<h1>A</h1><h3 id=c>C</h3><p>x"))
        .extracting(
            Record::type, Record::text, Record::anchor, Record::html, r -> r.weight().position())
        .containsExactly(
            tuple("lvl0", "A", null, null, 0),
            tuple("lvl2", "C", "c", null, 1),
            tuple("content", "x", "c", null, 2));
  }

  @Test
  void nestedMatchesGiveTextAndHtmlOnce() {
    Extractor extractor = HierarchyExtractor.builder().content("p, li, code").build();

    assertThat(extractor.extract("<ul><li><p>a <code>b</code></p><li>c<ul><li>d</ul>e</ul>"))
        .extracting(Record::text, Record::html)
        .containsExactly(
            tuple("a b", "<p>a <code>b</code></p>"),
            tuple("c", "<li>c<ul></ul></li>"),
            tuple("d", "<li>d</li>"),
            tuple("e", "<li><ul></ul>e</li>"));
  }

  @Test
  void headingInsideContentDividesIt() {
    Extractor extractor = HierarchyExtractor.builder().content("div").build();

    assertThat(extractor.extract("<div>before<h1>Title</h1>after</div>"))
        .extracting(Record::text, r -> r.hierarchy().level(0))
        .containsExactly(tuple("before", null), tuple("after", "Title"));
  }

  @Test
  void exclusionsLeaveTheCallersDocumentAlone() {
    Document document =
        Jsoup.parse("<nav><h1>Menu</h1><p>Home</nav><li>a<div class=ad>x</div>b<i>y</i>c");
    String before = document.outerHtml();
    Extractor extractor =
        HierarchyExtractor.builder()
            .content("p, li")
            .exclude("nav, .ad")
            .exclude(Selector.xpath("//i"))
            .build();

    assertThat(extractor.extract(document))
        .extracting(Record::text, r -> r.hierarchy().headings())
        .containsExactly(tuple("a bc", List.of()));
    assertThat(document.outerHtml()).isEqualTo(before);
  }

  @Test
  void editedDocumentIsNotAnsweredFromACache() {
    Document document = Jsoup.parse("<div class=a><p>x</p></div>");
    Extractor extractor = HierarchyExtractor.builder().content(".a p").build();
    assertThat(extractor.extract(document)).hasSize(1);

    document.expectFirst("div").removeClass("a");

    assertThat(extractor.extract(document)).isEmpty();
  }

  @Test
  void callbackAddsFieldsAndDropsRecords() {
    Extractor extractor =
        HierarchyExtractor.builder()
            .field("site", "docs")
            .callback(
                (r, e) ->
                    e.hasClass("ad") ? null : r.toBuilder().field("css", e.className()).build())
            .build();

    assertThat(extractor.extract("<p class=ad>Buy<p class=lead>Read"))
        .extracting(Record::text, Record::fields, r -> r.weight().position())
        .containsExactly(tuple("Read", Map.of("site", "docs", "css", "lead"), 0));
  }

  @Test
  void builderCanBeReusedWithoutChangingWhatItBuilt() {
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder();
    Extractor first = builder.build();

    builder.exclude("p").field("late", 1);

    assertThat(first.extract("<p>x"))
        .singleElement()
        .extracting(Record::fields)
        .isEqualTo(Map.of());
  }

  @Test
  void survivesJavaSerialization() throws Exception {
    Extractor extractor =
        HierarchyExtractor.builder()
            .content(Selector.xpath("//p"))
            .exclude("b")
            .field("tags", List.of("a"))
            .callback(
                (record, element) -> record.toBuilder().field("tag", element.tagName()).build())
            .build();
    List<Record> records = extractor.extract(BREAD);

    assertThat(Fixtures.reserialized(extractor, Extractor.class).extract(BREAD)).isEqualTo(records);
    assertThat(Fixtures.reserialized(records.get(0), Record.class)).isEqualTo(records.get(0));
  }

  @Test
  void servesManyThreadsAtOnce() {
    Extractor extractor =
        HierarchyExtractor.builder().content("body p").level(1, Selector.xpath("//h2")).build();
    List<Record> expected = extractor.extract(BREAD);

    assertThat(IntStream.range(0, 200).parallel().mapToObj(i -> extractor.extract(BREAD)))
        .containsOnly(expected);
  }

  @Test
  void noDepthOverflowsTheStack() {
    Element inner = new Element("p").text("deep");
    for (int i = 0; i < 50_000; i++) {
      inner = new Element(i % 2 == 0 ? "span" : "div").appendChild(inner);
    }
    Document built = Document.createShell("");
    built.body().appendChild(inner);
    Extractor xpath =
        HierarchyExtractor.builder().content(Selector.xpath("//body")).exclude("i").build();

    assertThat(texts(HierarchyExtractor.create().extract(built))).containsExactly("deep");
    assertThat(texts(xpath.extract(built))).containsExactly("deep");
    assertThat(texts(xpath.extract("<div>".repeat(50_000) + "deep"))).containsExactly("deep");
  }

  @Test
  void sectionsMergeBlocksUpToALength() {
    Extractor extractor = HierarchyExtractor.builder().sections(20).build();

    assertThat(
            extractor.extract(
                "<h1>A</h1><p>one<p>two<p>A long first. And the second.<h2>B</h2><p>three"))
        .extracting(Record::text, r -> r.hierarchy().toString())
        .containsExactly(
            tuple("one\ntwo", "A"),
            tuple("A long first.", "A"),
            tuple("And the second.", "A"),
            tuple("three", "A > B"));
  }
}
