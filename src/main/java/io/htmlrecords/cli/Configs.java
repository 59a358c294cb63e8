package io.htmlrecords.cli;

import com.google.common.base.Strings;
import io.htmlrecords.docsearch.ConfigException;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.config.ConfigNode;
import io.htmlrecords.internal.config.UrlRules;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** The deepest folder that holds all the start URLs on the first one's host, or null. */
  static @Nullable String commonFolder(DocSearchConfig config) {
    List<String> urls =
        UrlRules.read(ConfigNode.root(config.toJson())).starts().stream()
            .map(start -> start.pattern().firstUrl())
            .filter(url -> !Urls.origin(url).isEmpty())
            .toList();
    if (urls.isEmpty()) {
      return null;
    }
    String origin = Urls.origin(urls.get(0));
    String shared =
        urls.stream()
            .filter(url -> Urls.origin(url).equals(origin))
            .map(Urls::path)
            .map(path -> path.matches(".*\\.[a-zA-Z]+|.*/") ? path : path + "/")
            .reduce(Strings::commonPrefix)
            .orElseThrow();
    return origin + shared.substring(0, shared.lastIndexOf('/') + 1);
  }
}
