package io.htmlrecords.site;

import io.htmlrecords.internal.Words;
import java.util.List;

/** How a run over a site went. Immutable. */
public final class RunSummary {
  private final int pages;
  private final List<PageFailure> failures;

  RunSummary(int pages, List<PageFailure> failures) {
    this.pages = pages;
    this.failures = List.copyOf(failures);
  }

  /** How many pages were processed without failing. */
  public int pageCount() {
    return pages;
  }

  /** The pages that failed, in the source's order. */
  public List<PageFailure> failures() {
    return failures;
  }

  /** Whether no page failed. An incomplete run should not replace a live index. */
  public boolean isComplete() {
    return failures.isEmpty();
  }

  /** The counts, in words. */
  @Override
  public String toString() {
    return Words.count(pages, "page") + ", " + failures.size() + " failed";
  }
}
