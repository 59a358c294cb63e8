package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Verdict;

/** What step 2 makes of a page. */
public sealed interface Reading permits Reading.Skipped, Content {
  /** A page that is not worth indexing. */
  record Skipped(Verdict why) implements Reading {}
}
