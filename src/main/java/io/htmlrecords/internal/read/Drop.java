package io.htmlrecords.internal.read;

/** A rule that has dropped an element. */
public interface Drop {
  String label();

  /** Whether the element's blocks keep their places in the count from which IDs are made. */
  boolean isCounted();
}
