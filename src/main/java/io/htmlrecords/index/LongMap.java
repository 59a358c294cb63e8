package io.htmlrecords.index;

/** A map of hashes to numbers, in 32 MB for a million. A HashMap would take three times that. */
final class LongMap {
  /** Keys and values in turn. The key 0 marks a free place. */
  private long[] table = new long[1 << 10];

  private int size;

  int size() {
    return size;
  }

  boolean has(long key) {
    return table[place(key)] != 0;
  }

  boolean has(long key, long value) {
    int place = place(key);
    return table[place] != 0 && table[place + 1] == value;
  }

  /** The key's value, or -1 if it has none. */
  long get(long key) {
    int place = place(key);
    return table[place] == 0 ? -1 : table[place + 1];
  }

  /** Returns whether the key is new. */
  boolean put(long key, long value) {
    if (size > table.length / 3) {
      long[] old = table;
      table = new long[2 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          System.arraycopy(old, i, table, place(old[i]), 2);
        }
      }
    }
    int place = place(key);
    boolean isNew = table[place] == 0;
    table[place] = key | 1;
    table[place + 1] = value;
    size += isNew ? 1 : 0;
    return isNew;
  }

  private int place(long key) {
    int mask = table.length - 2;
    int place = (int) key & mask;
    while (table[place] != 0 && table[place] != (key | 1)) {
      place = (place + 2) & mask;
    }
    return place;
  }
}
