package io.htmlrecords.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Sets;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A publication's IDs and hashes, read and checked before anything is written. */
final class Manifest {
  private final Publication publication;
  private final Map<String, String> hashes = new HashMap<>();
  private @Nullable String duplicate;
  private @Nullable String format;

  private Manifest(Publication publication) {
    this.publication = publication;
  }

  static Manifest of(Publication publication) throws IOException {
    Manifest manifest = new Manifest(publication);
    publication.records.read(manifest::add);
    if (!publication.complete) {
      manifest.refuse("the run that made these records was incomplete, so pages would be lost");
    }
    if (manifest.hashes.isEmpty()) {
      manifest.refuse("there are no records");
    }
    if (manifest.duplicate != null) {
      manifest.refuse("more than one record has the objectID " + manifest.duplicate);
    }
    return manifest;
  }

  private void add(ObjectNode record) throws IOException {
    if (!StoredRecord.hasId(record)) {
      throw new IOException("A record has no objectID: " + Words.clip(record.toString(), 200));
    }
    if (hashes.put(idOf(record), StoredRecord.hash(record)) != null && duplicate == null) {
      duplicate = idOf(record) + " (" + record.path("url").asText() + ")";
    }
    format = format != null ? format : StoredRecord.formatOf(record);
  }

  static String idOf(JsonNode record) {
    return record.path("objectID").asText();
  }

  private void refuse(String why) throws PublishRefusedException {
    if (!publication.force) {
      throw new PublishRefusedException(why);
    }
  }

  int size() {
    return hashes.size();
  }

  boolean has(String id) {
    return hashes.containsKey(id);
  }

  boolean differs(String id, Map<String, String> liveHashes) {
    return !Objects.equals(hashes.get(id), liveHashes.get(id));
  }

  @Nullable String format() {
    return format;
  }

  IndexSettings settings() {
    if (publication.settings != null) {
      return publication.settings;
    }
    return format == null ? IndexSettings.empty() : RecordFormat.named(format).indexSettings();
  }

  /** Counts, and not IDs, are compared: a new ID scheme loses nothing. */
  void checkLoss(int liveRecords) throws PublishRefusedException {
    int lost = liveRecords - size();
    if (100.0 * lost > publication.maxLossPercent * liveRecords) {
      refuse(
          String.format(
              Locale.ROOT,
              "the index would go from %,d records to %,d, a loss of %.1f%%; the limit is %s%%. If the loss is right, as when an upgrade first leaves out generated pages and bare labels, publish once with a higher --max-loss (maxLossPercent)",
              liveRecords,
              size(),
              100.0 * lost / liveRecords,
              BigDecimal.valueOf(publication.maxLossPercent).stripTrailingZeros().toPlainString()));
    }
  }

  PublishResult comparedTo(Map<String, String> liveHashes) {
    int added = Sets.difference(hashes.keySet(), liveHashes.keySet()).size();
    int different = (int) hashes.keySet().stream().filter(id -> differs(id, liveHashes)).count();
    return new PublishResult(
        size(), liveHashes.size(), OptionalInt.of(added), OptionalInt.of(different - added));
  }

  /** Reads the records again, each ID once, and fails if they are not those that were checked. */
  void forEach(RecordFile.Sink sink) throws IOException {
    Set<String> sent = new HashSet<>();
    publication.records.read(
        record -> {
          if (StoredRecord.hash(record).equals(hashes.get(idOf(record)))
              && sent.add(idOf(record))) {
            sink.accept(record);
          }
        });
    if (sent.size() != size()) {
      throw new IOException("The records changed while they were being published");
    }
  }
}
