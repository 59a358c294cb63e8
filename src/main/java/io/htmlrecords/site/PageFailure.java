package io.htmlrecords.site;

import io.htmlrecords.internal.Problems;

/** A page that could not be read or processed. Immutable. */
public final class PageFailure {
  private final String name;
  private final Throwable cause;

  PageFailure(String name, Throwable cause) {
    this.name = name;
    this.cause = cause;
  }

  /** The file or URL. */
  public String name() {
    return name;
  }

  /** What was thrown. */
  public Throwable cause() {
    return cause;
  }

  /** The page's name and what went wrong, in one line. */
  @Override
  public String toString() {
    return Problems.describe(name, cause);
  }
}
