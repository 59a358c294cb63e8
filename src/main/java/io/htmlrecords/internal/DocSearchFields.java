package io.htmlrecords.internal;

/** The custom fields by which a config's extractor speaks to the DocSearch formats. */
public final class DocSearchFields {
  /** An object with the keys below. It is never written to an engine's record. */
  public static final String DETAILS = "_docsearch";

  /** How many levels the selector set uses. */
  public static final String LEVELS = "levels";

  /** Values to write for {@code content} and {@code lvl0} to {@code lvl6}, already escaped. */
  public static final String SHOWN = "shown";

  public static final String TAGS = "tags";
  public static final String PAGE_RANK = "page_rank";
  public static final String URL_WITHOUT_VARIABLES = "url_without_variables";

  private DocSearchFields() {}
}
