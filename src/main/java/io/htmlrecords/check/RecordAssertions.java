package io.htmlrecords.check;

import io.htmlrecords.Record;
import io.htmlrecords.internal.OptionalLibrary;
import java.util.List;

/**
 * Assertions on records, for a static import. They need the optional dependency AssertJ.
 *
 * <pre>{@code
 * assertThatRecords(records).hasRecord(aRecord().under("Install", "On Linux").withAnchor("linux"));
 * }</pre>
 */
public final class RecordAssertions {
  private RecordAssertions() {}

  /** Starts the assertions on a page's or a site's records. */
  public static RecordsAssert assertThatRecords(List<Record> records) {
    OptionalLibrary.ASSERTJ.require();
    return new RecordsAssert(records);
  }

  /** A pattern that any record fits, until it is narrowed. */
  public static RecordPattern aRecord() {
    return new RecordPattern(List.of());
  }
}
