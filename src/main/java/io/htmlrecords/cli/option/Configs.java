package io.htmlrecords.cli.option;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.ConfigException;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.parse.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the config that a command names. */
public final class Configs {
  private Configs() {}

  /** Prints the warnings. A file that cannot be read is wrong usage, like one that is invalid. */
  public static DocSearchConfig read(Path file, Terminal terminal) {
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

  public static DocSearchConfig parse(String json, Terminal terminal) {
    DocSearchConfig config = DocSearchConfig.parse(json);
    config.warnings().forEach(warning -> terminal.warn("config: " + warning));
    return config;
  }

  /**
   * A config that only says what to crawl, with a stand-in for its selectors. Null for any other.
   */
  public static @Nullable DocSearchConfig withoutSelectors(
      @Nullable Path file, String source, Terminal terminal) {
    ObjectNode json;
    try {
      json = Json.parseObject(file == null ? source : TextFiles.read(file));
    } catch (IOException | IllegalArgumentException e) {
      return null; // The usual reading says what is wrong.
    }
    if (json.has("selectors") || json.has("recordProps")) {
      return null;
    }
    ObjectNode selectors = json.putObject("selectors").put("lvl0", "").put("text", "p");
    IntStream.rangeClosed(1, 6).forEach(level -> selectors.put("lvl" + level, "h" + level));
    return parse(json.toString(), terminal);
  }
}
