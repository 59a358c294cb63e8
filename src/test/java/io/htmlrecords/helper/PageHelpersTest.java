package io.htmlrecords.helper;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.Page;
import java.io.IOException;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageHelpersTest {
  private static final String URL = "https://Docs.example:8443/a/b.html";

  private static CodeSnippet snippet(String html) {
    return Iterables.getOnlyElement(CodeHelper.create().extract(Page.of(URL, html)));
  }

  @Test
  void pageHasEveryField() {
    String html =
        """
        <title>Tab</title><meta name=description content=About><meta name=keywords content='a, b'>
        <meta property=og:image content=/i.png><h1>Oné</h1><h2>Two</h2><h3>Three</h3><p>Text""";
    PageSummary page = PageHelper.create().extract(Page.of(URL, html));
    assertThat(((ObjectNode) asJson(page)).remove(List.of("objectID", "url", "contentLength")))
        .isEqualTo(
            json(
                """
                {'hostname': 'docs.example', 'path': '/a/b.html', 'depth': 2, 'fileType': 'html',
                 'title': 'Tab', 'description': 'About', 'keywords': ['a', 'b'],
                 'image': 'https://Docs.example:8443/i.png', 'headers': ['Oné', 'Two'],
                 'content': 'Oné Two Three Text'}"""));
    assertThat(page.objectID()).isEqualTo(page.url()).isEqualTo(URL);
    assertThat(page.contentLength()).isEqualTo(html.length() + 1);
    assertThat(
            PageHelper.create()
                .withTitle("h1, h2")
                .withContent("h3, p")
                .extract(Page.of(URL, html)))
        .extracting(PageSummary::title, PageSummary::content)
        .containsExactly("Oné", "Three\nText");
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "/, 1", "/about, 1", "/about/, 2"})
  void depthCountsSlashes(String path, int depth) {
    PageSummary page = PageHelper.create().extract(Page.of("https://d.example" + path, ""));
    assertThat(page.depth()).isEqualTo(depth);
    assertThat(page.toMap()).doesNotContainKeys("title", "description", "keywords", "headers");
  }

  @Test
  void snippetKeepsIndentationAndLinksToItself() {
    CodeSnippet snippet =
        snippet(
            """
            <a href=far></a><p></p><div><pre class=language-sh><button>Copy</button>  ls -a, b
            <span class=linenos>2</span>    done</pre></div><a href=javascript:x></a>""");
    assertThat(asJson(snippet))
        .isEqualTo(
            json(
                """
                {'content': '  ls -a, b\\n    done', 'languageClassPrefix': 'sh',
                 'codeUrl': 'https://Docs.example:8443/a/far',
                 'fragmentUrl': 'https://Docs.example:8443/a/b.html#:~:text=ls%20%2Da%2C%20b,done'}"""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <pre><code class="hljs language-js">x</code></pre>                     | js
          <pre class="lang-c">x</pre>                                            | c
          <div class="highlight-python3"><div class=highlight><pre>x</pre>       | python3
          <pre data-language=go>x</pre>                                          | go
          <div class=language-rb><table><td class=linenos><pre>1</pre><td><pre>x | rb
          <body class=lang-en><pre>x</pre>                                       |
          """)
  void findsTheLanguage(String html, String language) {
    assertThat(snippet(html).language()).isEqualTo(language);
  }

  @Test
  void tagAndPrefixCanBeChosen() {
    CodeHelper helper = CodeHelper.create().withTag("samp").withLanguageClassPrefix("is-");
    assertThat(helper.extract(Page.of(URL, "<pre>no</pre><samp class=is-sql>a\n b</samp>")))
        .extracting(CodeSnippet::content, CodeSnippet::language)
        .containsExactly(tuple("a\n b", "sql"));
  }

  @Test
  void splitKeepsTheBaseAndAllTheText() throws IOException {
    String text = "A \"quoted\" sentence é. ".repeat(100).strip();
    List<Map<String, Object>> records =
        SplitHelper.create()
            .withElements("main, p")
            .withMaxRecordBytes(300)
            .withTextAttributeName("body")
            .withOrderingAttributeName("part")
            .extract(Page.of(URL, "<nav>no</nav><main><p>" + text), Map.of("title", "T"));
    for (int i = 0; i < records.size(); i++) {
      assertThat(new ObjectMapper().writeValueAsBytes(records.get(i)))
          .hasSizeLessThanOrEqualTo(300);
      assertThat(records.get(i)).containsEntry("title", "T").containsEntry("part", i);
    }
    assertThat(records.stream().map(r -> (String) r.get("body")).collect(Collectors.joining(" ")))
        .isEqualTo(text);
    assertThat(records).extracting(r -> r.get("objectID")).doesNotHaveDuplicates();
  }

  @Test
  void splitDefaultsAndRefusals() {
    Page page = Page.of(URL, "<p>x");
    assertThat(SplitHelper.create().extract(page, Map.of()).get(0))
        .containsOnlyKeys("objectID", "text");
    assertThat(SplitHelper.create().extract(Page.of(URL, ""), Map.of())).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SplitHelper.create().extract(page, Map.of("big", "b".repeat(10_000))))
        .withMessageContainingAll(URL, "\"big\"");
  }
}
