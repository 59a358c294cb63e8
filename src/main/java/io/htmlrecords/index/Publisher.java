package io.htmlrecords.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.ScratchFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** One publication to any engine: check, compare, build aside, verify, and swap. */
final class Publisher {
  private final Publication publication;
  private final Manifest manifest;
  private final List<String> warnings = new ArrayList<>();

  /** The live records' fingerprints by ID, if the run compares with them. */
  private final LongMap live = new LongMap();

  private final List<String> gone = new ArrayList<>();
  private Engine engine;
  private Publication.Source records;

  private int added;
  private int changed;

  private Publisher(Engine engine, Publication publication) {
    this.engine = engine;
    this.publication = publication;
    manifest = new Manifest(publication);
    records = publication.records;
  }

  static PublishResult publish(Engine engine, Publication publication) throws IOException {
    Publisher publisher = new Publisher(engine, publication);
    boolean streams =
        publication.isReadOnce
            && !publication.force
            && !publication.dryRun
            && engine instanceof Backend own
            && own.takesUncheckedRecords();
    try (ScratchFile copy = new ScratchFile()) {
      return streams ? publisher.stream() : publisher.checkFirst(copy);
    }
  }

  private void prepareEngine() {
    engine =
        engine instanceof Backend own
            ? own.publishing(manifest.format(), publication.temporaryName, warnings::add)
            : engine;
  }

  /** Checks the records on their way into the draft. */
  private PublishResult stream() throws IOException {
    prepareEngine();
    int previous = engine.count();
    readLive();
    replace(
        sink -> {
          manifest.check(sink);
          manifest.checkLoss(previous);
        });
    return result(previous, true);
  }

  private PublishResult checkFirst(ScratchFile copy) throws IOException {
    manifest.check(
        record -> {
          if (publication.isReadOnce) {
            copy.append(Json.bytes(record));
          }
        });
    if (publication.isReadOnce) {
      records =
          sink -> {
            RecordFile.read("the temporary file", copy.in(0, copy.size()), sink);
            return true;
          };
    }
    prepareEngine();
    int previous = engine.count();
    manifest.checkLoss(previous);
    boolean compares =
        publication.dryRun || publication.incremental || engine instanceof Fingerprinted;
    if (compares && previous > 0 && manifest.size() > 0) {
      readLive();
    }
    if (publication.dryRun) {
      manifest.forEach(records, this::differs);
    } else if (!(publication.incremental && previous > 0 && manifest.size() > 0 && update())) {
      replace(sink -> manifest.forEach(records, sink));
    }
    return result(previous, compares);
  }

  private PublishResult result(int previous, boolean compares) {
    return new PublishResult(
        manifest.size(),
        live.size() > 0 ? live.size() : previous,
        compares ? OptionalInt.of(added) : OptionalInt.empty(),
        compares ? OptionalInt.of(changed) : OptionalInt.empty(),
        warnings);
  }

  private void readLive() throws IOException {
    if (engine instanceof Fingerprinted fingerprinted) {
      fingerprinted.fingerprints(live::put);
      return;
    }
    engine.read(
        record -> {
          live.put(Fingerprints.ofId(record), Fingerprints.of(record));
          if (!publication.dryRun && !manifest.has(record)) {
            gone.add(record.path("objectID").asText());
          }
        });
  }

  /** Counts the record as added or changed, if it is. */
  private boolean differs(ObjectNode record) {
    long id = Fingerprints.ofId(record);
    if (!live.has(id)) {
      added++;
      return true;
    }
    boolean isChanged = !live.has(id, Fingerprints.of(record));
    changed += isChanged ? 1 : 0;
    return isChanged;
  }

  private interface Reading {
    void into(RecordFile.Sink sink) throws IOException;
  }

  private void replace(Reading reading) throws IOException {
    String state = " is unchanged";
    try (Engine.Draft draft = engine.draft(manifest.settings())) {
      Batches batches = new Batches(draft::add);
      reading.into(
          record -> {
            differs(record);
            batches.add(record);
          });
      batches.flush();
      int count = draft.count();
      if (count != manifest.size()) {
        throw new IOException("The engine kept " + count + " of " + manifest.size() + " records");
      }
      state = " holds either all the old records or all the new";
      draft.commit();
    } catch (PublishRefusedException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(Problems.describe(e) + "; the index " + engine + state, e);
    }
  }

  /**
   * Removals come last, so that a failure leaves old records and never a gap.
   *
   * @return false if the engine cannot be changed in place
   */
  private boolean update() throws IOException {
    try {
      Engine.Edit edit = engine.edit(manifest.settings()).orElse(null);
      if (edit == null) {
        return false;
      }
      Batches batches = new Batches(edit::put);
      manifest.forEach(
          records,
          record -> {
            if (differs(record)) {
              batches.add(record);
            }
          });
      batches.flush();
      for (List<String> ids : Lists.partition(gone, Batches.MOST_RECORDS)) {
        edit.remove(ids);
      }
      return true;
    } catch (IOException e) {
      throw new IOException(
          Problems.describe(e) + "; " + engine + " may be partly updated, so run again", e);
    }
  }
}
