package io.htmlrecords.format.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.parse.Gzip;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Reads files of records: JSON Lines or one JSON list, in UTF-8 or UTF-16, gzipped or not, one at a
 * time.
 */
public final class RecordFile {
  /** Takes records in order. */
  @FunctionalInterface
  public interface Sink {
    void accept(ObjectNode record) throws IOException;
  }

  private RecordFile() {}

  /**
   * The file that lists the pages missing from a record file, and keeps it from being published.
   */
  public static Path incompleteMarker(Path records) {
    return records.resolveSibling(records.getFileName() + ".incomplete");
  }

  /**
   * Reads every record.
   *
   * @throws IOException naming the file and line, if one is not a JSON object with an objectID
   */
  public static void read(Path file, Sink sink) throws IOException {

    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file of records");
    }
    try (InputStream in = Files.newInputStream(file)) {
      read(file.toString(), in, sink);
    }
  }

  public static void read(String file, InputStream in, Sink sink) throws IOException {

    try (JsonParser parser = Json.MAPPER.createParser(Gzip.unpacking(in))) {
      for (ObjectNode record = next(file, parser); record != null; record = next(file, parser)) {
        sink.accept(record);
      }
    } catch (ZipException | EOFException e) {
      throw new IOException(file + ": its gzip data is damaged or cut short", e);
    }
  }

  private static @Nullable ObjectNode next(String file, JsonParser parser) throws IOException {
    int line = 0;
    try {
      JsonToken token = parser.nextToken();
      while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
        token = parser.nextToken();
      }
      if (token == null) {
        return null;
      }
      line = parser.currentTokenLocation().getLineNr();
      if (Json.MAPPER.<JsonNode>readTree(parser) instanceof ObjectNode record
          && StoredRecord.hasId(record)) {
        return record;
      }
    } catch (JsonProcessingException | CharConversionException e) {
      line = line > 0 ? line : parser.currentLocation().getLineNr();
      boolean isEncoding = String.valueOf(e.getMessage()).contains("Invalid UTF-");
      throw new IOException(
          file
              + ": line "
              + line
              + " is not valid JSON"
              + (isEncoding ? "; its encoding must be UTF-8" : ""),
          e);
    }
    throw new IOException(file + ": line " + line + " is not a record with an objectID");
  }
}
