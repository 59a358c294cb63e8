package io.htmlrecords.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.index.Publication;
import io.htmlrecords.internal.Json;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A temporary file of JSON Lines, so that a large site need not fit in memory. */
final class Spool implements Closeable {
  private final Path file = Files.createTempFile("html-records", ".jsonl");
  final OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);

  Spool() throws IOException {
    file.toFile().deleteOnExit();
  }

  void add(byte[] line) throws IOException {
    out.write(line);
    out.write('\n');
  }

  /** Adds a config's extra records, and starts the publication of everything. */
  Publication.Builder finish(@Nullable DocSearchConfig config) throws IOException {
    out.flush();
    // Extra records alone must not pass for a site.
    if (config != null && Files.size(file) > 0) {
      for (ObjectNode extra : config.extraRecords()) {
        add(Json.bytes(extra));
      }
    }
    out.close();
    return Publication.builder(file);
  }

  @Override
  public void close() throws IOException {
    out.close();
    Files.deleteIfExists(file);
  }
}
