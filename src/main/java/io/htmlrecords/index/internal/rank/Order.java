package io.htmlrecords.index.internal.rank;

import java.util.Arrays;

/** Translates between the places at which some different numbers came, and their ranks. */
public final class Order {
  private final long[] sorted;
  private final int[] ranks;
  private final int[] places;

  public Order(long[] keys) {
    sorted = keys.clone();
    Arrays.sort(sorted);
    ranks = new int[keys.length];
    places = new int[keys.length];
    for (int place = 0; place < keys.length; place++) {
      ranks[place] = Arrays.binarySearch(sorted, keys[place]);
      places[ranks[place]] = place;
    }
  }

  public int size() {
    return sorted.length;
  }

  public int rankOf(int place) {
    return ranks[place];
  }

  public long keyAt(int rank) {
    return sorted[rank];
  }

  public int placeAt(int rank) {
    return places[rank];
  }

  public int placeOf(long key) {
    return places[Arrays.binarySearch(sorted, key)];
  }
}
