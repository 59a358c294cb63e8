package io.htmlrecords;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Whether the tests that need a real browser can run. */
public final class Chromium {
  private Chromium() {}

  /** Skips the calling test without a browser, or fails it where one is required. */
  public static Path require() {
    return require("chromedriver", "Chromium and chromedriver");
  }

  /** The same for Node, which runs the static index's module without a page. */
  public static Path requireNode() {
    return require("node", "Node 18 or later");
  }

  private static Path require(String command, String what) {
    Optional<Path> found = onPath(command);
    if (Boolean.getBoolean("browser.required")) {
      assertThat(found).as("%s on the path", command).isPresent();
    } else if (found.isEmpty()) {
      System.err.println("Skipping a test: install " + what + " to run it.");
    }
    assumeTrue(found.isPresent(), command + " is not on the path");
    return found.get();
  }

  private static Optional<Path> onPath(String name) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
