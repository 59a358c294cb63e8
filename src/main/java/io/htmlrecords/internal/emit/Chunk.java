package io.htmlrecords.internal.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Strings;
import io.htmlrecords.Record;
import io.htmlrecords.Sections;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A section as retrieval frameworks take it: text, a UUID, and metadata that is only strings. */
public record Chunk(String id, String text, Map<String, String> metadata) {
  /** A heading with nothing under it is not worth a vector. */
  public static List<Chunk> of(String pageUrl, List<Record> records, Sections sections) {
    return records.stream()
        .filter(record -> record.type().equals("content"))
        .map(record -> of(pageUrl, record, sections))
        .toList();
  }

  private static Chunk of(String pageUrl, Record record, Sections sections) {
    String id = UUID.nameUUIDFromBytes(record.objectID().getBytes(UTF_8)).toString();
    Map<String, String> metadata = new LinkedHashMap<>();
    record
        .fields()
        .forEach(
            (name, value) -> {
              if (value != null && !name.isBlank()) {
                metadata.put(
                    name,
                    value instanceof String text ? text : new String(Json.bytes(value), UTF_8));
              }
            });
    metadata.put("uuid", id);
    metadata.put("url", record.url());
    metadata.put("page_url", pageUrl);
    metadata.put("title", Strings.nullToEmpty(record.hierarchy().level(1)));
    metadata.put("headings", String.join(" > ", record.hierarchy().headings()));
    String text = sections.textOf(record);
    // The record's own does not know whether the heading path is embedded.
    metadata.put("fingerprint", new Digest().add(record.fingerprint()).add(text).take());
    return new Chunk(id, text, metadata);
  }
}
