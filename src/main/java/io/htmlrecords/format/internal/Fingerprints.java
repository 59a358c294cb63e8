package io.htmlrecords.format.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** 64-bit hashes that tell whether records differ. Indexes store them, so they must not change. */
public final class Fingerprints {
  private Fingerprints() {}

  public static long ofId(JsonNode record) {
    return of(record.path("objectID").asText());
  }

  /** Ignores the order of keys, and whether 3 is written as 3.0. */
  public static long of(JsonNode json) {
    long hash = json.getNodeType().name().hashCode();
    if (json.isObject()) {
      for (Map.Entry<String, JsonNode> field : json.properties()) {
        hash += mix(of(field.getKey()), of(field.getValue()));
      }
    } else if (json.isArray()) {
      for (JsonNode item : json) {
        hash = mix(hash, of(item));
      }
    } else {
      boolean isWhole = json.isFloatingPointNumber() && json.asDouble() == (double) json.asLong();
      hash = mix(hash, of(isWhole ? String.valueOf(json.asLong()) : json.asText()));
    }
    return hash;
  }

  public static long of(String text) {
    // Reads the characters in place, where a library's hash would first copy them to bytes.
    long hash = text.length();
    long four = 0;
    for (int i = 0; i < text.length(); i++) {
      four = (four << 16) | text.charAt(i);
      if ((i & 3) == 3) {
        hash = mix(hash, four);
      }
    }
    return mix(mix(hash, four), 0);
  }

  private static long mix(long first, long second) {
    long mixed = (first * 0xC2B2AE3D27D4EB4FL + second) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
