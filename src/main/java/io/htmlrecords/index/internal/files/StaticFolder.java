package io.htmlrecords.index.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.io.Closer;
import io.htmlrecords.index.internal.OwnFolder;
import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files of a static index around its pieces: the marker, the scripts and the entry. */
final class StaticFolder {
  static final String MARKER = "html-records.txt";
  private static final String ENTRY = "index.json";
  private static final int MOST_FOLDERS_UP = 4;

  /** The folders that this JVM is writing to. Closing any channel would drop the file's lock. */
  private static final Set<Path> LOCKED = ConcurrentHashMap.newKeySet();

  private final OwnFolder folder;

  StaticFolder(Path path) {
    folder = new OwnFolder(path, MARKER);
  }

  Path path() {
    return folder.path();
  }

  /** The entry of the live version, or a missing node if there is none. */
  JsonNode entry() throws IOException {
    Path file = path().resolve(ENTRY);
    if (!folder.isClaimed() || !Files.exists(file)) {
      return MissingNode.getInstance();
    }
    JsonNode entry;
    try {
      entry = Json.parseObject(new String(Files.readAllBytes(file), UTF_8));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ": is damaged; delete the index's folder and publish again", e);
    }
    if (!entry.path("format").asText().equals(Layout.FORMAT)) {
      throw folder.laterFormat(entry.path("format").asText(), Layout.FORMAT);
    }
    return entry;
  }

  JsonNode requireEntry() throws IOException {
    JsonNode entry = entry();
    if (entry.isMissingNode()) {
      throw folder.empty();
    }
    return entry;
  }

  /** Turns a second run away, which would tidy the first one's pieces. */
  Closeable lock() throws IOException {
    folder.claim();
    Path real = path().toRealPath();
    if (!LOCKED.add(real)) {
      throw folder.busy(null);
    }
    Closer lock = Closer.create();
    lock.register(() -> LOCKED.remove(real));
    try {
      if (lock.register(FileChannel.open(real.resolve(MARKER), StandardOpenOption.WRITE)).tryLock()
          == null) {
        throw folder.busy(null);
      }
      return lock;
    } catch (IOException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * The way up to the folder in which these URLs' pages lie, such as {@code ../}, or null if there
   * is none. With it, links work under whatever path the site is served.
   */
  @Nullable String siteRoot(Set<String> pages) {
    Path root = path().toAbsolutePath().normalize().getParent();
    for (int up = 1; root != null && up <= MOST_FOLDERS_UP; up++, root = root.getParent()) {
      Path candidate = root;
      if (pages.stream().allMatch(page -> page.startsWith("/") && holds(candidate, page))) {
        return "../".repeat(up);
      }
    }
    return null;
  }

  private static boolean holds(Path root, String page) {
    String name = Urls.decode(page);
    return Stream.of("", ".html", ".gz", "/index.html", "/index.htm", "/index.xhtml")
        .anyMatch(ending -> new File(root + name + ending).isFile());
  }

  /** Makes a new version live. A visitor may still hold the last entry, so its pieces stay. */
  void replaceEntry(ObjectNode entry) throws IOException {
    JsonNode old = entry();
    JsonNode earlier =
        old.path(old.path("pieces").equals(entry.path("pieces")) ? "earlier" : "pieces");
    if (earlier.isTextual()) {
      entry.set("earlier", earlier);
    }
    for (Map.Entry<String, String> script : Scripts.files().entrySet()) {
      AtomicFile.write(path().resolve(script.getKey()), script.getValue().getBytes(UTF_8));
    }
    AtomicFile.write(path().resolve(ENTRY), Json.bytes(entry));
  }

  /** Deletes the pieces of older versions, and of failed and killed runs. */
  void tidy() throws IOException {
    Pieces pieces = new Pieces(path());
    JsonNode entry = entry();
    if (!entry.isMissingNode() && pieces.readIfWhole(entry.path("pieces").asText()) == null) {
      return; // Without its list, nothing says which pieces the live version needs.
    }
    Set<String> kept = new HashSet<>();
    for (String list : List.of("pieces", "earlier")) {
      String name = entry.path(list).asText();
      JsonNode names = pieces.readIfWhole(name);
      if (names != null) {
        kept.add(name);
        names.forEach(piece -> kept.add(piece.asText()));
      }
    }
    pieces.retain(kept);
  }

  /** Takes back the folder of a first run that failed. */
  void removeIfUnused() throws IOException {
    if (entry().isMissingNode()) {
      Stream.of("pieces", MARKER, "").forEach(name -> path().resolve(name).toFile().delete());
    }
  }
}
