package io.htmlrecords;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What an extractor made of one page. Immutable. */
public final class Extraction {
  private final List<Record> records;
  private final @Nullable String skipReason;
  private final Supplier<Map<String, Integer>> selectorMatches;

  Extraction(
      List<Record> records,
      @Nullable String skipReason,
      Supplier<Map<String, Integer>> selectorMatches) {
    this.records = records;
    this.skipReason = skipReason;
    this.selectorMatches = selectorMatches;
  }

  /** A page that gave these records. */
  public static Extraction of(List<Record> records) {
    return new Extraction(List.copyOf(records), null, Map::of);
  }

  /** A page that was left out on purpose, for a short reason such as {@code noindex}. */
  public static Extraction skipped(String reason) {
    return new Extraction(List.of(), requireNonNull(reason, "reason"), Map::of);
  }

  /** The records, unmodifiable and in document order. */
  public List<Record> records() {
    return records;
  }

  /** Why the page was left out, if it was. The words are for people, and may change. */
  public Optional<String> skipReason() {
    return Optional.ofNullable(skipReason);
  }

  /**
   * How often each selector that the user chose matched. A key is the selector's purpose and its
   * text, such as {@code lvl1: article h2} or {@code exclude: nav}. An element that another
   * selector took may go uncounted.
   */
  public Map<String, Integer> selectorMatches() {
    return selectorMatches.get();
  }

  @Override
  public String toString() {
    return skipReason == null ? Words.count(records.size(), "record") : "skipped: " + skipReason;
  }
}
