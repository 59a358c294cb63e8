package io.htmlrecords.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The runnable jar may run a command in a second JVM, which its user must not notice. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path folder;

  private ProcessBuilder command(String... args) {
    assumeTrue(Runtime.getRuntime().availableProcessors() <= 4, "More cores need no second JVM");
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                "io.htmlrecords.cli.launch.Launcher"));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("CI", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    return builder;
  }

  private static ProcessHandle childOf(Process launcher) throws InterruptedException {
    while (launcher.children().findAny().isEmpty()) {
      assertThat(launcher.waitFor(20, TimeUnit.MILLISECONDS)).isFalse();
    }
    return launcher.children().findAny().orElseThrow();
  }

  private void writeSite() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("site")).resolve("a.html"),
        "<h1>Knots</h1><p>Tie a bowline.");
  }

  @Test
  void theStreamsAndTheExitCodeAreTheCommands() throws Exception {
    Process run = command("extract", "-").start();
    childOf(run);
    try (var in = run.getOutputStream()) {
      in.write("<h1>Knots</h1><p>Tie a bowline.".getBytes(UTF_8));
    }
    assertThat(new String(run.getInputStream().readAllBytes(), UTF_8).lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("{"));
    assertThat(run.waitFor()).isZero();

    assertThat(command("extract", "-", "--missing").start().waitFor()).isEqualTo(2);
    assertThat(folder.resolve("err")).content().contains("missing");
  }

  @Test
  void aKilledLauncherTakesItsCommandWithIt() throws Exception {
    Process run = command("extract", "-", "-o", "records.jsonl").start();
    ProcessHandle child = childOf(run);
    // Process.destroy would also close the input, and so end the command by itself.
    while (!child.info().commandLine().orElse("").contains("TieredStopAtLevel")) {
      Thread.sleep(20);
    }
    run.toHandle().destroyForcibly();
    while (child.info().commandLine().isPresent()) {
      Thread.sleep(20);
    }
    assertThat(folder.resolve("records.jsonl")).doesNotExist();
  }

  @Test
  void aCacheThatCannotBeUsedChangesNothing() throws Exception {
    writeSite();
    Files.writeString(folder.resolve("cache"), "a file in the folder's place");
    assertThat(command("index", "site").start().waitFor()).isZero();
    assertThat(folder.resolve("site/site-search/index.json")).exists();
  }

  @Test
  void theArchiveIsMadeOnceAndNotOnABuildMachine() throws Exception {
    writeSite();
    ProcessBuilder onBuildMachine = command("index", "site");
    onBuildMachine.environment().put("CI", "true");
    assertThat(onBuildMachine.start().waitFor()).isZero();
    assertThat(folder.resolve("cache")).doesNotExist();

    for (int run = 0; run < 2; run++) {
      assertThat(command("index", "site").start().waitFor()).isZero();
      assertThat(folder.resolve("cache/html-records").toFile().list())
          .singleElement()
          .asString()
          .endsWith(".jsa");
    }
  }
}
