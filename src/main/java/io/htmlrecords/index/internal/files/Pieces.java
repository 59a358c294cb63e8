package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.hash.Hashing;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of a static index that are named by their content, and so never change. */
final class Pieces {
  private static final Pattern NAME = Pattern.compile("[0-9a-f]{16}");

  private final Path folder;
  private final Set<String> written = new ConcurrentSkipListSet<>();

  Pieces(Path index) {
    folder = index.resolve("pieces");
  }

  /** Returns the piece's name. */
  String write(byte[] json) throws IOException {
    String name = name(json);
    if (written.isEmpty()) {
      Files.createDirectories(folder);
    }
    // A piece that readers may be using is left alone, unless it is damaged.
    if (written.add(name) && !Arrays.equals(json, bytesOf(name))) {
      try {
        Files.write(file(name), json);
      } catch (IOException e) {
        Files.deleteIfExists(file(name));
        throw new IOException(Problems.describe(file(name).toString(), e), e);
      }
    }
    return name;
  }

  Set<String> written() {
    return written;
  }

  private byte @Nullable [] bytesOf(String name) throws IOException {
    return NAME.matcher(name).matches() && file(name).toFile().isFile()
        ? Files.readAllBytes(file(name))
        : null;
  }

  /** Null if the piece is missing or damaged. */
  @Nullable JsonNode readIfWhole(String name) throws IOException {
    byte[] json = bytesOf(name);
    return json == null || !name(json).equals(name) ? null : Json.MAPPER.readTree(json);
  }

  JsonNode read(String name) throws IOException {
    JsonNode json = readIfWhole(name);
    if (json == null) {
      throw new IOException(
          folder
              + ": the piece "
              + Words.printable(Words.clip(name, 20))
              + ".json is missing or damaged; publish again");
    }
    return json;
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
