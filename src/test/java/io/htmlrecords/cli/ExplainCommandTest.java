package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  private static final Path PAGE = EXAMPLE_SITE.resolve("guides/install.html");

  @Test
  void writesOneJsonLineForEachDecision() throws IOException {
    Cli cli = Cli.run("explain", PAGE, "--json");
    assertThat(cli.exit()).isZero();
    assertThat(cli.values("decision")).startsWith("main", "title", "section", "dropped");
    assertThat(cli.json().get(2).fieldNames())
        .toIterable()
        .containsExactly("decision", "rule", "selector", "text");
    assertThat(cli.values("text")).contains("Install", "Guides");
  }

  @Test
  void pageTextCannotCommandTheTerminal() {
    Cli cli = Cli.with("<h1>A\u001b[2Jb\u202e</h1>", Map.of(), false, "explain", "-");
    assertThat(cli.out()).contains("title", "first-h1").doesNotContain("\u001b", "\u202e");
  }

  @Test
  void takesOneReadableFile() {
    assertThat(Cli.run("explain", EXAMPLE_SITE).exit()).isEqualTo(2);
    Cli missing = Cli.run("explain", "nowhere.html");
    assertThat(missing.exit()).isEqualTo(1);
    assertThat(missing.err()).contains("nowhere.html: no such file");
  }
}
