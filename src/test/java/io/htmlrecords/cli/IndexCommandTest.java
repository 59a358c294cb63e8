package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.copyExampleSite;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexCommandTest {
  @TempDir Path folder;

  @Test
  void givesASiteItsSearchAndDoesNotIndexThat() throws IOException {
    Path site = copyExampleSite(folder, html -> html);

    assertThat(Cli.run("index", site).err())
        .contains("now holds 23 records", "/site-search/dialog.js");
    assertThat(Cli.run("index", site).err())
        .contains("23 records: 0 added, 0 changed, 0 removed")
        .doesNotContain("skipped");
    assertThat(Cli.run("search", site, "time zo", "--json").values("url"))
        .first()
        .isEqualTo("/guides/schedules.html#time-zones");
  }

  @Test
  void takesAnyTarget() throws IOException {
    for (String target : List.of(folder.resolve("a").toString(), "static:" + folder.resolve("b"))) {
      assertThat(
              Cli.run("index", EXAMPLE_SITE, "--to", target, "--base-url", "https://docs.example/")
                  .exit())
          .isZero();
      assertThat(Cli.run("search", target, "parked", "--json").values("url"))
          .containsExactly("https://docs.example/guides/schedules.html#retries");
    }
  }

  @Test
  void aFailedPageKeepsTheOldIndex() throws IOException {
    Path site = copyExampleSite(folder, html -> html);
    Cli.run("index", site);
    write(site, "big.html", "<p>" + "zebra ".repeat(5000));
    Cli run = Cli.run("index", site, "--max-page-bytes", 10_000);

    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("big.html", "Not published");
    assertThat(Cli.run("search", site, "parked").out()).contains("#retries");
  }

  @Test
  void needsAFolderOrATarget() {
    assertThat(Cli.run("index", EXAMPLE_SITE.resolve("index.html")).err()).contains("--to");
  }
}
