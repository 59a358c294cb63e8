package io.htmlrecords.cli;

import io.htmlrecords.docsearch.ConfigException;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.nio.file.Path;

/** Reads the config that a command names. */
final class Configs {
  private Configs() {}

  /** Prints the warnings. A file that cannot be read is wrong usage, like one that is invalid. */
  static DocSearchConfig read(Path file, Terminal terminal) {
    try {
      DocSearchConfig config = DocSearchConfig.read(file);
      config.warnings().forEach(warning -> terminal.warn(file + ": " + warning));
      return config;
    } catch (ConfigException e) {
      e.warnings().forEach(warning -> terminal.warn(file + ": " + warning));
      throw e;
    } catch (IOException e) {
      throw new IllegalArgumentException(Problems.describe(file.toString(), e), e);
    }
  }

  static DocSearchConfig parse(String json, Terminal terminal) {
    DocSearchConfig config = DocSearchConfig.parse(json);
    config.warnings().forEach(warning -> terminal.warn("config: " + warning));
    return config;
  }
}
