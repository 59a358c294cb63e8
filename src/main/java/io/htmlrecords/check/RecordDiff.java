package io.htmlrecords.check;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import io.htmlrecords.Record;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What differs between two sets of records, by page and section. Immutable. Records are paired by
 * their place and text before their IDs, so one new paragraph shows as one change.
 */
public final class RecordDiff {
  private final List<Change> changes;

  private RecordDiff(List<Change> changes) {
    this.changes = changes;
  }

  /** Compares two lists. Their order does not matter. */
  public static RecordDiff between(List<Record> before, List<Record> after) {
    Pairing pairing = new Pairing();
    before.forEach(record -> pairing.addOld(Json.MAPPER.valueToTree(record)));
    after.forEach(record -> pairing.addNew(Json.MAPPER.valueToTree(record)));
    return new RecordDiff(pairing.changes());
  }

  /**
   * Compares two files of JSON Lines in any one format.
   *
   * @throws IOException naming the file and line that is not a record, or if the formats differ
   */
  public static RecordDiff between(Path before, Path after) throws IOException {
    Pairing pairing = new Pairing();
    Set<String> oldFormats = read(before, pairing::addOld);
    Set<String> newFormats = read(after, pairing::addNew);
    if (!oldFormats.isEmpty()
        && !newFormats.isEmpty()
        && Collections.disjoint(oldFormats, newFormats)) {
      throw new IOException(
          "%s has the format %s, but %s has %s".formatted(before, oldFormats, after, newFormats));
    }
    return new RecordDiff(pairing.changes());
  }

  /** Returns the formats that the file has. */
  private static Set<String> read(Path file, Consumer<ObjectNode> sink) throws IOException {
    Set<String> formats = new TreeSet<>();
    RecordFile.read(
        file,
        record -> {
          Optional.ofNullable(StoredRecord.formatOf(record)).ifPresent(formats::add);
          sink.accept(record);
        });
    return formats;
  }

  /** The changes, by page and then by position. */
  public List<Change> changes() {
    return changes;
  }

  /** Whether the two sets are the same. */
  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /** Each page's changes under their headings, then a line of counts. Moves are only counted. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    Map<String, List<Change>> byPage =
        changes.stream()
            .collect(Collectors.groupingBy(Change::page, LinkedHashMap::new, Collectors.toList()));
    byPage.forEach((page, list) -> describe(page, list, text));
    return text + summary(byPage.size());
  }

  private static void describe(String page, List<Change> changes, StringBuilder text) {
    text.append(page.isEmpty() ? "(no URL)" : page).append('\n');
    List<String> section = List.of();
    int moved = 0;
    for (Change change : changes) {
      if (change.kind() == Change.Kind.MOVED) {
        moved++;
        continue;
      }
      if (!change.headings().equals(section)) {
        section = change.headings();
        text.append("  ")
            .append(section.isEmpty() ? "(no heading)" : String.join(" > ", section))
            .append('\n');
      }
      text.append(change.toString().indent(4));
    }
    text.append(moved == 0 ? "" : "  " + Words.count(moved, "record") + " only moved\n");
  }

  private String summary(int pages) {
    if (isEmpty()) {
      return "No differences";
    }
    return Stream.of(Change.Kind.ADDED, Change.Kind.CHANGED, Change.Kind.REMOVED, Change.Kind.MOVED)
        .map(
            kind ->
                changes.stream().filter(c -> c.kind() == kind).count()
                    + " "
                    + Ascii.toLowerCase(kind.name()))
        .collect(Collectors.joining(", ", "", ", on " + Words.count(pages, "page")));
  }
}
