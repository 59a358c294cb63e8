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
    Optional<Path> driver = onPath("chromedriver");
    if (Boolean.getBoolean("browser.required")) {
      assertThat(driver).as("chromedriver on the path").isPresent();
    } else if (driver.isEmpty()) {
      System.err.println("Skipping a browser test: install Chromium and chromedriver to run it.");
    }
    assumeTrue(driver.isPresent(), "chromedriver is not on the path");
    return driver.get();
  }

  private static Optional<Path> onPath(String name) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
