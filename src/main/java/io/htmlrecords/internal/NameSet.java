package io.htmlrecords.internal;

import java.util.Set;

/** Names to look for in a list such as a class attribute. Most are ruled out without a copy. */
public final class NameSet {
  private final Set<String> names;

  /** For each first letter, a bit for each length that a name has. */
  private final long[] lengths = new long[128];

  private final int shortest;

  public NameSet(String names) {
    this.names = Words.setOf(names);
    this.names.forEach(name -> lengths[name.charAt(0)] |= 1L << name.length());
    this.shortest = this.names.stream().mapToInt(String::length).min().orElseThrow();
  }

  public boolean contains(String name) {
    return names.contains(name);
  }

  public boolean anyIn(String classes) {
    int length = classes.length();
    for (int start = 0, end = 0; length - start >= shortest; start = ++end) {
      while (end < length && classes.charAt(end) > ' ') {
        end++;
      }
      if ((lengths[classes.charAt(start) & 0x7F] >>> (end - start) & 1) != 0
          && names.contains(classes.substring(start, end))) {
        return true;
      }
    }
    return false;
  }
}
