package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigCommandsTest {
  @TempDir Path folder;

  private Path config(String keys) throws IOException {
    String selectors = "'selectors': {'lvl0': 'h1', 'text': 'p'}";
    return write(
        folder, "c.json", json("{'index_name': 'x', " + selectors + "," + keys + "}").toString());
  }

  @Test
  void aConfigRunsOnAFolderUnderItsStartUrl() throws IOException {
    write(folder, "site/index.html", "<h1>A</h1><p>one</p><p class=ad>ad</p>");
    write(folder, "site/old/a.html", "<p>old</p>");
    Path config =
        config("'start_urls': ['https://d.example/docs'], 'stop_urls': ['/old/'], 'x': 1");
    Cli run = Cli.run("extract", folder.resolve("site"), "--config", config, "--exclude", ".ad");
    assertThat(run.values("url"))
        .containsExactly("https://d.example/docs/", "https://d.example/docs/");
    assertThat(run.err()).contains("x: unknown key", "skipped: 1 in stop_urls");
    assertThat(run.exit()).isZero();
  }

  @Test
  void neitherAnEmptyRunNorASlipReplacesAFile() throws IOException {
    Path config = config("'start_urls': ['https://d.example/']");
    Path kept = write(folder, "kept.jsonl", "earlier");
    Cli run =
        Cli.run(
            "extract",
            EXAMPLE_SITE,
            "--config",
            config,
            "--base-url",
            "https://other.example",
            "-o",
            kept);
    assertThat(run.err()).contains("check --base-url", "is unchanged");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(kept).hasContent("earlier");
    assertThat(Cli.run("extract", EXAMPLE_SITE, "--config", config, "-o", config).exit())
        .isEqualTo(2);
  }

  @Test
  void likeScraperDoesNotSplit() throws IOException {
    Path page = write(folder, "a.html", "<p>" + "word ".repeat(4000));
    Path config = config("'start_urls': ['https://d.example/']");
    assertThat(Cli.run("extract", page, "--config", config, "--format", "docsearch").json())
        .hasSizeGreaterThan(1);
    assertThat(Cli.run("extract", page, "--config", config, "--like-scraper").values("objectID"))
        .singleElement()
        .asString()
        .hasSize(40);
  }

  @Test
  void aPageThatCannotFitFailsAlone() throws IOException {
    write(folder, "a.html", "<h1>" + "long ".repeat(200) + "</h1><p>x");
    write(folder, "b.html", "<p>fine");
    Cli run = Cli.run("extract", folder, "--preset", "paragraphs", "--max-record-bytes", 500);
    assertThat(run.values("text")).containsExactly("fine");
    assertThat(run.err()).contains("a.html", "\"hierarchy\"");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void validateJudgesEachFile() throws IOException {
    Path good = config("'start_urls': ['https://d.example/'], 'js_rendr': true");
    Cli run =
        Cli.run("validate", "--json", write(folder, "bad.json", "{"), folder.resolve("no"), good);
    assertThat(run.values("valid")).containsExactly("false", "false", "true");
    assertThat(run.json().get(2).get("warnings")).hasSize(1);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Cli.run("validate", good).exit()).isZero();
  }

  @Test
  void settingsArePrinted() throws IOException {
    assertThat(
            Cli.run("settings", "--format", "meilisearch")
                .json()
                .get(0)
                .at("/settings/distinctAttribute")
                .asText())
        .isEqualTo("url");
  }

  @ParameterizedTest
  @CsvSource({
    "--helper code, content, '  x'",
    "--helper page --content p, content, y",
    "--helper split --exclude pre, text, y",
    "--helper article --exclude pre, content, y",
    "--helper product, sku, s",
    "--preset blocks --content p --format sentry --field sdk=1.10, framework, 1.10",
  })
  void helpersWriteALineEach(String options, String key, String value) throws IOException {
    String html =
        """
        <meta property=og:type content=article><script type=application/ld+json>{</script>
        <script type=application/ld+json>{"@type": "Product", "sku": "s"}</script><pre>  x</pre><p>y""";
    Cli run = Cli.with(html, Map.of(), false, (Object[]) ("extract - " + options).split(" ", -1));
    assertThat(run.values(key)).containsExactly(value);
    assertThat(run.err().contains("script 1 is not valid"))
        .isEqualTo(options.matches(".*(article|product).*"));
  }

  @Test
  void aHelpersResultIsSplitOnRequest() throws IOException {
    Path page = write(folder, "a.html", "<p>" + "word ".repeat(300));
    Cli run = Cli.run("extract", page, "--helper", "page", "--max-record-bytes", 500);
    assertThat(run.out().lines()).hasSizeGreaterThan(3).allMatch(line -> line.length() <= 500);
    assertThat(run.values("objectID")).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--format csv",
        "--helper faq",
        "--like-scraper",
        "--config missing.json",
        "--helper page --format sentry",
        "--base-url docs.example",
        "--max-record-bytes 0"
      })
  void wrongOptionsAreExit2(String options) {
    Cli run = Cli.run((Object[]) ("extract - " + options).split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: ").doesNotContain("Exception");
  }
}
