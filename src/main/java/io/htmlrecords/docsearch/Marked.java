package io.htmlrecords.docsearch;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.internal.Json;

/**
 * A value as plain text, and as the DocSearch formats write it. The walk carries only strings, so
 * the two travel through it as one, joined by a non-character that page text never holds.
 */
record Marked(String plain, Object shown) {
  static final char JOINT = '\uFDD2';

  static Marked read(String text, Style style) {
    int joint = text.indexOf(JOINT);
    if (joint < 0) {
      return new Marked(style.plain(text), style.escape(text));
    }
    JsonNode shown = Json.parse(text.substring(joint + 1));
    return new Marked(text.substring(0, joint), Json.MAPPER.convertValue(shown, Object.class));
  }

  String write() {
    return plain.replace(String.valueOf(JOINT), "") + JOINT + Json.MAPPER.valueToTree(shown);
  }
}
