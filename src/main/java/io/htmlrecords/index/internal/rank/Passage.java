package io.htmlrecords.index.internal.rank;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.internal.StoredRecord;
import java.util.List;

/**
 * What is ranked: consecutive records of one section, so that words in neighbouring paragraphs are
 * found together.
 *
 * @param json the records as they were published
 */
public record Passage(List<ObjectNode> json, List<StoredRecord> records) {
  public static Passage of(List<ObjectNode> json) {
    return new Passage(json, json.stream().map(StoredRecord::of).toList());
  }

  /** The record that speaks for all: they share their page, headings and fields. */
  public StoredRecord first() {
    return records.get(0);
  }
}
