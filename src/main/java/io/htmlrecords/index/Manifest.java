package io.htmlrecords.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** A publication's IDs, checked before anything goes live. */
final class Manifest {
  private final Publication publication;

  /** For each ID, the place of the last record that has it. */
  private final LongMap places = new LongMap();

  /** The fingerprint of the record at each place. */
  private long[] contents = new long[1 << 10];

  private int read;
  private @Nullable String duplicate;
  private @Nullable String format;

  Manifest(Publication publication) {
    this.publication = publication;
  }

  /** Reads the records for the first time. */
  void check(RecordFile.Sink sink) throws IOException {
    boolean isComplete =
        publication.records.read(
            record -> {
              add(record);
              sink.accept(record);
            });
    if (!isComplete || !publication.complete) {
      refuse("the run that made these records was incomplete, so pages would be lost");
    }
    if (size() == 0) {
      refuse("there are no records");
    }
    if (duplicate != null) {
      refuse("more than one record has the objectID " + duplicate);
    }
  }

  private void add(ObjectNode record) throws IOException {
    if (!StoredRecord.hasId(record)) {
      throw new IOException("A record has no objectID: " + Words.clip(record.toString(), 200));
    }
    if (!publication.isReadOnce) {
      contents = read < contents.length ? contents : Arrays.copyOf(contents, 2 * read);
      contents[read] = Fingerprints.of(record);
    }
    if (!places.put(Fingerprints.ofId(record), read++) && duplicate == null) {
      duplicate = record.path("objectID").asText() + " (" + record.path("url").asText() + ")";
    }
    format = format != null ? format : StoredRecord.formatOf(record);
  }

  private void refuse(String why) throws PublishRefusedException {
    if (!publication.force) {
      throw new PublishRefusedException(why);
    }
  }

  int size() {
    return places.size();
  }

  boolean has(JsonNode record) {
    return places.has(Fingerprints.ofId(record));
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
              "the index would go from %,d records to %,d, a loss of %.1f%%; the limit is %s%%. If the loss is right, as after deleting pages or an upgrade that skips listings and copies, publish once with a higher --max-loss (maxLossPercent)",
              liveRecords,
              size(),
              100.0 * lost / liveRecords,
              BigDecimal.valueOf(publication.maxLossPercent).stripTrailingZeros().toPlainString()));
    }
  }

  /** Reads the records again, each ID once, and fails if they are not those that were checked. */
  void forEach(Publication.Source records, RecordFile.Sink sink) throws IOException {
    AtomicInteger place = new AtomicInteger();
    BitSet sent = new BitSet();
    records.read(
        record -> {
          int checked = (int) places.get(Fingerprints.ofId(record));
          // The order may differ from the first reading's, unless it must tell duplicates apart.
          boolean isKept = place.getAndIncrement() == checked || duplicate == null;
          if (checked < 0
              || (isKept
                  && !publication.isReadOnce
                  && contents[checked] != Fingerprints.of(record))) {
            throw changed();
          }
          if (isKept && !sent.get(checked)) {
            sent.set(checked);
            sink.accept(record);
          }
        });
    if (sent.cardinality() != size()) {
      throw changed();
    }
  }

  private static IOException changed() {
    return new IOException("The records changed while they were being published");
  }
}
