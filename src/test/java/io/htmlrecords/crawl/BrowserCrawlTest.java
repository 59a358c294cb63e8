package io.htmlrecords.crawl;

import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.tuple;

import io.htmlrecords.Chromium;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Record;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BrowserCrawlTest {
  private static final String APP =
      """
      <a href="#/">Home</a><a href="#/guide">Guide</a><a href="#/guide?id=x">Part</a><a href="#top">Top</a>
      <main></main>
      <script>
        const name = location.hash.startsWith('#/guide') ? 'guide' : 'home';
        fetch('/' + name + '.txt').then(reply => reply.text()).then(text => {
          document.querySelector('main').innerHTML = '<h1 id=t>' + name + '</h1><p>' + text + '</p>';
        });
      </script>""";

  @AutoClose private final LoopbackSite site = new LoopbackSite();
  @AutoClose private final LoopbackSite other = new LoopbackSite();

  @BeforeEach
  void serveTheApp() {
    Chromium.require();
    site.html("/", APP)
        .file("/home.txt", "text/plain", "Welcome")
        .file("/guide.txt", "text/plain", "Steps");
  }

  @AfterEach
  void noBrowserIsLeft() {
    assertThat(ProcessHandle.current().descendants().map(p -> p.info().command().orElse("")))
        .noneMatch(command -> command.contains("chrom"));
  }

  @Test
  void indexesHashRoutesThatJavaScriptRenders() throws IOException {
    DocSearchConfig config =
        Crawled.config(site, "'start_urls': ['@/'], 'js_render': true, 'use_anchors': true");
    Crawled crawled = Crawled.of(site, config);
    assertThat(crawled.records)
        .extracting(Record::text)
        .containsExactly("home", "Welcome", "guide", "Steps");
    assertThat(crawled.urls()).containsExactly("/", "/", "/#/guide", "/#/guide");
  }

  @Test
  void theBrowserKeepsCredentialsAndNavigationInScope() throws IOException {
    site.html("/d/", "<script src=/lib.js></script><p>x</p><a href=leaves></a>")
        .redirect("/lib.js", other.url("/lib.js"))
        .html("/d/leaves", "<script>location.href = '" + other.url("/landing") + "'</script>");
    other.file("/lib.js", "text/javascript", "document.write('<p>from the library</p>')");
    Crawled crawled =
        Crawled.of(
            site,
            Crawler.builder(site.url("/d/")).renderJavaScript(Duration.ZERO).basicAuth("u", "p"));
    assertThat(texts(crawled.records)).containsExactly("from the library", "x");
    assertThat(crawled.skipped).containsEntry("/d/leaves", "redirected out of scope by a script");
    assertThat(site.hits)
        .filteredOn(hit -> !hit.path().equals("/favicon.ico"))
        .allMatch(hit -> hit.headers().containsKey("Authorization"));
    assertThat(other.paths()).containsExactly("/lib.js");
    assertThat(other.hits.get(0).headers().containsKey("Authorization")).isFalse();
  }

  @Test
  void aScriptGivesAVariablesValuesAndLateContentIsAwaited() throws IOException {
    site.html("/versions", "<li>v1<li>v2")
        .page("/v1/")
        .html(
            "/v2/", "<script>setTimeout(() => document.body.innerHTML = '<p>late', 700)</script>");
    String keys =
        """
        'js_render': true, 'js_wait': 1,
        'start_urls': [{'url': '@/(?P<version>.*?)/', 'variables': {'version': {'url': '@/versions',
          'js': 'return JSON.stringify([...document.querySelectorAll(`li`)].map(e => e.innerText))'}}}]""";
    assertThat(Crawled.of(site, Crawled.config(site, keys)).records)
        .extracting(Record::text, record -> record.fields().get("version"))
        .containsExactly(tuple("/v1/", "v1"), tuple("late", "v2"));
  }

  @Test
  void theBrowserIsClosedWhenTheRunFails() {
    Crawler crawler = Crawler.builder(site.url("/")).renderJavaScript(Duration.ZERO).build();
    assertThatIOException()
        .isThrownBy(
            () ->
                crawler.extract(
                    DocsExtractor.create(),
                    records -> {
                      throw new IOException("disk full");
                    }))
        .withMessage("disk full");
  }
}
