package io.htmlrecords.crawl;

import static io.htmlrecords.LoopbackSite.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrawlFaultsTest {
  @AutoClose
  private final LoopbackSite site = new LoopbackSite().page("/", "bad", "good").page("/good");

  private Crawler.Builder crawler() {
    return Crawler.builder(site.url("/"));
  }

  private void assertFailsAlone(Crawler.Builder crawler, String why) throws IOException {
    Crawled crawled = Crawled.of(site, crawler);
    assertThat(crawled.urls()).containsExactly("/", "/good");
    assertThat(crawled.failures).singleElement().asString().startsWith("/bad: ").contains(why);
  }

  @ParameterizedTest
  @ValueSource(ints = {429, 500, 503, 0})
  void retriesUntilThePageComes(int status) throws IOException {
    AtomicInteger tries = new AtomicInteger();
    site.on(
        "/bad",
        exchange -> {
          if (tries.incrementAndGet() == 3) {
            send(exchange, 200, "text/html", "<p>x");
          } else if (status > 0) {
            send(exchange, status, "text/html", "");
          } else {
            exchange.sendResponseHeaders(200, 100);
            throw new IOException("drops the connection");
          }
        });
    assertThat(Crawled.of(site, "/").urls()).containsExactly("/", "/bad", "/good");
  }

  @Test
  void waitsAsLongAsRetryAfterAsks() throws IOException {
    List<Long> times = new CopyOnWriteArrayList<>();
    site.on(
        "/bad",
        exchange -> {
          times.add(System.nanoTime());
          exchange.getResponseHeaders().add("Retry-After", "1");
          send(exchange, times.size() == 1 ? 429 : 200, "text/html", "<p>x");
        });
    assertThat(Crawled.of(site, "/").failures).isEmpty();
    assertThat(Duration.ofNanos(times.get(1) - times.get(0))).isGreaterThan(Duration.ofMillis(999));
  }

  @ParameterizedTest
  @CsvSource({
    "500, '', 'HTTP 500, after 3 tries'",
    "403, '', check the credentials",
    "503, 'Fri, 01 Jan 2100 00:00:00 GMT', asks to wait"
  })
  void aPageThatStillFailsIsListed(int status, String retryAfter, String why) throws IOException {
    site.on(
        "/bad",
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", retryAfter);
          send(exchange, status, "text/html", "");
        });
    assertFailsAlone(crawler(), why);
  }

  @Test
  void aRedirectLoop() throws IOException {
    site.redirect("/bad", "/again").redirect("/again", "/bad");
    assertFailsAlone(crawler(), "redirects in a loop");
  }

  @Test
  void endlessRedirects() throws IOException {
    site.redirect("/bad", "/r0");
    IntStream.range(0, 20).forEach(i -> site.redirect("/r" + i, "/r" + (i + 1)));
    assertFailsAlone(crawler(), "more than 10 times");
  }

  @Test
  void aStalledBody() throws IOException {
    site.on(
        "/bad",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write("<p>".getBytes(UTF_8));
          exchange.getResponseBody().flush();
        });
    assertFailsAlone(crawler().timeout(Duration.ofSeconds(1)), "timed out");
  }

  @Test
  void anEndlessBody() throws IOException {
    site.on(
        "/bad",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          while (true) {
            exchange.getResponseBody().write(new byte[1024]);
          }
        });
    assertFailsAlone(
        crawler().reader(Page.reader().withMaxPageBytes(5000)), "limit of 5,000 bytes");
  }

  @Test
  void aBodyThatIsLargeOnlyOnceDecompressed() throws IOException {
    site.on(
        "/bad",
        exchange -> {
          exchange.getResponseHeaders().add("Content-Encoding", "gzip");
          send(exchange, 200, "text/html", LoopbackSite.gzip(" ".repeat(100_000)));
        });
    assertFailsAlone(
        crawler().reader(Page.reader().withMaxPageBytes(5000)), "limit of 5,000 bytes");
  }

  @Test
  void anEndlessLinkSpaceEndsIncomplete() throws IOException {
    site.otherwise(exchange -> send(exchange, 200, "text/html", "<p>x<a href=deeper/></a>"));
    Crawled deep = Crawled.of(site, crawler().maxDepth(5));
    assertThat(deep.urls()).hasSize(7);
    assertThat(deep.failures).singleElement().asString().contains("limit is 5 links");
    Crawled many = Crawled.of(site, crawler().maxPages(4));
    assertThat(many.urls()).hasSize(4);
    assertThat(many.failures).singleElement().asString().contains("limit is 4 pages");
  }

  @Test
  void aCrawlWithoutAnyPageFails() throws IOException {
    assertThat(Crawled.of(site, "/nothing/").failures)
        .containsExactly("the crawl: found no page (/nothing/: dead)");
    site.on("/robots.txt", exchange -> send(exchange, 503, "text/plain", ""));
    assertThat(Crawled.of(site, "/").failures)
        .containsExactly("/: robots.txt: HTTP 503, after 3 tries");
  }

  @Test
  void keepsToItsConcurrencyAndOrder() throws IOException {
    AtomicInteger open = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    String[] pages = IntStream.range(0, 12).mapToObj(i -> "/p" + i).toArray(String[]::new);
    site.page("/", pages)
        .otherwise(
            exchange -> {
              most.accumulateAndGet(open.incrementAndGet(), Math::max);
              Uninterruptibles.sleepUninterruptibly(
                  Duration.ofMillis(30 - site.hits.size() % 3 * 10));
              open.decrementAndGet();
              send(exchange, 200, "text/html", "<p>x");
            });
    assertThat(Crawled.of(site, crawler().concurrency(3)).urls()).hasSize(13).endsWith(pages);
    assertThat(most).hasValueLessThanOrEqualTo(3);
  }

  @Test
  void keepsToItsRate() throws IOException {
    long startedAt = System.nanoTime();
    Crawled.of(site, crawler().requestsPerSecond(10));
    assertThat(Duration.ofNanos(System.nanoTime() - startedAt))
        .isGreaterThanOrEqualTo(Duration.ofMillis(100L * (site.hits.size() - 1)));
  }
}
