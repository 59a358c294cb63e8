package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.internal.Fingerprints;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** An index in a folder. It keeps a hash of each record, so that comparing with it is cheap. */
public interface Fingerprinted extends Backend {
  /** Takes the {@link Fingerprints} of a record's ID and of its JSON. */
  @FunctionalInterface
  interface Sink {
    void accept(long id, long content);

    /** Takes what {@link #pack} wrote. */
    default void unpack(ByteBuffer pairs) {
      while (pairs.hasRemaining()) {
        accept(pairs.getLong(), pairs.getLong());
      }
    }
  }

  /** Writes a record's two fingerprints, in 16 bytes. */
  static void pack(ObjectNode record, ByteBuffer pairs) {
    pairs.putLong(Fingerprints.ofId(record)).putLong(Fingerprints.of(record));
  }

  void fingerprints(Sink sink) throws IOException;

  @Override
  default void read(Consumer<ObjectNode> records) {
    throw new UnsupportedOperationException("Compare with the fingerprints instead");
  }
}
