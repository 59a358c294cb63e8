package io.htmlrecords.index.internal.rank;

import java.util.Arrays;

/** The passages that hold a term, in order, and its weight in each. */
public final class Postings {
  public static final Postings NONE = new Postings(new int[0], new int[0], 0);

  final int[] passages;
  final int[] weights;

  /** How many passages hold the term. A static index lists only the best of very many. */
  final int count;

  public Postings(int[] passages, int[] weights, int count) {
    this.passages = passages;
    this.weights = weights;
    this.count = count;
  }

  boolean isPartial() {
    return count > passages.length;
  }

  /** The passages that hold both terms, with the lesser weight. */
  Postings and(Postings other) {
    int[] both = new int[passages.length];
    int[] lesser = new int[passages.length];
    int size = 0;
    for (int i = 0; i < passages.length; i++) {
      int at = Arrays.binarySearch(other.passages, passages[i]);
      if (at >= 0) {
        both[size] = passages[i];
        lesser[size++] = Math.min(weights[i], other.weights[at]);
      }
    }
    return new Postings(Arrays.copyOf(both, size), Arrays.copyOf(lesser, size), size);
  }
}
