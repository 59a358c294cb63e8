package io.htmlrecords.check;

import io.htmlrecords.Record;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.internal.AtomicFile;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a list of records. Start at {@link RecordAssertions#assertThatRecords}. */
public final class RecordsAssert extends AbstractAssert<RecordsAssert, List<Record>> {
  private static final String UPDATE = "htmlrecords.updateSnapshots";

  RecordsAssert(List<Record> records) {
    super(records, RecordsAssert.class);
  }

  /** Some record fits the pattern. A failure shows the nearest one, and how it differs. */
  public RecordsAssert hasRecord(RecordPattern pattern) {
    isNotNull();
    if (actual.stream().anyMatch(pattern::fits)) {
      return this;
    }
    Record nearest =
        actual.stream()
            .max(Comparator.comparingDouble(pattern::closeness))
            .orElseThrow(() -> failure("Expected %s, but there are no records", pattern));
    throw failure(
        "Expected %s.%nThe nearest of %s is%n  %s%nbut that is one%n  %s",
        pattern, actual.size(), nearest, pattern.misses(nearest));
  }

  /** No record fits the pattern. */
  public RecordsAssert hasNoRecord(RecordPattern pattern) {
    isNotNull();
    Optional<Record> found = actual.stream().filter(pattern::fits).findFirst();
    if (found.isPresent()) {
      throw failure("Did not expect %s, but found%n  %s", pattern, found.get());
    }
    return this;
  }

  /** No two records have the same objectID. */
  public RecordsAssert hasUniqueIds() {
    isNotNull();
    Map<String, Record> byId = new HashMap<>();
    for (Record record : actual) {
      Record first = byId.putIfAbsent(record.objectID(), record);
      if (first != null) {
        throw failure(
            "The objectID %s belongs to both%n  %s%n  %s", record.objectID(), first, record);
      }
    }
    return this;
  }

  /**
   * The records equal those in a file of JSON Lines. With {@code
   * -Dhtmlrecords.updateSnapshots=true} the file is written instead.
   */
  public RecordsAssert matchesSnapshot(Path file) {
    isNotNull();
    try {
      if (Boolean.getBoolean(UPDATE)) {
        write(file);
        return this;
      }
      if (!Files.exists(file)) {
        throw failure("There is no snapshot %s; run with -D%s=true to write it", file, UPDATE);
      }
      List<Record> stored = new ArrayList<>();
      RecordFile.read(file, json -> stored.add(Json.MAPPER.treeToValue(json, Record.class)));
      RecordDiff diff = RecordDiff.between(stored, actual);
      if (!diff.isEmpty()) {
        throw failure(
            "The records differ from %s:%n%s%nIf that is right, run with -D%s=true",
            file, Words.clip(diff.toString(), 10_000), UPDATE);
      }
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Path file) throws IOException {
    try (AtomicFile snapshot = new AtomicFile(file)) {
      for (Record record : actual) {
        snapshot.out().write(Json.bytes(record));
        snapshot.out().write('\n');
      }
      snapshot.commit();
    }
  }
}
