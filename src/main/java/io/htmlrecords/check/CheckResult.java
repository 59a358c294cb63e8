package io.htmlrecords.check;

import io.htmlrecords.internal.Words;
import java.util.Comparator;
import java.util.List;

/** What a {@link SiteCheck} found. Immutable. */
public final class CheckResult {
  private final int pages;
  private final int records;
  private final List<Problem> problems;

  CheckResult(int pages, int records, List<Problem> problems) {
    this.pages = pages;
    this.records = records;
    this.problems = problems.stream().sorted(Comparator.comparing(p -> !p.isError())).toList();
  }

  /** How many pages were read, skipped ones included. */
  public int pageCount() {
    return pages;
  }

  /** How many records they gave, once long ones are split. */
  public int recordCount() {
    return records;
  }

  /** The errors, then the warnings. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether any problem is an error. */
  public boolean hasErrors() {
    return problems.stream().anyMatch(Problem::isError);
  }

  /** The counts, in one line. */
  @Override
  public String toString() {
    long errors = problems.stream().filter(Problem::isError).count();
    return "%s from %s: %s, %s"
        .formatted(
            Words.count(records, "record"),
            Words.count(pages, "page"),
            Words.count(errors, "error"),
            Words.count(problems.size() - errors, "warning"));
  }
}
