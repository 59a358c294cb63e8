package io.htmlrecords.index.internal;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder that publishing may write to. Its marker is written first, so that even a killed first
 * run leaves a folder that is known to be ours.
 */
public record OwnFolder(Path path, String marker) {
  private static final ImmutableSet<String> HARMLESS =
      Words.setOf(".DS_Store .gitignore .gitkeep Thumbs.db desktop.ini lost+found");

  /** Whether the folder holds an index. Refuses one that holds anything else. */
  public boolean isClaimed() throws IOException {
    if (Files.exists(path.resolve(marker))) {
      return true;
    }
    if (!Files.exists(path)) {
      return false;
    }
    if (!Files.isDirectory(path)) {
      throw new IOException(path + ": is a file, not a folder for an index");
    }
    try (Stream<Path> files = Files.list(path)) {
      Optional<Path> other =
          files
              .map(Path::getFileName)
              .filter(name -> !HARMLESS.contains(name.toString()))
              .findAny();
      if (other.isPresent()) {
        throw new IOException(
            path + ": is not an index; it holds other files, such as " + other.get());
      }
      return false;
    }
  }

  public void claim() throws IOException {
    if (!isClaimed()) {
      Files.createDirectories(path);
      Files.writeString(path.resolve(marker), "A search index. Publishing replaces its files.\n");
    }
  }

  public IOException empty() {
    return new IOException(path + ": holds no index; publish to it first");
  }

  public IOException busy(@Nullable Exception cause) {
    return new IOException(path + ": another run is publishing to it; try again later", cause);
  }

  public IOException laterFormat(@Nullable String format, String known) {
    return new IOException(
        path + ": has format " + format + ", but this version reads " + known + "; upgrade it");
  }
}
