package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest {
  @TempDir Path site;
  @TempDir Path scratch;

  @Test
  void writesJsonLinesAndASummary() throws IOException {
    write(site, "a/index.html", "<h1 id=t>T</h1><p>é<ul><li>item<li class=ad>ad</ul>");

    Cli cli =
        Cli.run(
            "extract",
            site,
            "--preset=paragraphs",
            "--content=p, li",
            "--exclude=.ad",
            "--base-url=https://x.example");

    assertThat(cli.exit()).isZero();
    assertThat(cli.values("text")).containsExactly("é", "item");
    assertThat(cli.values("url")).containsOnly("https://x.example/a/#t");
    assertThat(cli.err()).matches("2 records from 1 page in [0-9.]+ s\\R");
  }

  @Test
  void docsIsTheDefaultAndSkippedPagesAreCounted() throws IOException {
    write(site, "a.html", "<nav><p>menu</nav><h1>T</h1><p>one<p>two");
    write(site, "b.html", "<meta name=robots content=noindex><p>private");
    write(site, "c.html", "<meta http-equiv=refresh content='0;url=a.html'>");

    Cli cli = Cli.run("extract", site);

    assertThat(cli.values("text")).containsExactly("T", "one", "two");
    assertThat(cli.err()).contains("skipped: 1 noindex, 1 redirect");
    assertThat(Cli.run("extract", site, "--include-noindex", "--sections=99").values("text"))
        .containsExactly("one\ntwo", "private");
  }

  @Test
  void readsStandardInput() throws IOException {
    Cli cli = Cli.with("<p>piped", Map.of(), false, "extract", "-", "--preset=paragraphs");

    assertThat(cli.values("text")).containsExactly("piped");
  }

  @Test
  void threadsDoNotChangeTheOutput() {
    assertThat(Cli.run("extract", Fixtures.EXAMPLE_SITE, "--threads=5").out())
        .isNotEmpty()
        .isEqualTo(Cli.run("extract", Fixtures.EXAMPLE_SITE, "--threads=1").out());
  }

  @Test
  void badFileIsNamedHarmlesslyAndTheRestGoOn() throws IOException {
    write(site, "bad\u001b[2J.html", "x".repeat(99));
    write(site, "good.html", "<p>good");

    Cli cli = Cli.run("extract", site, "--max-page-bytes=50");

    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.values("text")).containsExactly("good");
    assertThat(cli.err())
        .contains("[2J.html: larger than", "1 page failed")
        .doesNotContain("\u001b", "\tat ");
    assertThat(Cli.run("extract", site, "--max-page-bytes=50", "--verbose").err())
        .contains("\tat ");
  }

  @Test
  void earlierOutputSurvivesAFailedRun() throws IOException {
    write(site, "good.html", "<p>good");
    Path output = write(scratch, "out.jsonl", "earlier\n");

    assertThat(Cli.run("extract", site, site.resolve("gone.html"), "-o", output).exit())
        .isEqualTo(1);
    assertThat(output).hasContent("earlier");
    assertThat(scratch.resolve("out.jsonl.partial")).content().contains("good");

    assertThat(Cli.run("extract", site, "-o", output).exit()).isZero();
    assertThat(output).content().contains("good");
    assertThat(scratch.toFile().list()).containsExactly("out.jsonl");
  }

  @Test
  void progressBarShowsOnlyOnATerminal() {
    assertThat(Cli.with("", Map.of(), true, "extract", Fixtures.EXAMPLE_SITE).err())
        .contains("] 1 of 4 pages");
    assertThat(Cli.run("extract", Fixtures.EXAMPLE_SITE).err()).doesNotContain("] 1 of");
  }

  @ParameterizedTest
  @CsvSource({
    "--content=p[, position 2",
    "--threads=0, Threads",
    "--preset=nope, paragraphs",
    "--nope, --nope"
  })
  void wrongUsageExitsWithTwo(String option, String message) {
    Cli cli = Cli.run("extract", Fixtures.EXAMPLE_SITE, option);

    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(message).doesNotContain("\tat ");
    assertThat(cli.out()).isEmpty();
  }

  @Test
  void anArgumentThatTheLocaleGarbledIsRefused() {
    Cli run = Cli.run("extract", "-", "--field", "a=Caf\uFFFD");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("LC_ALL");
  }

  @Test
  void aPageWithoutRecordsIsCounted() {
    assertThat(Cli.with("<div id=app></div>", Map.of(), false, "extract", "-").err())
        .contains("1 without records");
  }
}
