package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocsExtractorTest {
  private final Extractor docs = DocsExtractor.create();

  @Test
  void indexesEveryKindOfBlockOnce() {
    String html =
        """
        <main><h1>T</h1>loose<div>bare <b>div</b></div><ul><li><p>item</p><li>outer<ol><li>inner</ol></ul>
        <table><tr><td><p>key</p><td><p>value</p></table><dl><dt>term<dd>meaning</dl>
        <pre>a\n  b</pre><details><summary>more</summary>folded</details>
        <div role=tabpanel hidden>panel</div><blockquote>quote<footer>source</footer></blockquote></main>""";

    assertThat(texts(docs.extract(html)))
        .containsExactly(
            "loose",
            "bare div",
            "item",
            "outer",
            "inner",
            "key value",
            "term\nmeaning",
            "a\n  b",
            "more\nfolded",
            "panel",
            "quote",
            "source");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<nav><p>x</nav>",
        "<footer>x</footer>",
        "<div role=navigation>x</div>",
        "<ol class=breadcrumb><li>x</ol>",
        "<div class=toc><h2>x</h2><a href='#a'>xxxx</a></div>",
        "<ul><li><a href='#a'>x</a><li><a href='#b'>x</a></ul>",
        "<aside><a href=/other>x</a></aside>",
        "<div class='docsSidebar_k3'><a href=/other>x</a></div>",
        "<button>x</button><span class=copy-btn>x</span>",
        "<table><tr><td class=linenos><pre>1\n2</pre></table>",
        "<p class=sr-only>x<p hidden>x<div aria-hidden=true>x</div>",
        "<p data-noindex>x<p data-pagefind-ignore=all>x",
      })
  void leavesOutChromeInsideTheContent(String chrome) {
    assertThat(docs.extract("<main><h1>T</h1><p>kept</p>" + chrome + "</main>"))
        .extracting(Record::text)
        .containsExactly("T", "kept");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<section id=sidebar><h2>Sidebar</h2><p>kept</section>",
        "<div id=footer><h2>Footer</h2><p>kept</div>",
        "<aside class=note><p>kept</aside>",
        "<div class=section><div class=sidebar><p>kept</div></div>",
        "<pre class=line-numbers>kept</pre>",
        "<h2>See also</h2><ul><li><a href=/a>kept</a><li><a href=/b>too</a></ul>",
      })
  void keepsContentThatOnlyLooksLikeChrome(String content) {
    assertThat(texts(docs.extract("<main><h1>T</h1>" + content + "</main>"))).contains("kept");
    assertThat(texts(docs.extract("<body class=has-sidebar><h1>T</h1>" + content)))
        .contains("kept");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<header><h1>Acme</h1><p>x</header><div class=with-sidebar>%s</div><div id=footer>x</div>",
        "<div><h1><a href=/>Acme</a></h1><a href=/a>x</a></div>%s<aside><a href=/b>x</a></aside>",
        "<table><tr><td><a href=/a>x</a> | <a href=/b>x</a><td>%s</table>",
        "<p>x</p><article>%s</article><div>x</div>",
        "<div>x</div><div id=content>%s</div>",
        "%s<div>Next: <a rel=next href=/b>x</a></div>",
        "<main hidden><p>x</p></main><main></main><div role=main>%s</div><p>x",
      })
  void findsTheContentOfAnUnknownLayout(String layout) {
    String html =
        "<title>Setup - Acme</title>" + layout.formatted("<h1>Setup</h1><p>Unpack it.</p>");

    assertThat(docs.extract(html)).extracting(Record::text).containsExactly("Setup", "Unpack it.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <title>Tab</title><p>x</p><h1>Top</h1>                          | Top
          <title>Tab</title><h2>Part</h2><p>x                             | Tab > Part
          <title>Part - Acme</title><h2>Part</h2><h3>Sub</h3><p>x         | Part > Sub
          <title>Top - Acme</title><h1>Top</h1><main><p>x</main>          | Top
          <title>Tab - Acme</title><h1>Acme</h1><main><p>x</main>         | Tab
          <header><h1>Top</h1><p>x</header>                               | Top
          <h1>Top</h1><div class=note><h3>Note</h3><p>y</div><p>x         | Top
          <h1>Top</h1><h2><button>Why?</button></h2><p>x                  | Top > Why?
          """)
  void topHeadingOrTitleIsLevelOne(String html, String path) {
    assertThat(withText(docs.extract(html), "x").hierarchy())
        .hasToString("Documentation > " + path);
  }

  @Test
  void pageWithOnlyATitleIsFound() {
    assertThat(docs.extract("<title>Soon</title>"))
        .extracting(Record::type, Record::text)
        .containsExactly(tuple("lvl1", "Soon"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <nav><a href=/>Home</a><a class=active href=/g>Guides</a></nav>                     | Guides
          <nav><ul><li>Guides<ul><li><a aria-current=page href=/i>Install</a></ul></ul></nav> | Guides
          <aside><p>Guides</p><ul><li class=current><a href=#>Install</a></ul></aside>        | Guides
          <ol class=breadcrumbs><li><a href=/>Acme</a><li><a href=/g>Guides</a><li>Install</ol> | Guides
          <nav aria-label=Breadcrumb><a href=/>Home</a></nav>                                 | Documentation
          <nav><ul class=version-list><li class=active>2.0</ul></nav>                         | Documentation
          <nav><a class=active href=#part>Part</a></nav>                                      | Documentation
          """)
  void sectionComesFromMenusOrBreadcrumbs(String chrome, String section) {
    assertThat(docs.extract(chrome + "<main><h1>Install</h1></main>").get(0).hierarchy().level(0))
        .isEqualTo(section);
  }

  @Test
  void entriesLinkToTheirOwnIdsAndEnd() {
    String html =
        """
        <h1>T</h1><h2 id=api>API</h2>
        <dl><dt id=open>open()<dt>alias()<dd>Opens.<dl><dt id=mode>mode<dd>How.</dl>Then waits.<dt>plain<dd>No id.</dl>
        <div class=method id=close><code>close()</code></div><table><tr id=row><td>cell</table><p>After.</p>
        <a name=faq></a><p>Question</p><p>Answer</p>""";

    assertThat(docs.extract(html).stream().skip(2))
        .map(record -> record.text() + " " + record.anchor())
        .containsExactly(
            "open()\nalias()\nOpens. open",
            "mode\nHow. mode",
            "Then waits. open",
            "plain\nNo id. api",
            "close() close",
            "cell row",
            "After. api",
            "Question faq",
            "Answer faq");
  }

  @Test
  void overlongHeadingIsClippedAndKeptAsContent() {
    String words = "word ".repeat(100).strip();
    List<Record> records = docs.extract("<h1>T</h1><h2>" + words + "</h2><p>x");

    assertThat(withText(records, "x").hierarchy().level(2)).hasSize(301).endsWith("…");
    assertThat(texts(records)).contains(words);
  }

  @Test
  void languageAndMetaTagsBecomeFields() {
    Record record =
        docs.extract(
                """
                <html lang=de><meta name=docsearch:version content="2.0, latest"><meta name=docsearch:rank content=5>
                <meta name=docsearch:area content=cloud><meta name=docsearch:_docsearch content=1><p>x""")
            .get(0);

    assertThat(record.fields())
        .isEqualTo(
            Map.of("lang", "de", "version", List.of("2.0", "latest"), "rank", 5, "area", "cloud"));
    assertThat(record.html()).isNull();
    assertThat(record.fingerprint()).isNotNull();
  }

  @Test
  void skipsRedirectsAndNoindexUnlessTold() {
    Page redirect = Page.of("", "<meta http-equiv=Refresh content='0; URL=/new'><p>x");
    Page noindex = Page.of("", "<meta name=robots content='NOINDEX,follow'><p>x");
    Extractor all = DocsExtractor.builder().skipNoindex(false).skipRedirects(false).build();

    assertThat(docs.inspect(redirect).skipReason()).contains("redirect");
    assertThat(docs.inspect(noindex).skipReason()).contains("noindex");
    assertThat(docs.extract("<meta http-equiv=refresh content=5><p>reloads")).hasSize(1);
    assertThat(all.extract(redirect)).hasSize(1);
    assertThat(all.extract(noindex)).hasSize(1);
  }

  @Test
  void sectionsSuitEmbedding() {
    Extractor sections = DocsExtractor.builder().sections(100).build();

    assertThat(
            sections.extract(
                "<h1>T</h1><h2 id=a>A</h2><p>one<ul><li id=x>two</ul><h2>B</h2><p>three"))
        .extracting(Record::text, r -> r.hierarchy().headings(), Record::anchor)
        .containsExactly(
            tuple("one\ntwo", List.of("Documentation", "T", "A"), "a"),
            tuple("three", List.of("Documentation", "T", "B"), null));
  }

  @Test
  void contentAndExclusionsNarrowIt() {
    Extractor narrow =
        DocsExtractor.builder().content("p").exclude(".old").defaultSection("Help").build();

    assertThat(
            narrow.extract(
                "<p>out</p><main><h1>T</h1><p>in<p class=old>old</p><pre>code</pre></main>"))
        .extracting(Record::text, r -> r.hierarchy().level(0))
        .containsExactly(tuple("T", "Help"), tuple("in", "Help"));
  }
}
