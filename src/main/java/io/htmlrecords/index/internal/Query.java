package io.htmlrecords.index.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code SearchQuery} as the engines read it.
 *
 * @param browses whether every record matches, without any text
 * @param filters each list needs one of its conditions to hold
 */
public record Query(
    String text,
    boolean browses,
    int offset,
    int limit,
    List<List<Condition>> filters,
    List<Preference> preferences,
    List<String> facets,
    @Nullable Sort sort) {
  /** The facet that stands for every field. */
  public static final String EVERY_FIELD = "*";

  /** That a field has a value, or does not. */
  public record Condition(String field, String value, boolean isNegated) {
    /** Reads {@code field:value} or {@code field:-value}. A backslash keeps a value's own minus. */
    public static Condition parse(String written) {
      int colon = written.indexOf(':');
      String value = written.substring(colon + 1);
      return new Condition(
          written.substring(0, colon),
          value.replaceFirst("^-|^\\\\(?=-)", ""),
          value.startsWith("-"));
    }

    @Override
    public String toString() {
      return field + (isNegated ? ":-" : value.startsWith("-") ? ":\\" : ":") + value;
    }
  }

  /** The order of the hits, by a field's values. */
  public record Sort(String field, boolean isDescending) {}

  /** Records that have the value come first. */
  public record Preference(String field, String value, int score) {}

  /** Whether hits are wanted at all, and not only facets. */
  public boolean wantsHits() {
    return browses || !text.isBlank();
  }

  /** Whether the answer is empty, whatever the index holds. */
  public boolean asksNothing() {
    return !wantsHits() && facets.isEmpty();
  }
}
