package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandsTest {
  @TempDir Path folder;

  @Test
  void theExampleSitePasses() {
    Cli run = Cli.run("check", EXAMPLE_SITE, "--strict", "--html", folder.resolve("r.html"));
    assertThat(run.err()).contains("23 records from 4 pages: 0 errors, 0 warnings");
    assertThat(run.exit()).isZero();
    assertThat(folder.resolve("r.html")).content().contains("Time zones");
  }

  @Test
  void aChangedThemeFails() throws IOException {
    String text =
        "{'index_name': 'x', 'start_urls': ['https://d.example/'], 'nb_hits': 24, 'selectors': {'lvl0': 'h1', 'text': '.old p'}}";
    Cli run =
        Cli.run("check", EXAMPLE_SITE, "--config", write(folder, "c.json", json(text).toString()));
    assertThat(run.out())
        .contains("error: content: .old p matches nothing", "4, where 24 were expected");
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void warningsFailOnlyWhenStrict() throws IOException {
    write(folder, "a.html", "<p>x");
    write(folder, "empty.html", "");
    assertThat(Cli.run("check", folder).exit()).isZero();
    assertThat(Cli.run("check", folder, "--strict").exit()).isEqualTo(1);
  }

  @Test
  void diffRefusesTwoFormats() {
    Cli.run("extract", EXAMPLE_SITE, "-o", folder.resolve("a"));
    Cli.run("extract", EXAMPLE_SITE, "-o", folder.resolve("b"), "--format", "sentry");
    assertThat(Cli.run("diff", folder.resolve("a"), folder.resolve("b")).err())
        .contains("[records]", "[sentry]");
  }

  @Test
  void diffExitsWith1OnlyForADifference() throws IOException {
    Path before = write(folder, "a.jsonl", "{\"objectID\": \"1\", \"text\": \"a\"}");
    Path after = write(folder, "b.jsonl", "{\"objectID\": \"1\", \"text\": \"b\\u001b[2J\"}");
    assertThat(Cli.run("diff", before, before).exit()).isZero();
    assertThat(Cli.run("diff", before, after).exit()).isEqualTo(1);
    assertThat(Cli.run("diff", before, after).out()).contains("now: b").doesNotContain("\u001b");
    assertThat(Cli.run("diff", before, folder.resolve("none")).exit()).isEqualTo(2);
  }
}
