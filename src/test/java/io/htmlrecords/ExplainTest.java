package io.htmlrecords;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.preset.BlocksExtractor;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class ExplainTest {
  private static final String HTML =
      """
      <title>Valves</title>
      <nav><ul><li>Plumbing<ul><li><a aria-current=page href=/valves>Valves</a></ul></ul></nav>
      <main><div class=ad>Buy pipes</div><h1>Valves</h1><p>Close it.</p><p hidden>Old advice</p>
      <div><button>Print</button></div><p data-noindex>Rate us</p></main>""";
  private static final Page PAGE = Page.of("/valves", HTML);

  @Test
  void namesTheRuleBehindEachChoice() {
    assertThat(DocsExtractor.create().explain(PAGE))
        .map(d -> d.kind() + " " + d.rule() + ": " + d.text())
        .containsExactly(
            "main main-element; manual by default: Buy pipes Valves Close it. Print Rate us",
            "title matching-h1: Valves",
            "section menu-group: Plumbing",
            "dropped outside-main: Plumbing Valves",
            "dropped unseen: Old advice",
            "dropped button: Print",
            "dropped noindex-attribute: Rate us");
  }

  @Test
  void eachSelectorPicksItsElementInTheWholePage() {
    Document document = Jsoup.parse(HTML);
    List<Decision> decisions =
        DocsExtractor.builder().exclude(".ad").build().explain(Page.of("/", document));
    assertThat(decisions).extracting(Decision::rule).contains("exclude: .ad");
    assertThat(decisions)
        .filteredOn(decision -> decision.kind().equals("dropped"))
        .hasSize(5)
        .allSatisfy(
            decision ->
                assertThat(document.select(decision.selector()).eachText())
                    .containsExactly(decision.text()));
  }

  @Test
  void aSkippedPageHasOneDecision() {
    Page page = Page.of("/", "<meta name=robots content=noindex><p>Draft</p>");
    assertThat(asJson(DocsExtractor.create().explain(page)))
        .isEqualTo(json("[{'decision':'skipped','rule':'noindex','selector':'','text':''}]"));
  }

  @Test
  void otherExtractorsExplainWhatTheyDrop() {
    assertThat(HierarchyExtractor.create().explain(PAGE))
        .extracting(Decision::text)
        .containsExactly("Old advice");
    assertThat(BlocksExtractor.create().explain(PAGE))
        .extracting(Decision::rule)
        .containsExactly("outside-main", "unseen", "noindex-attribute");
    Extractor own = page -> List.of();
    assertThat(own.explain(PAGE)).isEmpty();
  }

  @Test
  void namesTheProfileThatMatched() {
    assertThat(
            DocsExtractor.create()
                .explain(Page.of("/", "<meta name=generator content=mkdocs-1.6><p>Close it.")))
        .filteredOn(decision -> decision.kind().equals("profile"))
        .map(Decision::text)
        .containsExactly("MkDocs");
  }
}
