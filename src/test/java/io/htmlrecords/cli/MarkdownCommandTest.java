package io.htmlrecords.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownCommandTest {
  @TempDir Path site;
  @TempDir Path folder;

  @BeforeEach
  void writeTheSite() throws IOException {
    String menu =
        "<nav><ul><li><a href=/>Home</a><li><a href=/use/>Use</a><ul><li><a href=/use/fill.html>Fill</a><li><a href=/use/boil.html>Boil</a></ul></ul></nav>";
    Files.createDirectories(site.resolve("use"));
    for (Map.Entry<String, String> page :
        Map.of("index", "Home", "use/index", "Use", "use/fill", "Fill", "use/boil", "Boil")
            .entrySet()) {
      Files.writeString(
          site.resolve(page.getKey() + ".html"),
          "<title>%1$s | Kettle</title><meta name=description content='All of [%1$s].'>%2$s<main><h1>%1$s</h1><p>This tells of %1$s.<h2>Steps</h2><h3>First</h3><ul><li>Begin to %1$s.</ul></main>"
              .formatted(page.getValue(), menu));
    }
  }

  private Cli run() {
    return Cli.run("markdown", site, "-o", folder, "--base-url", "https://kettle.example/");
  }

  @Test
  void writesEachPageAndListsThemInTheMenusOrder() {
    assertThat(run().exit()).isZero();

    assertThat(folder.resolve("use/fill.html.md"))
        .hasContent("# Fill\n\nThis tells of Fill.\n\n## Steps\n\n### First\n\n- Begin to Fill.");
    assertThat(folder.resolve("llms.txt"))
        .content()
        .startsWith("# Kettle\n")
        .containsSubsequence(
            "## Use\n",
            "- [Fill](https://kettle.example/use/fill.html.md): All of [Fill].",
            "- [Boil](");
    assertThat(folder.resolve("llms-full.txt"))
        .content()
        .containsSubsequence("# Home", "# Fill", "# Boil");
  }

  @Test
  void deletesOnlyItsOwnFilesWhosePagesAreGone() throws IOException {
    run();
    Path notes = Files.writeString(folder.resolve("use/notes.html.md"), "mine");
    Files.delete(site.resolve("use/boil.html"));

    assertThat(run().exit()).isZero();
    assertThat(folder.resolve("use/boil.html.md")).doesNotExist();
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use/fill.html.md", "llms.txt"})
  void aFileThatSomeoneElseWroteOrEditedStays(String name) throws IOException {
    run();
    Path file = Files.writeString(folder.resolve(name), "mine");

    Cli second = run();
    assertThat(second.exit()).isEqualTo(1);
    assertThat(second.err()).contains(file.toString());
    assertThat(file).hasContent("mine");
  }

  @Test
  void extractPutsTheHeadingPathBeforeEachChunk() throws IOException {
    assertThat(
            Cli.run("extract", site, "--markdown", "--sections", 200, "--heading-path")
                .values("markdown"))
        .contains("Use > Fill > Steps > First\n\n- Begin to Fill.");
  }
}
