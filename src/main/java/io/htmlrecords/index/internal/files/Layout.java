package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.rank.Passage;
import io.htmlrecords.internal.Json;
import java.util.ArrayList;
import java.util.List;

/** The keys and values of a static index's trees. contents.js reads the same. */
final class Layout {
  static final String FORMAT = "1";

  /** A longer list of passages has a piece of its own, and leaves its leaf small. */
  static final int MOST_INLINE = 60;

  /** Of a commoner word, only the passages where it weighs most are listed. */
  static final int MOST_LISTED = 3000;

  private static final int SHORTEST_TAIL = 6;
  private static final int LONGEST_TAIL = 14;

  private Layout() {}

  static String passageKey(int number) {
    return Strings.padStart(Integer.toString(number, 36), 5, '0');
  }

  /** The headings, the position, and then a URL and a text for each record. "" repeats a URL. */
  static byte[] passage(Passage passage) {
    StoredRecord first = passage.first();
    ArrayNode json = Json.MAPPER.createArrayNode();
    first.path().forEach(json.addArray()::add);
    json.add(first.position());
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
      record.putObject("weight").put("heading", 0).put("position", json.path(1).asInt());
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
