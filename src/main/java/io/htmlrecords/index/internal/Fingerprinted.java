package io.htmlrecords.index.internal;

import java.io.IOException;

/** An index that keeps a hash of each record, so that comparing with it is cheap. */
public interface Fingerprinted {
  /** Takes the {@link Fingerprints} of a record's ID and of its JSON. */
  @FunctionalInterface
  interface Sink {
    void accept(long id, long content);
  }

  void fingerprints(Sink sink) throws IOException;
}
