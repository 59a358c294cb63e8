package io.htmlrecords.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A limit on the size of a file stands for a full disk: writing past it fails in the same way. */
@DisabledOnOs(OS.WINDOWS)
class FullDiskTest {
  @TempDir Path site;
  @TempDir Path temporary;
  @TempDir Path target;

  private void write(int pages) throws IOException {
    Random random = new Random(1);
    for (int page = 0; page < pages; page++) {
      String text = random.longs(3000).mapToObj(Long::toHexString).collect(Collectors.joining(" "));
      Files.writeString(site.resolve(page + ".html"), "<h1>Page " + page + "</h1><p>" + text);
    }
  }

  private String failureOf(Object... args) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "ulimit -f 40 && exec \"$@\"",
                "sh",
                System.getProperty("java.home") + "/bin/java",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(args).map(String::valueOf).forEach(command::add);
    Process run = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(said).isEqualTo(1);
    assertThat(temporary).isEmptyDirectory();
    return said;
  }

  private List<Path> written() throws IOException {
    try (Stream<Path> files = Files.walk(target)) {
      return files.sorted().toList();
    }
  }

  @Test
  void theTemporaryFolderIsNamed() throws Exception {
    write(12);
    assertThat(failureOf("index", site, "--to", "static:" + target.resolve("index")))
        .contains(temporary.toString(), "-Djava.io.tmpdir");
    assertThat(written()).noneMatch(Files::isRegularFile);
  }

  @Test
  void anOldFileOfRecordsStays() throws Exception {
    write(2);
    Path records = Files.writeString(target.resolve("records.jsonl"), "old");
    assertThat(failureOf("extract", site, "-o", records)).contains(records.toString());
    assertThat(written()).containsExactly(target, records);
    assertThat(records).hasContent("old");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "static:"})
  void anOldIndexStaysAsItWas(String kind) throws Exception {
    Files.writeString(site.resolve("0.html"), "<h1>Kettle</h1><p>It boils.");
    Cli.run("index", site, "--to", kind + target);
    List<Path> before = written();
    write(2);
    assertThat(failureOf("index", site, "--to", kind + target)).contains(target.toString());
    assertThat(written()).isEqualTo(before);
    assertThat(Cli.run("search", kind + target, "boils").out()).contains("Kettle");
  }
}
