package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.reserialized;
import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocSearchHelperTest {
  private static final String PAGE =
      """
      <html lang=fr><title>Tab</title><meta name=docsearch:version content=1,2>
      <main><h1 id=a>A</h1><p>one.</p><ul><li><p>two</p></ul><h2 id=b>B</h2><p>three</p></main>
      <p>outside</p><nav><b>Guides</b></nav>""";

  private static List<String> types(DocSearchHelper.Builder builder) {
    return builder.build().extract(PAGE).stream().map(Record::type).toList();
  }

  @Test
  void defaultsFallBackFromArticleToMainToAnywhere() {
    Extractor helper = DocSearchHelper.create();
    List<Record> records = helper.extract(PAGE);
    assertThat(texts(records)).containsExactly("one.\ntwo", "three");
    assertThat(withText(records, "three").hierarchy().headings())
        .containsExactly("Documentation", "A", "B");
    assertThat(records.get(0).fields())
        .containsOnly(entry("lang", "fr"), entry("version", List.of("1", "2")));
    assertThat(helper.extract("<title>Tab</title><p>x").get(1).hierarchy().level(1))
        .isEqualTo("Tab");
  }

  @Test
  void choosesWhichRecordsAreMade() {
    assertThat(types(DocSearchHelper.builder().aggregateContent(false)))
        .containsExactly("lvl1", "content", "content", "lvl2", "content");
    assertThat(types(DocSearchHelper.builder().indexHeadings(false)))
        .containsExactly("content", "content");
    assertThat(types(DocSearchHelper.builder().indexHeadings(2, 3)))
        .containsExactly("content", "lvl2", "content");
  }

  @Test
  void jsonAndBuilderAgree() throws Exception {
    DocSearchConfig config =
        DocSearchConfig.parse(
            json("""
                {'recordVersion': 'v3', 'indexHeadings': {'from': 2, 'to': 2}, 'aggregateContent': false,
                 'recordProps': {
                   'lvl0': {'selectors': ['.none', 'nav b'], 'defaultValue': 'Docs'},
                   'lvl1': ['article h1', 'h1'], 'lvl2': 'h2', 'content': 'main p', 'pageRank': '-4',
                   'tab': 'title', 'editions': {'defaultValue': ['new', 'old']},
                   'team': {'selectors': '.team', 'defaultValue': 'core'}}}""")
                .toString());
    DocSearchHelper helper =
        DocSearchHelper.builder()
            .recordVersion("v3")
            .indexHeadings(2, 2)
            .aggregateContent(false)
            .level(0, ".none", "nav b")
            .defaultSection("Docs")
            .content("main p")
            .pageRank(-4)
            .variable("tab", List.of("title"), null)
            .variable("editions", List.of(), List.of("new", "old"))
            .variable("team", List.of(".team"), "core")
            .build();
    List<Record> records = reserialized(helper, DocSearchHelper.class).extract(PAGE);
    assertThat(config.extractor().extract(PAGE)).isEqualTo(records);
    assertThat(config.warnings()).isEmpty();
    assertThat(config.format()).isEqualTo(helper.format()).isEqualTo(RecordFormat.DOCSEARCH_V3);
    ObjectNode first = helper.format().toJson(records).get(0);
    assertThat(first.at("/hierarchy/lvl0").asText()).isEqualTo("Guides");
    assertThat(first.at("/weight/pageRank").asInt()).isEqualTo(-4);
    assertThat(first.retain("tab", "editions", "team"))
        .isEqualTo(json("{'tab': 'Tab', 'editions': ['new', 'old'], 'team': 'core'}"));
    assertThat(helper.extract("<main><p>x").get(0).hierarchy().level(0)).isEqualTo("Docs");
  }

  @Test
  void jsonErrorsNameTheKey() {
    String text =
        json("{'recordProps': {'lvl0': 'a', 'lvl1': 'b['}, 'recordVersion': 'v4'}").toString();
    assertThatThrownBy(() -> DocSearchConfig.parse(text))
        .hasMessageContainingAll(
            "recordProps.content: is missing", "recordProps.lvl1: Invalid CSS", "choose v2 or v3");
  }
}
