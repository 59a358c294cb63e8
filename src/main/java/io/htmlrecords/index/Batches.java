package io.htmlrecords.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Gathers records into batches that every engine accepts. */
final class Batches {
  static final int MOST_RECORDS = 1000;

  /** Even in three-byte letters, and with its text repeated, a request stays under 10 MB. */
  private static final int MOST_CHARACTERS = 1_500_000;

  interface Sink {
    void accept(List<ObjectNode> batch) throws IOException;
  }

  private final Sink sink;
  private List<ObjectNode> batch = new ArrayList<>();
  private long characters;

  Batches(Sink sink) {
    this.sink = sink;
  }

  void add(ObjectNode record) throws IOException {
    batch.add(record);
    characters += length(record);
    if (batch.size() == MOST_RECORDS || characters >= MOST_CHARACTERS) {
      flush();
    }
  }

  void flush() throws IOException {
    if (!batch.isEmpty()) {
      sink.accept(Collections.unmodifiableList(batch));
      batch = new ArrayList<>();
      characters = 0;
    }
  }

  /** About the length of the JSON, without writing it. */
  private static long length(JsonNode json) {
    long length = 12L + (json.isTextual() ? json.asText().length() : 0);
    for (JsonNode child : json) {
      length += length(child);
    }
    return length;
  }
}
