package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.reserialized;
import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.docsearch.Configs.SITE;
import static io.htmlrecords.docsearch.Configs.at;
import static io.htmlrecords.docsearch.Configs.clean;
import static io.htmlrecords.docsearch.Configs.config;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigExtractionTest {
  private static final String PAGE = "<h1 id=a>A</h1><p>one.</p><h2 id=b>B</h2><p></p><p>two</p>";

  @Test
  void hasTheScrapersStructure() {
    List<ObjectNode> records = clean("", PAGE);
    assertThat(at("/type", records)).containsExactly("lvl0", "content", "lvl1", "content");
    assertThat(at("/content", records)).containsExactly("null", "one", "null", "two");
    assertThat(at("/weight/position", records)).containsExactly("0", "1", "2", "4");
    assertThat(records.get(2).get("hierarchy_radio"))
        .isEqualTo(json("{'lvl0': null, 'lvl1': 'B'}"));
    assertThat(records.get(2).has("_docsearch")).isFalse();
  }

  @Test
  void hasThisLibrarysTextAndAnchors() {
    String html = "<h1 id='é x'>A</h1><ul><li><p>Use <b>un</b>safe</p></ul><h2 id=__x>B</h2><p>two";
    List<ObjectNode> records = clean("'only_content_level': true", html);
    assertThat(at("/content", records)).containsExactly("Use unsafe", "two");
    assertThat(at("/url", records)).containsOnly(SITE + "#%C3%A9%20x");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'min_indexed_level': 1                      | content lvl1 content
          'min_indexed_level': 2                      | content content
          'min_indexed_level': {'default': 2, 'x': 0} | content content
          'only_content_level': true                  | content content
          'selectors_exclude': ['h2', 'h1 + p']       | lvl0 content
          'selectors': {'lvl0': 'h1', 'lvl2': 'h2'}   | lvl0
          'selectors': {'lvl0': '', 'content': 'p'}   | content content
          """)
  void keysChooseWhatGetsARecord(String keys, String types) {
    assertThat(String.join(" ", at("/type", clean(keys, PAGE)))).isEqualTo(types);
  }

  @Test
  void globalLevelsDefaultsAndCustomFields() {
    String selectors =
        """
        'strip_chars': '#', 'selectors': {
          'lvl0': {'selector': '//nav/a/text()', 'type': 'xpath', 'global': true},
          'lvl1': {'selector': 'h2', 'default_value': 'Intro', 'strip_chars': '>'},
          'text': 'p',
          'lang': {'selector': '/html/@lang', 'type': 'xpath'},
          'count': {'selector': 'count(//p)', 'type': 'xpath'},
          'kind': {'selector': '.kind', 'default_value': 'guide'}}""";
    String html =
        "<html lang=de><p>one#</p><h2>B ></h2><p>two.</p><nav hidden><a>Menu</a><a>Menu</a></nav>";
    List<ObjectNode> records = clean(selectors, html);
    assertThat(at("/hierarchy/lvl0", records)).containsOnly("Menu");
    assertThat(at("/hierarchy/lvl1", records)).containsExactly("Intro", "B", "B");
    assertThat(at("/content", records)).containsExactly("one", "null", "two.");
    assertThat(records.get(0).retain("lang", "count", "kind"))
        .isEqualTo(json("{'lang': 'de', 'count': 2.0, 'kind': 'guide'}"));
  }

  @Test
  void aLevelWithAttributesIsAnObject() {
    String selectors =
        """
        'selectors': {'text': 'p', 'lvl0': {'selector': 'header', 'attributes': {
          'name': 'b', 'link': {'selector': './/a/@href', 'type': 'xpath'}, 'none': 'i'}}}""";
    String html = "<header><b>a&lt;b</b><a href=/x></a></header><p>text";
    assertThat(clean(selectors, html).get(1).at("/hierarchy/lvl0"))
        .isEqualTo(json("{'name': 'a&lt;b', 'link': '/x', 'none': null}"));
    assertThat(config(selectors).extractor().extract(html).get(1).hierarchy().headings())
        .containsExactly("a<b /x");
  }

  @Test
  void keptTagsLoseTheirAttributesAndCannotBeForged() {
    String html = "<h1>The <code id=c>a&lt;b</code></h1><p>Type <code> &lt;code&gt;</code> \uFDD0";
    List<ObjectNode> records = clean("'keep_tags': ['code']", html);
    assertThat(at("/hierarchy/lvl0", records)).containsOnly("The <code>a&lt;b</code>");
    assertThat(at("/content", records)).endsWith("Type <code>&lt;code&gt;</code>");
    assertThat(config("'keep_tags': ['code']").extractor().extract(html))
        .extracting(Record::text)
        .containsExactly("The a<b", "Type <code>");
  }

  @Test
  void startUrlsGiveSetsFieldsAndVariables() {
    Extractor extractor =
        config(
                """
                'start_urls': [
                  {'url': 'http://d.example/(?P<doc_lang>.*?)/api/', 'selectors_key': 'api',
                   'variables': {'doc_lang': ['de', 'fr']}, 'tags': ['ref'], 'page_rank': -3,
                   'extra_attributes': {'team': ['core']}},
                  {'url': 'https://d.example/', 'selectors_key': 'unknown'}],
                'selectors': {'default': {'lvl0': 'h1', 'text': 'p'},
                              'api': {'lvl0': 'h1', 'text': 'pre'}}""")
            .extractor();
    String html = "<p>prose</p><pre>code</pre>";
    ObjectNode api =
        RecordFormat.DOCSEARCH.toJson(extractor.extract(Page.of(SITE + "fr/api/x", html))).get(0);
    assertThat(api.at("/weight/page_rank").asInt()).isEqualTo(-3);
    assertThat(api.retain("content", "tags", "team", "doc_lang", "url_without_variables"))
        .isEqualTo(
            json(
                """
                {'content': 'code', 'tags': ['ref'], 'team': ['core'], 'doc_lang': 'fr',
                 'url_without_variables': 'https://d.example//api/x'}"""));
    assertThat(texts(extractor.extract(Page.of(SITE + "es/api/x", html)))).containsExactly("prose");
  }

  @Test
  void scriptedVariablesAreReadFromTheUrlWithoutABrowser() {
    String keys =
        """
        'start_urls': [{'url': 'https://d.example/(?P<version>.*?)',
                        'variables': {'version': {'url': 'https://d.example/', 'js': 'return 1'}}}]""";
    assertThat(config(keys).extractor().extract(Page.of(SITE + "v2/a", "<p>x")).get(0).fields())
        .containsEntry("version", "v2");
  }

  @Test
  void metaTagsSetFieldsButNotTheRecordsOwnKeys() {
    String html =
        """
        <meta name=docsearch:version content=1,2><meta name=docsearch:url content=javascript:x>
        <p>x</p><div><meta name=docsearch:size content=12></div>""";
    assertThat(asJson(clean("", html).get(0).retain("version", "size", "url")))
        .isEqualTo(json("{'version': ['1', '2'], 'size': 12, 'url': 'https://d.example/'}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'start_urls': ['https://d.example/docs/']           | blog/       | outside start_urls
          'start_urls': ['https://d.example/docs/index.html'] | docs/       |
          'start_urls': ['https://d.example/c++ x/?p=1']      | c++%20x/?p=1 |
          'stop_urls': ['/v[0-9]{,2}/', 'a{b']                | v10/x       | in stop_urls
          'stop_urls': ['(?P<x_y>a)/(?P=x_y)\\\\Z']           | a/a         | in stop_urls
          'stop_urls': ['[][&&]$']                            | a&          | in stop_urls
          'stop_urls': ['old(?#comment)(?i)']                 | OLD         | in stop_urls
          'stop_content': ['<p>one']                          | x           | stop_content
          'scrape_start_urls': false                          | index.html  | start page
          'scrap_start_urls': false                           | x           |
          """)
  void skippedPagesHaveAReason(String keys, String path, String reason) {
    Extraction extraction = config(keys).extractor().inspect(Page.of(SITE + path, PAGE));
    assertThat(extraction.skipReason().orElse(null)).isEqualTo(reason);
    assertThat(extraction.records().isEmpty()).isEqualTo(reason != null);
  }

  @Test
  void aFileWithoutASiteUrlIsExtracted() throws IOException {
    assertThat(config("").extractor().extract(EXAMPLE_SITE.resolve("index.html"))).isNotEmpty();
  }

  @Test
  void hashRoutedSitesGetNoAnchorInTheUrl() {
    assertThat(at("/url", clean("'js_render': true, 'use_anchors': true", PAGE)))
        .containsOnly(SITE);
  }

  @Test
  void extractorsSurviveSerializationAndLeaveTheDocumentAlone() throws Exception {
    DocSearchConfig config = config("'selectors_exclude': ['h2'], 'keep_tags': ['b']");
    Document document = Jsoup.parse(PAGE, SITE);
    for (Extractor extractor : List.of(config.extractor(), config.extractorLikeScraper())) {
      assertThat(reserialized(extractor, Extractor.class).extract(document))
          .hasSize(3)
          .isEqualTo(extractor.extract(document));
    }
    assertThat(document.select("h2")).hasSize(1);
  }
}
