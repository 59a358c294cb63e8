package io.htmlrecords.docsearch.internal;

import java.io.IOException;

/** Counts a crawl's records against {@code nb_hits_max}. */
public final class RecordBudget {
  private final long most;
  private long spent;

  public RecordBudget(long most) {
    this.most = most;
  }

  public void spend(int records) throws IOException {
    spent += records;
    if (spent > most) {
      throw new IOException(
          "The crawl is incomplete: it stopped at more than nb_hits_max, " + most + " records");
    }
  }
}
