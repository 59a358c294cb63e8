package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.rank.Numbers;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.internal.Json;
import java.util.ArrayList;
import java.util.List;

/** The keys and values of a static index's trees. contents.js reads the same. */
final class Layout {
  /**
   * What a reader must know. It stays 1 for as long as the first {@code search.js} can search the
   * folder, since browsers keep that file.
   */
  static final String FORMAT = "1";

  /**
   * The second has {@link Numbers}, the marks of followers, tables of word forms, versions, and
   * dates and tags.
   */
  static final int REVISION = 2;

  /** Of a commoner word, only the passages where it weighs most are listed. */
  static final int MOST_LISTED = 3000;

  static final int MOST_LISTED_IF_SMALL = 500;

  private static final int SHORTEST_TAIL = 6;
  private static final int LONGEST_TAIL = 14;

  private Layout() {}

  static String passageKey(long number) {
    return Strings.padStart(Long.toString(number, 36), 5, '0');
  }

  /** A number that sorts as the passage's key does. */
  static long orderOfKey(long number) {
    String key = passageKey(number);
    long order = 0;
    for (int i = 0; i < 11; i++) {
      order = 37 * order + (i < key.length() ? 1 + Character.digit(key.charAt(i), 36) : 0);
    }
    return order;
  }

  /**
   * The headings, the position (in a list with any date and tags), and then a URL and a text for
   * each record. "" repeats a URL.
   */
  static byte[] passage(Passage passage) {
    StoredRecord first = passage.first();
    ArrayNode json = Json.MAPPER.createArrayNode();
    first.path().forEach(json.addArray()::add);
    List<String> tags = Facets.values(first.fields().get("tags"));
    String date = Strings.emptyToNull(Facets.first(first, "date"));
    if (date == null && tags.isEmpty()) {
      json.add(first.position());
    } else {
      tags.forEach(json.addArray().add(first.position()).add(date)::add);
    }
    String url = "";
    for (StoredRecord record : passage.records()) {
      json.add(record.url().equals(url) ? "" : record.url()).add(record.text());
      url = record.url();
    }
    return Json.bytes(json);
  }

  /** Records of the {@code records} format, with the little that a static index keeps. */
  static Passage passage(JsonNode json) {
    ObjectNode hierarchy = Json.object();
    json.path(0).forEach(heading -> hierarchy.set("lvl" + hierarchy.size(), heading));
    List<ObjectNode> records = new ArrayList<>();
    String url = "";
    for (int i = 2; i < json.size(); i += 2) {
      url = json.path(i).asText().isEmpty() ? url : json.path(i).asText();
      String text = json.path(i + 1).asText();
      boolean isHeading = text.isEmpty() && !hierarchy.isEmpty();
      ObjectNode record = Json.object().put("objectID", url).put("url", url).put("text", text);
      record
          .put("type", isHeading ? "lvl" + (hierarchy.size() - 1) : "content")
          .set("hierarchy", hierarchy);
      JsonNode details = json.path(1);
      record
          .putObject("weight")
          .put("heading", 0)
          .put("position", details.path(0).asInt(details.asInt()));
      if (details.isArray()) {
        Json.values(details)
            .skip(2)
            .forEach(
                record.putObject("fields").<ObjectNode>set("date", details.path(1)).putArray("tags")
                    ::add);
      }
      records.add(record);
    }
    return Passage.of(records);
  }

  /** Words that a slip may stand for are neighbours: they share a first letter and a length. */
  static String spellingPrefix(String word, int length) {
    return word.substring(0, 1) + (char) ('0' + length);
  }

  /** So are words that differ in the first letter alone. */
  static String tailPrefix(String tail) {
    return "~" + tail + " ";
  }

  /** Each ends in the word, after a space. */
  static List<String> spellingKeys(String word) {
    String key = spellingPrefix(word, word.length()) + " " + word;
    boolean hasTail = word.length() >= SHORTEST_TAIL && word.length() <= LONGEST_TAIL;
    return hasTail ? List.of(key, tailPrefix(word.substring(1)) + word) : List.of(key);
  }
}
