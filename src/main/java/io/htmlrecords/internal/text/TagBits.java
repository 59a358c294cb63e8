package io.htmlrecords.internal.text;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Bits by tag name. It is asked several times for each element, where a HashMap costs too much. */
public final class TagBits {
  private final @Nullable String[] names;
  private final int[] bits;

  /** A table for at most this many names. */
  public TagBits(int capacity) {
    names = new String[Integer.highestOneBit(Math.max(capacity, 16)) * 8];
    bits = new int[names.length];
  }

  public void add(String name, int more) {
    int slot = slotOf(name);
    // jsoup's names for the standard tags are interned, so most lookups compare no characters.
    names[slot] = name.intern();
    bits[slot] |= more;
  }

  public int of(Element element) {
    return bits[slotOf(element.normalName())];
  }

  private int slotOf(String name) {
    int slot = ((name.hashCode() * 0x9E3779B9) >>> 16) & (names.length - 1);
    while (names[slot] != null && !name.equals(names[slot])) {
      slot = (slot + 1) & (names.length - 1);
    }
    return slot;
  }
}
