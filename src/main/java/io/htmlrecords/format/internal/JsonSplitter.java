package io.htmlrecords.format.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.TextSplitter;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Spreads a text over as many JSON records as a byte limit needs. */
public final class JsonSplitter {
  /** Stands for any part number while measuring, so that no real one is wider. */
  private static final int WIDEST_PART = 99_999_999;

  /** Makes the record that holds one piece of the text. */
  @FunctionalInterface
  public interface Parts<T> {
    /** The record for a piece, numbered from 0. */
    T of(String piece, int number);
  }

  private JsonSplitter() {}

  /**
   * Records whose UTF-8 JSON is each within the limit.
   *
   * @throws IllegalArgumentException naming the page and the largest field, if no text fits
   */
  public static <T> List<T> split(String page, String text, int maxBytes, Parts<T> parts) {
    T empty = parts.of("", WIDEST_PART);
    int emptySize = Json.bytes(empty).length;
    // A format may escape the text or write it twice, so a character's cost is measured.
    Map<Integer, Integer> costs = new HashMap<>();
    IntUnaryOperator cost =
        codePoint ->
            costs.computeIfAbsent(
                sameWidthAs(codePoint),
                c -> Json.bytes(parts.of(Character.toString(c), WIDEST_PART)).length - emptySize);
    int room = maxBytes - emptySize;
    if (text.codePoints().map(cost).max().orElse(0) > room) {
      throw tooLarge(page, Json.MAPPER.valueToTree(empty), maxBytes);
    }
    List<T> records = new ArrayList<>();
    for (String piece : TextSplitter.split(text, room, cost)) {
      records.add(parts.of(piece, records.size()));
    }
    return records.isEmpty() ? List.of(parts.of("", 0)) : records;
  }

  private static int sameWidthAs(int codePoint) {
    if (codePoint < 0x80) {
      return codePoint;
    }
    if (codePoint > 0xFFFF) {
      return 0x10000;
    }
    if (Character.isSurrogate((char) codePoint)) {
      return Character.MIN_LOW_SURROGATE;
    }
    return codePoint < 0x800 ? 0xE9 : 0x4E00;
  }

  private static IllegalArgumentException tooLarge(String page, JsonNode record, int maxBytes) {
    Map.Entry<String, JsonNode> largest = largestOf(record);
    String name = largest.getKey();
    if (name.equals("fields")) {
      largest = largestOf(largest.getValue());
      name += "." + largest.getKey();
    }
    return new IllegalArgumentException(
        String.format(
            Locale.ROOT,
            "%s: a record has no room for text within %,d bytes; its largest field is \"%s\""
                + " (%,d of %,d bytes)",
            page.isEmpty() ? "page" : Words.clip(page, 500),
            maxBytes,
            name,
            Json.bytes(largest.getValue()).length,
            Json.bytes(record).length));
  }

  private static Map.Entry<String, JsonNode> largestOf(JsonNode object) {
    return object.properties().stream()
        .max(Comparator.comparingInt(field -> Json.bytes(field.getValue()).length))
        .orElse(Map.entry("", object));
  }
}
