package io.htmlrecords.internal.walk;

import com.google.common.collect.ImmutableList;

/** What an element is to the walk. */
public enum Role {
  LVL0,
  LVL1,
  LVL2,
  LVL3,
  LVL4,
  LVL5,
  LVL6,
  /** A heading one level below the current one, which ends with its parent or the next entry. */
  ENTRY,
  /** Content that makes way for the blocks and headings inside it. */
  BLOCK,
  /** Content that is one record, whatever it holds. */
  WHOLE,
  /** Starts a new record within the block around it, such as a row of a grid. */
  BREAK,
  /** Nothing in itself; its children are visited. */
  NONE,
  /** Left out, but its blocks keep their places in the count from which IDs are made. */
  MUTED,
  /** Left out, with all that it holds. */
  SKIP;

  public static final int LEVELS = 7;
  private static final ImmutableList<Role> ALL = ImmutableList.copyOf(values());

  public static Role heading(int level) {
    return ALL.get(level);
  }

  boolean isHeading() {
    return compareTo(ENTRY) <= 0;
  }

  /** 0 to 6, for a heading. */
  @SuppressWarnings("EnumOrdinal") // The constants are the levels, in order.
  public int level() {
    return ordinal();
  }
}
