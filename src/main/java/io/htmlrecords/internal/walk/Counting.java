package io.htmlrecords.internal.walk;

/** Says what nested matches give, and what a record's position counts. */
public enum Counting {
  /** Text is given once, and positions count records. */
  RECORDS,
  /** Text is given once, and positions count matches, with or without a record. */
  MATCHES,
  /** Every match gives all its text, so nested ones repeat it. Positions count matches. */
  REPEATED_MATCHES
}
