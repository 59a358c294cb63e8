package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.LoopbackSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrawlCommandTest {
  @AutoClose
  private final LoopbackSite site =
      new LoopbackSite().page("/", "a", "dead", "mailto:x").page("/a");

  @TempDir Path folder;

  @Test
  void aDeadLinkIsAWarningAndSkipsHaveReasons() throws IOException {
    Cli run = Cli.run("crawl", site.url("/"), "--base-url", "https://docs.example", "--verbose");
    assertThat(run.values("url"))
        .containsExactly("https://docs.example/", "https://docs.example/a");
    assertThat(run.err())
        .contains("warning: https://docs.example/dead: HTTP 404", "skipped mailto:x: not http");
    assertThat(run.exit()).isZero();
  }

  @Test
  void aFailedPageIsExit1AndMarksTheFile() {
    site.on("/a", exchange -> LoopbackSite.send(exchange, 500, "text/html", ""));
    Cli run = Cli.run("crawl", site.url("/"), "--retries", 0, "-o", folder.resolve("r.jsonl"));
    assertThat(run.err()).contains("/a: HTTP 500", "incomplete: 1 page failed");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(folder.resolve("r.jsonl.incomplete")).content().contains("/a: HTTP 500");
  }

  @Test
  void aProductionConfigIsFetchedFromAPreviewWithTheEnvironmentsCredentials() throws IOException {
    try (LoopbackSite production = new LoopbackSite()) {
      String text =
          "{'index_name': 'x', 'start_urls': ['%s'], 'selectors': {'lvl0': 'h1', 'text': 'p'}}";
      Path config = write(folder, "c.json", json(text.formatted(production.url("/"))).toString());
      Map<String, String> environment =
          Map.of(
              "DOCSEARCH_BASICAUTH_USERNAME",
              "u",
              "DOCSEARCH_BASICAUTH_PASSWORD",
              "p",
              "CF_ACCESS_CLIENT_ID",
              "id");
      Cli run =
          Cli.with(
              "",
              environment,
              false,
              "crawl",
              site.url("/"),
              "--config",
              config,
              "--header",
              "X-A: b");
      assertThat(run.values("url")).containsExactly(production.url("/"), production.url("/a"));
      assertThat(production.hits).isEmpty();
    }
    assertThat(
            Stream.of("Authorization", "CF-Access-Client-Id", "X-A")
                .map(site.hits.get(0).headers()::getFirst))
        .containsExactly("Basic dTpw", "id", "b");
  }

  @Test
  void aMissingBrowserIsNamed() {
    Map<String, String> environment =
        Map.of("CHROMEDRIVER_PATH", folder.resolve("none").toString());
    Cli run = Cli.with("", environment, false, "crawl", site.url("/"), "--js-render");
    assertThat(run.err()).contains("needs Chromium and its chromedriver");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void needsAnHttpUrl() {
    assertThat(Cli.run("crawl").exit()).isEqualTo(2);
    assertThat(Cli.run("crawl", "file:///site/").err()).contains("must be an http or https URL");
  }
}
