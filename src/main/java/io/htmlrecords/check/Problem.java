package io.htmlrecords.check;

import java.util.Optional;

/** One finding of a {@link SiteCheck}. Immutable. */
public final class Problem {
  /** What was found. Later versions may add kinds. */
  public enum Kind {
    /** A page could not be read or extracted. */
    FAILED_PAGE,
    /** A page was decoded with errors. */
    DAMAGED_PAGE,
    /** A selector matches nothing on any page. */
    UNUSED_SELECTOR,
    /** A page, or the whole site, gives no records. */
    NO_RECORDS,
    /** A record links to an anchor that its page lacks. */
    MISSING_ANCHOR,
    /** Two records have one objectID. */
    DUPLICATE_ID,
    /** Two pages have the same headings and text. */
    DUPLICATE_PAGE,
    /** The number of records is far from the expected one. */
    COUNT_DRIFT,
    /** A rule has left out much of a page's prose. */
    LOST_PROSE
  }

  private final Kind kind;
  private final boolean isError;
  private final String page;
  private final String message;

  private Problem(Kind kind, boolean isError, String page, String message) {
    this.kind = kind;
    this.isError = isError;
    this.page = page;
    this.message = message;
  }

  static Problem error(Kind kind, String page, String message) {
    return new Problem(kind, true, page, message);
  }

  static Problem warning(Kind kind, String page, String message) {
    return new Problem(kind, false, page, message);
  }

  /** What was found. */
  public Kind kind() {
    return kind;
  }

  /** Whether it should fail a build. Otherwise it is a warning. */
  public boolean isError() {
    return isError;
  }

  /** The page's URL or file, unless the problem is the whole site's. */
  public Optional<String> page() {
    return Optional.of(page).filter(name -> !name.isEmpty());
  }

  /** The cause, in words. */
  public String message() {
    return message;
  }

  /** The page and the cause, in one line. */
  @Override
  public String toString() {
    return page.isEmpty() ? message : page + ": " + message;
  }
}
