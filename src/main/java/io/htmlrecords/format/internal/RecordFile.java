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
import java.util.concurrent.atomic.AtomicBoolean;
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

  private interface ValueReader {
    JsonNode read(JsonParser parser) throws IOException;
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
    read(file, parser -> Json.MAPPER.readTree(parser), sink);
  }

  /**
   * As {@link #read}, and quicker: once a record has shown the file's format, the others keep only
   * their objectID and url.
   */
  public static void skim(Path file, Sink sink) throws IOException {
    AtomicBoolean knowsFormat = new AtomicBoolean();
    read(
        file,
        parser ->
            knowsFormat.get() && parser.isExpectedStartObjectToken()
                ? identity(parser)
                : Json.MAPPER.readTree(parser),
        record -> {
          knowsFormat.compareAndSet(false, StoredRecord.formatOf(record) != null);
          sink.accept(record);
        });
  }

  private static JsonNode identity(JsonParser parser) throws IOException {
    ObjectNode record = Json.object();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken value = parser.nextToken();
      if (key.equals("objectID") || key.equals("url")) {
        record.set(
            key,
            value == JsonToken.VALUE_STRING
                ? record.textNode(parser.getText())
                : Json.MAPPER.readTree(parser));
      } else {
        parser.skipChildren();
      }
    }
    return record;
  }

  private static void read(Path file, ValueReader reader, Sink sink) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file of records");
    }
    try (InputStream in = Files.newInputStream(file)) {
      read(file.toString(), in, reader, sink);
    }
  }

  public static void read(String file, InputStream in, Sink sink) throws IOException {
    read(file, in, parser -> Json.MAPPER.readTree(parser), sink);
  }

  private static void read(String file, InputStream in, ValueReader reader, Sink sink)
      throws IOException {
    try (JsonParser parser = Json.MAPPER.createParser(Gzip.unpacking(in))) {
      for (ObjectNode record = next(file, parser, reader);
          record != null;
          record = next(file, parser, reader)) {
        sink.accept(record);
      }
    } catch (ZipException | EOFException e) {
      throw new IOException(file + ": its gzip data is damaged or cut short", e);
    }
  }

  private static @Nullable ObjectNode next(String file, JsonParser parser, ValueReader reader)
      throws IOException {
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
      if (reader.read(parser) instanceof ObjectNode record && StoredRecord.hasId(record)) {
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
