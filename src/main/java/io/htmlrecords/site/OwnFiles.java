package io.htmlrecords.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.common.io.MoreFiles;
import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.internal.Urls;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes files into a folder that may hold others, and keeps a list by which a later run knows its
 * own. Thread-safe.
 */
final class OwnFiles implements Closeable {
  private static final String LIST = ".html-records-files";

  /** Writes one file. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path folder;

  /** Hashes by path. A file is ours while it has that hash. */
  private final Map<String, String> known = new ConcurrentSkipListMap<>();

  private final Set<String> written = ConcurrentHashMap.newKeySet();

  OwnFiles(Path folder) throws IOException {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new IOException(folder + ": is a file, not a folder");
    }
    this.folder = folder;
    if (Files.isRegularFile(folder.resolve(LIST))) {
      new String(Files.readAllBytes(folder.resolve(LIST)), UTF_8)
          .lines()
          .filter(line -> line.indexOf(' ') > 0)
          .forEach(
              line ->
                  known.put(
                      Urls.decode(line.substring(line.indexOf(' ') + 1)),
                      line.substring(0, line.indexOf(' '))));
    }
  }

  void write(String name, Content content) throws IOException {
    Path file = folder.resolve(name);
    if (!isInside(file)) {
      throw new IOException(name + ": would be written outside " + folder);
    }
    try (AtomicFile next = new AtomicFile(file)) {
      HashingOutputStream out = new HashingOutputStream(Hashing.murmur3_128(), next.out());
      content.writeTo(out);
      String hash = out.hash().toString();
      String old = hashOf(file);
      // A run that was killed has left files that are not yet on the list.
      if (!hash.equals(old)) {
        if (old != null && !old.equals(known.get(name))) {
          throw new IOException(
              file
                  + ": was not written by this command, or was edited since; move it away to have it written");
        }
        next.commit();
      }
      known.put(name, hash);
      written.add(name);
    }
  }

  private boolean isInside(Path file) {
    return file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize());
  }

  /** Null if there is no such file. */
  private static @Nullable String hashOf(Path file) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        ? MoreFiles.asByteSource(file).hash(Hashing.murmur3_128()).toString()
        : Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? "" : null;
  }

  /** Deletes the files of earlier runs that this one did not write. */
  void deleteOthers() throws IOException {
    for (String name : Sets.difference(known.keySet(), written)) {
      Path file = folder.resolve(name);
      if (isInside(file) && Objects.equals(known.remove(name), hashOf(file))) {
        Files.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (!written.isEmpty()) {
      AtomicFile.write(
          folder.resolve(LIST),
          known.entrySet().stream()
              .map(file -> file.getValue() + " " + Urls.encodeComponent(file.getKey()) + "\n")
              .collect(Collectors.joining())
              .getBytes(UTF_8));
    }
  }
}
