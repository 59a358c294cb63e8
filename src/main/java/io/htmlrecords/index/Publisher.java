package io.htmlrecords.index;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Lists;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.index.internal.Backend;
import io.htmlrecords.index.internal.Fingerprinted;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** One publication to any engine: check, compare, build aside, verify, and swap. */
final class Publisher {
  private final Engine engine;
  private final Publication publication;
  private final Manifest manifest;

  /** The live records' fingerprints by ID, if the run compares with them. */
  private final LongMap live = new LongMap();

  private final List<String> gone = new ArrayList<>();
  private int added;
  private int changed;

  private Publisher(Engine engine, Publication publication, Manifest manifest) {
    this.engine = engine;
    this.publication = publication;
    this.manifest = manifest;
  }

  static PublishResult publish(Engine engine, Publication publication) throws IOException {
    Manifest manifest = Manifest.of(publication);
    Engine ready =
        engine instanceof Backend own
            ? own.publishing(manifest.format(), publication.temporaryName)
            : engine;
    return new Publisher(ready, publication, manifest).run();
  }

  private PublishResult run() throws IOException {
    int previous = engine.count();
    manifest.checkLoss(previous);
    boolean compares =
        publication.dryRun || publication.incremental || engine instanceof Fingerprinted;
    if (compares && previous > 0 && manifest.size() > 0) {
      readLive();
    }
    if (publication.dryRun) {
      manifest.forEach(this::differs);
    } else if (!(publication.incremental && previous > 0 && manifest.size() > 0 && update())) {
      replace();
    }
    return compares
        ? new PublishResult(
            manifest.size(),
            live.size() > 0 ? live.size() : previous,
            OptionalInt.of(added),
            OptionalInt.of(changed))
        : new PublishResult(manifest.size(), previous, OptionalInt.empty(), OptionalInt.empty());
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

  private void replace() throws IOException {
    String state = " is unchanged";
    try (Engine.Draft draft = engine.draft(manifest.settings())) {
      Batches batches = new Batches(draft::add);
      manifest.forEach(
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
