package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.function.Consumer;

/** An index in a folder. It keeps a hash of each record, so that comparing with it is cheap. */
public interface Fingerprinted extends Backend {
  /** Takes the {@link Fingerprints} of a record's ID and of its JSON. */
  @FunctionalInterface
  interface Sink {
    void accept(long id, long content);
  }

  void fingerprints(Sink sink) throws IOException;

  @Override
  default void read(Consumer<ObjectNode> records) {
    throw new UnsupportedOperationException("Compare with the fingerprints instead");
  }
}
