package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LearnCommandTest {
  @TempDir Path folder;

  @Test
  void onePageWithALearnedFileGivesWhatItGivesInItsSite() throws IOException {
    Path site = folder.resolve("site");
    for (String fish : List.of("Bream", "Chub", "Dace", "Perch", "Roach")) {
      write(
          site,
          fish + ".html",
          "<h1>%s</h1><p>%s.</p><div class=end>Printed by the angling club</div>"
              .formatted(fish, (fish + "s ").repeat(9).strip()));
    }
    Path learned = folder.resolve("site.json");
    assertThat(Cli.run("learn", site, "-o", learned).err()).startsWith("Learned from 5 pages");
    Cli alone = Cli.run("extract", site.resolve("Dace.html"), "--learned", learned);
    assertThat(alone.out()).contains("Daces").doesNotContain("angling");
    assertThat(Cli.run("extract", site).out()).contains(alone.out());
    assertThat(Cli.run("extract", site, "--no-learn").out()).contains("angling");
    assertThat(Cli.run("explain", site.resolve("Dace.html"), "--learned", learned).out())
        .contains("from 5 pages", "site-frame");
  }

  @Test
  void aMissingFileIsWrongUsage() {
    Cli run = Cli.run("extract", EXAMPLE_SITE, "--learned", folder.resolve("none.json"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("none.json");
  }
}
