package io.htmlrecords.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.index.Publication;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.ScratchFile;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A temporary file of JSON Lines, so that a large site need not fit in memory. */
public final class Spool implements Closeable {
  private final Path file = Files.createTempFile("html-records", ".jsonl");
  private final OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);

  private boolean isEmpty = true;

  public Spool() throws IOException {
    file.toFile().deleteOnExit();
  }

  public void add(byte[] line) throws IOException {
    try {
      out.write(line);
      out.write('\n');
    } catch (IOException e) {
      throw ScratchFile.cannotWrite(e);
    }
    isEmpty = false;
  }

  /** Adds a config's extra records, and starts the publication of everything. */
  public Publication.Builder finish(@Nullable DocSearchConfig config) throws IOException {
    // Extra records alone must not pass for a site.
    if (config != null && !isEmpty) {
      for (ObjectNode extra : config.extraRecords()) {
        add(Json.bytes(extra));
      }
    }
    try {
      out.close();
    } catch (IOException e) {
      throw ScratchFile.cannotWrite(e);
    }
    return Publication.builder(file);
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
