package io.htmlrecords.index.spi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One index of a search engine. {@code SearchIndex.of} adds the refusals, dry runs, comparison and
 * batching of every other target. Messages name the index by {@code toString}, so keep secrets out
 * of it. Records are lent: an engine must not change them.
 */
public interface Engine {
  /** How many records readers see now: 0 if the index does not exist. */
  int count() throws IOException;

  /** Passes on each record that readers see now, as it was added. For dry and incremental runs. */
  void read(Consumer<ObjectNode> records) throws IOException;

  /** Starts an empty index that readers do not see. */
  Draft draft(IndexSettings settings) throws IOException;

  /**
   * Starts to change the live index in place, for an incremental run. If this is empty, as by
   * default, such a run replaces the index whole.
   */
  default Optional<Edit> edit(IndexSettings settings) throws IOException {
    return Optional.empty();
  }

  /** The records that best match some words, best first. By default there is no search. */
  default List<ObjectNode> search(String words, int limit) throws IOException {
    throw new IOException(this + ": cannot be searched from here");
  }

  /** An index that is being built aside. One thread uses it. */
  interface Draft extends Closeable {
    /** Adds at most 1,000 records, of a few megabytes. No {@code objectID} comes twice. */
    void add(List<ObjectNode> batch) throws IOException;

    /** Waits for the added records, and counts those that the engine holds. */
    int count() throws IOException;

    /** Puts the draft in the live index's place, in one step. */
    void commit() throws IOException;

    /** Discards the draft, unless it was committed. It is always called. */
    @Override
    void close() throws IOException;
  }

  /** Changes to the live index. Each call returns when its change is safe. */
  interface Edit {
    /** Adds records, each in place of any with its {@code objectID}. */
    void put(List<ObjectNode> batch) throws IOException;

    /** Removes the records with these IDs. It is called after the last {@link #put}. */
    void remove(List<String> objectIDs) throws IOException;
  }
}
