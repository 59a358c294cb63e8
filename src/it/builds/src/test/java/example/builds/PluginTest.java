package example.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Maven as a user types it. */
class PluginTest {
  private static final String PLUGIN = System.getProperty("plugin");

  @TempDir Path folder;

  private void copy(String source, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(source))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(Path.of(source).relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private String maven(int exit, String arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("maven.home") + "/bin/mvn",
                "--batch-mode",
                "-Dmaven.repo.local=" + System.getProperty("repository")));
    Splitter.on(' ').split(arguments).forEach(command::add);
    Process run =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String log = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(log).isEqualTo(exit);
    return log;
  }

  @Test
  void theManualsLinesGiveTwoModulesOneSearch() throws Exception {
    copy("../two-modules", folder);
    List<String> lines =
        Files.readAllLines(Path.of("../../../docs/static-search.md")).stream()
            .filter(line -> line.startsWith("mvn "))
            .toList();
    assertThat(lines).hasSize(2);
    for (String line : lines) {
      maven(0, line.substring("mvn ".length()));
    }
    SearchIndex index = SearchIndex.staticFiles(folder.resolve("target/staging/site-search"));

    assertThat(index.search(SearchQuery.of("vinegar")).hits().get(0).url()).startsWith("/kettle/#");
    assertThat(index.search(SearchQuery.of("thermostats")).hits().get(0).url())
        .startsWith("/oven/#");
    assertThat(folder.resolve("target/staging/oven/index.html"))
        .content()
        .contains("src=\"/site-search/dialog.js\"");
  }

  @Test
  void aSkippedSiteIsPassedOverWithANotice() throws Exception {
    copy("../two-modules", folder);

    assertThat(maven(0, "site -Dmaven.site.skip")).contains("was not built", "html-records.skip");
    assertThat(maven(0, "-N html-records:index -Dhtml-records.site=apidocs -Dmaven.javadoc.skip"))
        .contains("was not built");
    assertThat(maven(1, "-N html-records:index")).contains("does not exist", "html-records.skip");
  }

  @Test
  void theGoalsRunWithoutAPomAndTakeEveryProperty() throws Exception {
    copy("../../example/site", folder.resolve("public"));

    String log =
        maven(
            0,
            "%1$s:help %1$s:check %1$s:index %1$s:markdown -Dhtml-records.site=public -Dhtml-records.includePaths=guides/**,reference/** -Dhtml-records.excludePaths=reference/** -Dhtml-records.excludeSelectors=pre -Dhtml-records.records=records.jsonl"
                .formatted(PLUGIN));

    assertThat(log).contains("html-records:markdown");
    assertThat(folder.resolve("records.jsonl"))
        .content()
        .contains("/guides/install.html")
        .doesNotContain("/reference/", "\"url\":\"/\"", "\"tag\":\"pre\"");
    assertThat(folder.resolve("target/html-records/report.html")).isRegularFile();
    assertThat(folder.resolve("public/llms.txt")).content().contains("(guides/install.html.md)");
    assertThat(folder.resolve("public/guides/install.html.md"))
        .content()
        .startsWith("# ")
        .doesNotContain("```");
  }
}
