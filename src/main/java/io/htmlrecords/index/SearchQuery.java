package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.List;

/** What to search for. The text is only ever words, never syntax. Immutable. */
public final class SearchQuery {
  record Preference(String field, String value, int score) {}

  final String text;
  final int offset;
  final int limit;
  final ImmutableList<List<String>> filters;
  final ImmutableList<Preference> preferences;
  final ImmutableList<String> facets;

  private SearchQuery(
      String text,
      int offset,
      int limit,
      Iterable<List<String>> filters,
      Iterable<Preference> preferences,
      Iterable<String> facets) {
    this.text = text;
    this.offset = offset;
    this.limit = limit;
    this.filters = ImmutableList.copyOf(filters);
    this.preferences = ImmutableList.copyOf(preferences);
    this.facets = ImmutableList.copyOf(facets);
  }

  /** A query for the first ten hits. Only its first 32 words and 512 characters count. */
  public static SearchQuery of(String text) {
    return new SearchQuery(requireNonNull(text, "text"), 0, 10, List.of(), List.of(), List.of());
  }

  /** This query for at most this many hits, from 0 to 1,000. */
  public SearchQuery withLimit(int limit) {
    checkArgument(limit >= 0 && limit <= 1000, "The limit is 0 to 1000, not %s", limit);
    return new SearchQuery(text, offset, limit, filters, preferences, facets);
  }

  /** This query without its first hits. */
  public SearchQuery withOffset(int offset) {
    checkArgument(offset >= 0, "The offset must not be negative: %s", offset);
    return new SearchQuery(text, offset, limit, filters, preferences, facets);
  }

  /**
   * This query for records that meet at least one of the conditions. Each call narrows it further.
   * A condition is {@code field:value}, or {@code field:-value} for all other records. Case does
   * not matter.
   */
  public SearchQuery withFilter(String... anyOf) {
    for (String condition : anyOf) {
      checkArgument(condition.indexOf(':') > 0, "A filter is field:value, not \"%s\"", condition);
    }
    Iterable<List<String>> more = Iterables.concat(filters, List.of(List.of(anyOf)));
    return new SearchQuery(
        text, offset, limit, anyOf.length == 0 ? filters : more, preferences, facets);
  }

  /** This query with records that have the value ranked first. Scores, from 1 to 65,535, add up. */
  public SearchQuery withPreference(String field, String value, int score) {
    checkArgument(score >= 1 && score <= 0xFFFF, "A score is 1 to 65535, not %s", score);
    Iterable<Preference> more =
        Iterables.concat(preferences, List.of(new Preference(field, value, score)));
    return new SearchQuery(text, offset, limit, filters, more, facets);
  }

  /** This query with counts of one more field's values. With no text, all records are counted. */
  public SearchQuery withFacet(String field) {
    return new SearchQuery(
        text, offset, limit, filters, preferences, Iterables.concat(facets, List.of(field)));
  }

  /** The text. */
  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return "SearchQuery{" + text + "}";
  }

  boolean isEmpty() {
    return text.isBlank() && facets.isEmpty();
  }
}
