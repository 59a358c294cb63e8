package io.htmlrecords.check;

import static io.htmlrecords.check.RecordAssertions.aRecord;
import static io.htmlrecords.check.RecordAssertions.assertThatRecords;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.preset.DocsExtractor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordAssertionsTest {
  private static final String HTML =
      "<html lang=en><h1>Install</h1><h2 id=mac>On macOS</h2><p>Drag 100%<h2 id=linux>On Linux</h2><p>Unpack it";
  private static final List<Record> RECORDS = DocsExtractor.create().extract(Page.of("/i", HTML));

  @Test
  void passWhenARecordFits() {
    assertThatRecords(RECORDS)
        .hasRecord(aRecord().under("Install", "On Linux").withAnchor("linux").containing("Unpack"))
        .hasRecord(
            aRecord().withUrl("/i").withAnchor(null).withType("lvl1").withField("lang", "en"))
        .hasNoRecord(aRecord().under("Install").containing("Unpack"))
        .hasUniqueIds();
  }

  @Test
  void aFailureShowsTheNearestRecord() {
    assertThatThrownBy(
            () ->
                assertThatRecords(RECORDS)
                    .hasRecord(aRecord().under("On Linux").withAnchor("unix").containing("unpack")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("\"Unpack it\"}", "with anchor \"linux\", not \"unix\"");
    assertThatThrownBy(() -> assertThatRecords(RECORDS).hasNoRecord(aRecord().containing("100%")))
        .hasMessageContaining("Drag 100%");
    assertThatThrownBy(() -> assertThatRecords(List.of()).hasRecord(aRecord()))
        .hasMessageContaining("no records");
    assertThatThrownBy(
            () -> assertThatRecords(Collections.nCopies(2, RECORDS.get(0))).hasUniqueIds())
        .hasMessageContaining("belongs to both");
  }

  @Test
  void aSnapshotIsWrittenOnlyOnRequest(@TempDir Path folder) {
    Path snapshot = folder.resolve("snapshots/install.jsonl");
    assertThatThrownBy(() -> assertThatRecords(RECORDS).matchesSnapshot(snapshot))
        .hasMessageContaining("-Dhtmlrecords.updateSnapshots=true");
    System.setProperty("htmlrecords.updateSnapshots", "true");
    try {
      assertThatRecords(RECORDS).matchesSnapshot(snapshot);
    } finally {
      System.clearProperty("htmlrecords.updateSnapshots");
    }
    assertThatRecords(RECORDS).matchesSnapshot(snapshot);
    List<Record> edited = DocsExtractor.create().extract(Page.of("/i", HTML + " here"));
    assertThatThrownBy(() -> assertThatRecords(edited).matchesSnapshot(snapshot))
        .hasMessageContainingAll("Install > On Linux", "was: Unpack it", "now: Unpack it here");
  }
}
