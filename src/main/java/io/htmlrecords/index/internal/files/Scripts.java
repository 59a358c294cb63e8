package io.htmlrecords.index.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;

/** What a static index holds beside its data, from this package's resources. */
final class Scripts {
  private Scripts() {}

  /** The text of each file, by its name. */
  static Map<String, String> files() throws IOException {
    // One file is one request, and cannot meet a cached part of another version.
    StringBuilder search = new StringBuilder();
    for (String part : List.of("words.js", "query.js", "contents.js", "rank.js", "highlight.js")) {
      search.append(read(part).replaceAll("(?m)^export ", ""));
    }
    search.append(read("search.js"));
    return Map.of(
        "search.js", search.toString().replaceAll("(?m)^(import .*| *(/\\*\\*| \\*|//).*)\\R", ""),
        "dialog.js", read("dialog.js"),
        "dialog.css", read("dialog.css"),
        // Tells Node that search.js is a module.
        "package.json", "{\"type\": \"module\"}\n");
  }

  private static String read(String name) throws IOException {
    try (InputStream in = requireNonNull(Scripts.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
