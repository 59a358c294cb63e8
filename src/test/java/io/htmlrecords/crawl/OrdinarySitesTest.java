package io.htmlrecords.crawl;

import static io.htmlrecords.LoopbackSite.links;
import static io.htmlrecords.LoopbackSite.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.LoopbackSite;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrdinarySitesTest {
  private final LoopbackSite site = new LoopbackSite();
  private final LoopbackSite other = new LoopbackSite();

  @AfterEach
  void close() {
    site.close();
    other.close();
  }

  private void withHeader(String path, String name, String value, String html) {
    site.on(
        path,
        exchange -> {
          exchange.getResponseHeaders().add(name, value);
          send(exchange, 200, "text/html", html);
        });
  }

  @Test
  void aLongChainIsWholeAndAnEndlessOneEnds() throws IOException {
    site.page("/c/", "1")
        .otherwise(
            exchange -> {
              String name = exchange.getRequestURI().getPath().replaceAll("\\D", "");
              send(
                  exchange,
                  name.isEmpty() ? 404 : 200,
                  "text/html",
                  name.isEmpty()
                      ? ""
                      : "<p>Day " + name + links("" + (Integer.parseInt(name) + 1)));
            });
    Crawled calendar = Crawled.of(site, "/c/");
    assertThat(calendar.urls()).hasSizeBetween(2000, 2200);
    assertThat(calendar.failures).singleElement().asString().contains("endless");
    other.otherwise(
        exchange ->
            send(exchange, 200, "text/html", "<p>" + exchange.getRequestURI() + links("more/")));
    assertThat(Crawled.of(other, "/").failures).singleElement().asString().contains("endless");
  }

  @Test
  void urlsAreRequestedAsWritten() throws IOException {
    site.page("/", "v?b=1&a=", "v?a=&b=1", "d//e", "x/../%7Ef")
        .page("/v")
        .page("/d//e")
        .page("/~f");
    assertThat(Crawled.of(site, "/").urls()).containsExactly("/", "/v?b=1&a=", "/d//e", "/%7Ef");
  }

  @Test
  void robotsRulesAreFollowedToAnotherOriginWithoutSecrets() throws IOException {
    other.file(
        "/r.txt", "text/plain", "User-agent: *\nDisallow: /a\nSitemap: " + site.url("/map.xml"));
    site.redirect("/robots.txt", other.url("/r.txt"))
        .page("/", "a")
        .page("/a")
        .page("/b")
        .file(
            "/map.xml",
            "text/xml",
            "<urlset xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'><url><loc>/b</loc></url><url><loc>null</loc></url></urlset>");
    Crawled crawled = Crawled.of(site, Crawler.builder(site.url("/")).basicAuth("u", "p"));
    assertThat(crawled.urls()).containsExactly("/", "/b");
    assertThat(crawled.warnings).singleElement().asString().contains("\"null\" is no URL");
    assertThat(other.hits)
        .singleElement()
        .matches(hit -> !hit.headers().containsKey("Authorization"));
  }

  @Test
  void anEndlessCrawlDelayIsNamed() throws IOException {
    site.file("/robots.txt", "text/plain", "User-agent: *\nCrawl-delay: 900").page("/");
    assertThat(Crawled.of(site, "/").failures)
        .singleElement()
        .asString()
        .contains("delay of 900 s");
  }

  @Test
  void robotsTagsCountInHeadersUnlessTheyAreForAnother() throws IOException {
    site.page("/", "a", "b", "c")
        .page("/d")
        .html("/c", "<meta name=robots content=nofollow><p>c" + links("d"));
    withHeader("/a", "X-Robots-Tag", "max-snippet: 9, noindex", "<p>a");
    withHeader("/b", "X-Robots-Tag", "otherbot: noindex", "<p>b");
    assertThat(Crawled.of(site, Crawler.builder(site.url("/")), DocsExtractor.create()).urls())
        .containsExactly("/", "/b", "/c");
  }

  @Test
  void loginFormsAndSoft404sAreLeftOutWithAWarning() throws IOException {
    site.page("/", "private", "gone")
        .redirect("/private", "/signin")
        .html("/signin", "<p>Enter it<form><input type=password></form>")
        .html("/gone", "<h1>Seite nicht gefunden</h1><p>Leider.");
    Crawled crawled = Crawled.of(site, "/");
    assertThat(crawled.urls()).containsExactly("/");
    assertThat(String.join("\n", crawled.warnings))
        .contains("/private redirects to a login form", "/gone: a soft 404");
  }

  @Test
  void aPageGivesWayOnlyToAnIndexedCopy() throws IOException {
    site.page("/", "a", "b")
        .html("/a", "<link rel=canonical href=x><p>a")
        .html("/x", "<meta name=robots content=noindex><p>a")
        .html("/b", "<link rel=canonical href=y><h1>B</h1>")
        .html("/y", "<h1>Y</h1>");
    assertThat(Crawled.of(site, Crawler.builder(site.url("/")), DocsExtractor.create()).urls())
        .containsExactlyInAnyOrder("/", "/a", "/b", "/y");
  }

  @Test
  void cookiesGoBackAsSetAndOnlyToTheirOrigin() throws IOException {
    withHeader("/", "Set-Cookie", "id=a b; Max-Age=60", "<p>home" + links("/a", other.url("/b")));
    site.page("/a");
    other.page("/b");
    Crawled.of(site, Crawled.config(site, "'start_urls': ['@/', '" + other.url("/b") + "x?']"));
    assertThat(site.hits.get(1).headers().getFirst("Cookie")).isEqualTo("id=a b");
    assertThat(other.hits).isNotEmpty().noneMatch(hit -> hit.headers().containsKey("Cookie"));
  }

  @Test
  void globsAndCleanUrlsApply() throws IOException {
    site.page("/", "g/a.html", "g/old/b.html", "h.html").page("/g/a.html");
    assertThat(
            Crawled.of(
                    site,
                    Crawler.builder(site.url("/"))
                        .includePath("g/**")
                        .excludePath("g/old/**")
                        .cleanUrls(true))
                .urls())
        .containsExactly("/g/a");
    assertThat(site.paths()).doesNotContain("/g/old/b.html", "/h.html");
  }

  @Test
  void aProxyGetsTheRequestAndItsOwnPassword() throws IOException {
    site.page("/");
    Map<String, String> variables = Map.of("HTTP_PROXY", site.url("").replace("//", "//u:p@"));
    assertThat(
            Crawled.of(site, Crawler.builder("http://docs.test/").proxyVariables(variables)).urls())
        .containsExactly("http://docs.test/");
    assertThat(site.hits)
        .allMatch(hit -> "Basic dTpw".equals(hit.headers().getFirst("Proxy-Authorization")));
  }

  @Test
  void aPrivateAuthorityIsTrustedOnlyWhenNamed(@TempDir Path folder) throws Exception {
    try (LoopbackSite secure = LoopbackSite.secure(folder.resolve("ca.pem")).page("/")) {
      assertThat(Crawled.of(secure, "/").failures).singleElement().asString().contains("--ca-cert");
      assertThat(
              Crawled.of(secure, Crawler.builder(secure.url("/")).trust(folder.resolve("ca.pem")))
                  .urls())
          .containsExactly("/");
    }
  }

  @Test
  void aPageAboutAnErrorIsNoErrorPage() throws IOException {
    site.page("/", "errors/404", "errors/missing")
        .html(
            "/errors/404",
            "<h1>404 Not Found</h1><p>The ticket is unknown, or was sold for another ferry.")
        .html(
            "/errors/missing",
            "<h1>Not found</h1><p>The timetable has no such crossing, so ask for another.");
    assertThat(Crawled.of(site, Crawler.builder(site.url("/")), DocsExtractor.create()).urls())
        .contains("/errors/404", "/errors/missing");
  }
}
