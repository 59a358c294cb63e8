package io.htmlrecords.cli.output;

import static io.htmlrecords.format.internal.RecordFile.incompleteMarker;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.site.PageFailure;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where a run's records go: standard output, or a file that is replaced in one step. */
public final class Output implements Closeable {
  private final Terminal terminal;
  private final @Nullable Path file;
  private final @Nullable AtomicFile atomic;
  private final OutputStream out;

  public Output(Terminal terminal, @Nullable Path file) throws IOException {
    this.terminal = terminal;
    this.file = file;
    if (file == null || file.toString().equals("-")) {
      atomic = null;
      out = new BufferedOutputStream(terminal.out, 1 << 16);
    } else if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      atomic = null; // A device or a pipe must not be replaced.
      out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    } else {
      atomic = new AtomicFile(file);
      atomic.scratch().toFile().deleteOnExit();
      out = atomic.out();
    }
  }

  public OutputStream stream() {
    return out;
  }

  /**
   * Keeps what was written. After failures, an earlier file stays and the new one goes beside it.
   */
  public void finish(List<PageFailure> failures, long records) throws IOException {
    if (atomic == null || file == null) {
      out.flush();
      return;
    }
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    boolean hasEarlier =
        Files.exists(file) && Files.size(file) > 0 && !Files.exists(incompleteMarker(file));
    if (failures.isEmpty()) {
      if (records == 0 && hasEarlier) {
        throw new IOException(file + " is unchanged, because this run gave no records");
      }
      atomic.commit();
      Files.deleteIfExists(incompleteMarker(file));
      if (Files.deleteIfExists(incompleteMarker(partial))) {
        Files.deleteIfExists(partial);
      }
      return;
    }
    String missing = failures.stream().map(f -> f + "\n").collect(Collectors.joining());
    AtomicFile.write(incompleteMarker(hasEarlier ? partial : file), missing.getBytes(UTF_8));
    if (hasEarlier) {
      atomic.commitAs(requireNonNull(atomic.scratch().getParent()).resolve(partial.getFileName()));
      terminal.say(file + " is unchanged; the records of the other pages are in " + partial);
    } else {
      atomic.commit();
    }
  }

  @Override
  public void close() throws IOException {
    if (atomic != null) {
      atomic.close();
    }
  }

  public void writeLines(List<byte[]> lines) throws IOException {
    for (byte[] line : lines) {
      out.write(line);
      out.write('\n');
    }
  }
}
