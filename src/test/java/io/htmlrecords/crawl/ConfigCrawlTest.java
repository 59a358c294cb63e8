package io.htmlrecords.crawl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.google.common.base.Strings;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.docsearch.DocSearchConfig;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigCrawlTest {
  @AutoClose private final LoopbackSite site = new LoopbackSite();
  @AutoClose private final LoopbackSite other = new LoopbackSite();

  private Crawled crawl(String keys) throws IOException {
    return Crawled.of(site, Crawled.config(site, keys));
  }

  private String urlSet(String... paths) {
    return Arrays.stream(paths)
        .map(path -> path.startsWith("<") ? path : "<url><loc>" + site.url(path) + "</loc></url>")
        .collect(
            Collectors.joining(
                "",
                "<urlset xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'"
                    + " xmlns:xhtml='http://www.w3.org/1999/xhtml'>",
                "</urlset>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          'start_urls': ['@/d/']                              ; /d/ /d/v1/ /d/v2/ /d/q?page=1
          'start_urls': ['@/d/'], 'stop_urls': ['v2', 'q']    ; /d/ /d/v1/
          'start_urls': ['@/d/'], 'scrape_start_urls': false  ; /d/v1/ /d/v2/ /d/q?page=1
          'start_urls': ['@/d/'], 'remove_get_params': true   ; /d/ /d/v1/ /d/v2/ /d/q
          'start_urls': ['@/d/'], 'strict_redirect': false    ; /d/ /d/v1/ /d/v2/ /d/q?page=1 /d/moved
          'start_urls': ['@/d/v[0-9]+/']                      ; /d/v1/ /d/v2/
          'start_urls': ['@/d/'], 'allowed_domains': ['x.invalid'] ;
          'start_urls': [{'url': '@/d/(?P<v>.*?)/', 'variables': {'v': ['v2', 'v3', 'v1']}}] ; /d/v2/ /d/v1/
          """)
  void keysChooseThePages(String keys, String urls) throws IOException {
    site.page("/d/", "v1/", "v2/", "q?page=1", "moved", "stub", "/blog")
        .page("/d/v1/")
        .page("/d/v2/")
        .page("/d/q")
        .redirect("/d/moved", "/elsewhere")
        .page("/elsewhere")
        .html("/d/stub", "<meta http-equiv=refresh content='0; url=v1/'><p>Redirecting");
    assertThat(String.join(" ", crawl(keys).urls())).isEqualTo(Strings.nullToEmpty(urls));
    assertThat(site.paths()).doesNotContain("/blog");
  }

  @Test
  void anOldVersionIsNoCopyOfItsCanonicalPage() throws IOException {
    site.html("/v1/", "<link rel=canonical href=/v2/><p>old").page("/v2/");
    Crawled crawled =
        crawl("'start_urls': [{'url': '@/(?P<v>.*?)/', 'variables': {'v': ['v2', 'v1']}}]");
    assertThat(crawled.records).extracting(r -> r.fields().get("v")).containsExactly("v2", "v1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          'nb_hits': 0                     ; /d/ /d/a /d/b
          'sitemap_alternate_links': true  ; /d/ /d/a /d/b /d/fr
          'sitemap_urls_regexs': ['/[ax]$'] ; /d/ /d/a
          'sitemap_urls_regexs': ['/x$'], 'force_sitemap_urls_crawling': true ; /d/ /x
          """)
  void sitemapsAddPagesWhoseLinksAreNotFollowed(String keys, String urls) throws IOException {
    String translated =
        "<url><loc>%s</loc><xhtml:link rel='alternate' hreflang='fr' href='%s'/></url>"
            .formatted(site.url("/d/b"), site.url("/d/fr"));
    String foreign = "<url><loc>" + other.url("/x") + "</loc></url>";
    String index =
        Stream.of(site.url("/one.xml.gz"), site.url("/index.xml"), other.url("/two.xml"))
            .map(url -> "<sitemap><loc>" + url + "</loc></sitemap>")
            .collect(Collectors.joining("", "<sitemapindex>", "</sitemapindex>"));
    byte[] zipped = LoopbackSite.gzip(urlSet("/d/a", translated, "/x", foreign));
    site.file("/index.xml", "text/xml", index)
        .on("/one.xml.gz", exchange -> LoopbackSite.send(exchange, 200, "application/gzip", zipped))
        .page("/d/", "/x")
        .page("/d/a", "unlisted")
        .page("/d/b")
        .page("/d/fr")
        .page("/x");
    Crawled crawled =
        crawl("'start_urls': ['@/d/'], 'sitemap_urls': ['@/index.xml', '@/no.xml'], " + keys);
    assertThat(String.join(" ", crawled.urls())).isEqualTo(urls);
    assertThat(crawled.warnings).containsExactly("/no.xml: HTTP 404");
    assertThat(crawled.failures).isEmpty();
    assertThat(other.hits).isEmpty();
  }

  @Test
  void aSitemapsEntitiesAreNeverResolved() throws IOException {
    String doctype = "<!DOCTYPE urlset [<!ENTITY e SYSTEM '" + other.url("/entity") + "'>]>";
    site.file("/s.xml", "text/xml", doctype + urlSet("/&e;"));
    assertThat(crawl("'sitemap_urls': ['@/s.xml']").failures)
        .singleElement()
        .asString()
        .startsWith("/s.xml: is not a sitemap");
    assertThat(other.hits).isEmpty();
  }

  @Test
  void aLocalConfigIsWrittenWithItsProductionUrl() throws IOException {
    site.page("/d/", "old").page("/d/listed").file("/s.xml", "text/xml", urlSet("/d/listed"));
    DocSearchConfig config =
        Crawled.config(
            site,
            "'start_urls': [{'url': '@/d/', 'tags': ['t']}], 'stop_urls': ['@/d/old'],"
                + " 'sitemap_urls': ['@/s.xml']");
    String base = other.url("/d/");
    Crawled crawled =
        Crawled.of(
            site, Crawler.builder(config).baseUrl(base), config.withBaseUrl(base).extractor());
    assertThat(crawled.urls()).containsExactly(base, base + "listed");
    assertThat(crawled.records).allMatch(record -> record.fields().containsKey("tags"));
    assertThat(other.hits).isEmpty();
  }

  @Test
  void stopsPastTheRecordLimit() {
    site.html("/", "<p>a<p>b<p>c");
    assertThatIOException()
        .isThrownBy(() -> crawl("'start_urls': ['@/'], 'nb_hits_max': 2"))
        .withMessageContaining("nb_hits_max");
  }
}
