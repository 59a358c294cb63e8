package io.htmlrecords.crawl;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import com.google.common.collect.Iterables;
import com.sun.net.httpserver.Headers;
import io.htmlrecords.Extractor;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Record;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CrawlerTest {
  @AutoClose private final LoopbackSite site = new LoopbackSite();
  @AutoClose private final LoopbackSite other = new LoopbackSite();

  @Test
  void givesTheSameRecordsAsTheFolder() throws IOException {
    site.folder(EXAMPLE_SITE, html -> html);
    Extractor docs = DocsExtractor.create();
    List<Record> fromFiles = new ArrayList<>();
    SiteRunner.create()
        .run(
            Folder.open(EXAMPLE_SITE, "https://docs.example/v2/"),
            docs::extract,
            fromFiles::addAll);
    Crawler.Builder builder =
        Crawler.builder(site.url("/index.html")).baseUrl("https://docs.example/v2");
    assertThat(Crawled.of(site, builder, docs).records)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(fromFiles);
  }

  @Test
  void staysInTheFolderAndSaysWhy() throws IOException {
    site.redirect("/docs", "/docs/")
        .page(
            "/docs/", "a b|é", "/blog/", "/docs-old/", other.url("/"), "mailto:x", "f.zip", "data")
        .html("/docs/a b|é", "<p>x<iframe src=framed></iframe><map><area href=dead></map>")
        .page("/docs/framed")
        .file("/docs/data", "application/json", "{}");
    Crawled crawled = Crawled.of(site, "/docs");
    assertThat(crawled.urls()).containsExactly("/docs/", "/docs/a%20b%7C%C3%A9", "/docs/framed");
    assertThat(crawled.skipped)
        .containsOnly(
            entry("/blog/", "outside the start folder"),
            entry("/docs-old/", "outside the start folder"),
            entry(other.url("/"), "on another site"),
            entry("mailto:x", "not http or https"),
            entry("/docs/f.zip", "not HTML"),
            entry("/docs/data", "not HTML"),
            entry("/docs/dead", "dead"));
    assertThat(crawled.warnings)
        .containsExactly("/docs/dead: HTTP 404, linked from /docs/a%20b%7C%C3%A9");
    assertThat(crawled.failures).isEmpty();
    assertThat(other.hits).isEmpty();
  }

  @Test
  void indexesAPageOnceWhateverItsSpelling() throws IOException {
    site.page("/", "copy", "a/index.html", "a", "a/#x", "a/?utm=1", "old", "b", "b/", "index.html")
        .html("/copy", "<link rel=canonical href=/a/><p>printable")
        .html("/a", "<p>A")
        .html("/a/", "<p>A")
        .html("/a/index.html", "<p>A")
        .redirect("/old", "/a/")
        .page("/b/");
    assertThat(Crawled.of(site, "/").urls()).containsExactly("/", "/a/", "/b/");
  }

  @Test
  void aWrongCanonicalLinkLosesNoPage() throws IOException {
    site.html("/", "<title>Home</title><p>x" + LoopbackSite.links("a", "b", "c", "d", "e"))
        .html("/a", "<title>A</title><link rel=canonical href='/'><p>x")
        .html("/b", "<link rel=canonical href=/gone><p>x")
        .html("/c", "<link rel=canonical href=/d><p>x")
        .html("/d", "<link rel=canonical href=/c><p>x")
        .html("/e", "<link rel=canonical href=" + other.url("/e") + "><p>x");
    assertThat(Crawled.of(site, "/").urls()).containsExactly("/", "/a", "/e", "/b", "/c");
    assertThat(other.hits).isEmpty();
  }

  @Test
  void aPreviewsLinksToProductionStayOnThePreview() throws IOException {
    site.page("/", other.url("/v2/a")).page("/a");
    Crawled crawled = Crawled.of(site, Crawler.builder(site.url("/")).baseUrl(other.url("/v2/")));
    assertThat(crawled.urls()).containsExactly(other.url("/v2/"), other.url("/v2/a"));
    assertThat(other.hits).isEmpty();
  }

  @Test
  void checksEachRedirectBeforeRequestingIt() throws IOException {
    site.page("/d/", "away", "up", "file")
        .redirect("/d/away", "hop")
        .redirect("/d/hop", other.url("/d/"))
        .redirect("/d/up", "/private")
        .redirect("/d/file", "file:///no/such/file");
    assertThat(Crawled.of(site, "/d/").skipped)
        .containsOnly(
            entry("/d/away", "redirected: on another site"),
            entry("/d/up", "redirected: outside the start folder"),
            entry("/d/file", "redirected: not http or https"));
    assertThat(other.hits).isEmpty();
    assertThat(site.paths()).doesNotContain("/private");
  }

  @Test
  void obeysRobotsForABareUrlAndForAConfigOnRequest() throws IOException {
    site.file("/robots.txt", "text/plain", "User-agent: html-records\nDisallow: /secret")
        .page("/", "secret", "via")
        .redirect("/via", "/secret2")
        .page("/secret");
    assertThat(Crawled.of(site, "/").skipped.values()).containsOnly("disallowed by robots.txt");
    assertThat(site.paths()).noneMatch(path -> path.startsWith("/secret"));
    DocSearchConfig config = Crawled.config(site, "'start_urls': ['@/']");
    assertThat(Crawled.of(site, config).urls()).contains("/secret");
    assertThat(Crawled.of(site, Crawler.builder(config).obeyRobots(true)).urls())
        .containsExactly("/");
  }

  @Test
  void credentialsGoOnlyToTheStartOrigins() throws IOException {
    site.page("/", other.url("/mirror?from=" + site.url("/")));
    other.page("/mirror");
    DocSearchConfig config =
        Crawled.config(
            site, "'start_urls': ['@/'], 'allowed_domains': ['127.0.0.1'], 'user_agent': 'Bot/1'");
    Crawled.of(site, Crawler.builder(config).basicAuth("u", "p").header("X-Key", "k"));
    Headers own = site.hits.get(0).headers();
    assertThat(Stream.of("Authorization", "X-Key", "User-Agent").map(own::getFirst))
        .containsExactly("Basic dTpw", "k", "Bot/1");
    assertThat(other.hits.get(0).headers().keySet()).doesNotContain("Authorization", "X-key");
  }

  @Test
  void aPasswordIsSentButNeverWritten() throws IOException {
    site.page("/");
    Crawled crawled = Crawled.of(site, Crawler.builder(site.url("/").replace("//", "//u:p@")));
    assertThat(crawled.urls()).containsExactly("/");
    assertThat(site.hits.get(0).headers().getFirst("Authorization")).isEqualTo("Basic dTpw");
    String config =
        "{'index_name': 'x', 'selectors': {'lvl0': 'h1', 'text': 'p'}, 'start_urls': ['%s']}";
    String start = site.url("/").replace("//", "//v:q@");
    assertThat(
            Crawled.of(site, DocSearchConfig.parse(json(config.formatted(start)).toString()))
                .urls())
        .containsExactly("/");
    assertThat(Iterables.getLast(site.hits).headers().getFirst("Authorization"))
        .isEqualTo("Basic djpx");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crawler.builder("ftp://u:hunter2@127.0.0.1/").build())
        .withMessageNotContaining("hunter2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crawler.builder(site.url("/")).header("X-Key", "hunter2\n"))
        .withMessageNotContaining("hunter2")
        .withNoCause();
  }

  @Test
  void decodesByTheHeaderAndDecompresses() throws IOException {
    site.on(
            "/",
            e ->
                LoopbackSite.send(
                    e, 200, "text/html; charset=koi8-r", "<p>да<a href=z></a>".getBytes("KOI8-R")))
        .on(
            "/z",
            exchange -> {
              exchange.getResponseHeaders().add("Content-Encoding", "gzip");
              LoopbackSite.send(exchange, 200, "text/html", LoopbackSite.gzip("<p>zipped"));
            });
    assertThat(texts(Crawled.of(site, "/").records)).containsExactly("да", "zipped");
  }
}
