package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The files of a static index that are named by their content, and so never change. */
final class Pieces {
  private static final Pattern NAME = Pattern.compile("[0-9a-f]{16}");

  private final Path folder;
  private final Set<String> written = new TreeSet<>();

  Pieces(Path index) {
    folder = index.resolve("pieces");
  }

  /** Returns the piece's name. */
  String write(byte[] json) throws IOException {
    String name = name(json);
    if (written.isEmpty()) {
      Files.createDirectories(folder);
    }
    // A piece that readers may be using is left alone. A killed run's may be cut short.
    if (written.add(name) && file(name).toFile().length() != json.length) {
      Files.write(file(name), json);
    }
    return name;
  }

  Set<String> written() {
    return written;
  }

  boolean has(String name) {
    return NAME.matcher(name).matches() && Files.exists(file(name));
  }

  JsonNode read(String name) throws IOException {
    if (!has(name)) {
      throw new IOException(
          folder + ": a piece is missing; delete the index's folder and publish again");
    }
    return Json.MAPPER.readTree(Files.readAllBytes(file(name)));
  }

  /** Deletes the other pieces. A file is known for one by being named after its content. */
  void retain(Set<String> names) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.json")) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(".json", "");
        if (!names.contains(name)
            && NAME.matcher(name).matches()
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && (Files.size(file) == 0 || name(Files.readAllBytes(file)).equals(name))) {
          Files.delete(file);
        }
      }
    }
  }

  private Path file(String name) {
    return folder.resolve(name + ".json");
  }

  private static String name(byte[] content) {
    return Hashing.farmHashFingerprint64().hashBytes(content).toString();
  }
}
