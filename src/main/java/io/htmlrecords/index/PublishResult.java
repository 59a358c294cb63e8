package io.htmlrecords.index;

import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** What a publication did, or in a dry run would do. Immutable. */
public final class PublishResult {
  private final int records;
  private final int previousRecords;
  private final OptionalInt added;
  private final OptionalInt changed;
  private final List<String> warnings;

  PublishResult(
      int records,
      int previousRecords,
      OptionalInt added,
      OptionalInt changed,
      List<String> warnings) {
    this.warnings = List.copyOf(warnings);
    this.records = records;
    this.previousRecords = previousRecords;
    this.added = added;
    this.changed = changed;
  }

  /** How many records the index holds now. */
  public int recordCount() {
    return records;
  }

  /** How many it held before. */
  public int previousRecordCount() {
    return previousRecords;
  }

  /**
   * How many IDs are new. Unknown when a server's index is replaced whole, which does not read it.
   */
  public OptionalInt added() {
    return added;
  }

  /** How many records kept their ID and changed. Known when {@link #added} is. */
  public OptionalInt changed() {
    return changed;
  }

  /** How many IDs are gone. Known when {@link #added} is. */
  public OptionalInt removed() {
    return added.stream().map(count -> previousRecords + count - records).findFirst();
  }

  /** What went on and may need attention, such as an old index that could not be deleted. */
  public List<String> warnings() {
    return warnings;
  }

  /** The counts, in words. */
  @Override
  public String toString() {
    String total = Words.count(records, "record");
    return added.isEmpty()
        ? String.format(Locale.ROOT, "%s, in place of %,d", total, previousRecords)
        : String.format(
            Locale.ROOT,
            "%s: %,d added, %,d changed, %,d removed",
            total,
            added.getAsInt(),
            changed.getAsInt(),
            removed().getAsInt());
  }
}
