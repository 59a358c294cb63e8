package io.htmlrecords.index.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** What a static index holds beside its data, from this package's resources. */
final class Scripts {
  private Scripts() {}

  /** The text of each file, by its name. */
  static Map<String, String> files() throws IOException {
    return Map.of(
        "search.js",
        join("words query contents lookup rank reread highlight search"),
        "dialog.js",
        join("land dialog"),
        "dialog.css",
        read("dialog.css"),
        // Tells Node that search.js is a module.
        "package.json",
        "{\"type\": \"module\"}\n");
  }

  /**
   * One file is one request, and cannot meet a cached part of another version. Only the last part
   * exports.
   */
  private static String join(String parts) throws IOException {
    String script = "";
    for (String part : Words.split(parts)) {
      script = script.replaceAll("(?m)^export ", "") + read(part + ".js");
    }
    return script.replaceAll("(?m)^(import .*| *(/\\*\\*| \\*|//).*)\\R", "");
  }

  private static String read(String name) throws IOException {
    try (InputStream in = requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
