package io.htmlrecords.index.internal.rank;

import java.util.Arrays;

/**
 * The passages that hold a term, by their {@link Numbers} in order, and the term's {@link
 * Term#value} in each.
 */
public final class Postings {
  public static final Postings NONE = new Postings(new long[0], new int[0], 0);

  final long[] passages;
  final int[] values;

  /** How many passages hold the term. A static index lists only the best of very many. */
  final int count;

  public Postings(long[] passages, int[] values, int count) {
    this.passages = passages;
    this.values = values;
    this.count = count;
  }

  boolean isPartial() {
    return count > passages.length;
  }

  /** 0 if the passage is not listed. */
  int valueIn(long passage) {
    int at = Arrays.binarySearch(passages, passage);
    return at < 0 ? 0 : values[at];
  }

  /** The passages that hold both terms, with the lesser value. */
  Postings and(Postings other) {
    long[] both = Arrays.stream(passages).filter(passage -> other.valueIn(passage) > 0).toArray();
    return new Postings(
        both,
        Arrays.stream(both).mapToInt(at -> Math.min(valueIn(at), other.valueIn(at))).toArray(),
        both.length);
  }

  /** The passages that hold either term, with the greater value. */
  Postings or(Postings other) {
    if (count == 0 || other.count == 0) {
      return count == 0 ? other : this;
    }
    long[] either = new long[passages.length + other.passages.length];
    int[] greater = new int[either.length];
    int size = 0;
    for (int i = 0, j = 0; i < passages.length || j < other.passages.length; size++) {
      long own = i < passages.length ? passages[i] : Long.MAX_VALUE;
      long theirs = j < other.passages.length ? other.passages[j] : Long.MAX_VALUE;
      either[size] = Math.min(own, theirs);
      greater[size] =
          Math.max(own <= theirs ? values[i++] : 0, theirs <= own ? other.values[j++] : 0);
    }
    return new Postings(
        Arrays.copyOf(either, size),
        Arrays.copyOf(greater, size),
        Math.max(size, Math.max(count, other.count)));
  }
}
