package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.index.internal.Query;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to search for. The text is words, of which double quotes ask for a phrase. It has no other
 * syntax. Immutable.
 */
public final class SearchQuery {
  final Query query;

  private SearchQuery(Query query) {
    this.query = query;
  }

  /** A query for the first ten hits. Only its first 32 words and 512 characters count. */
  public static SearchQuery of(String text) {
    return new SearchQuery(
        new Query(
            requireNonNull(text, "text"), false, 0, 10, List.of(), List.of(), List.of(), null));
  }

  /** A query without text that every section matches, to list those that pass its filters. */
  public static SearchQuery all() {
    return new SearchQuery(new Query("", true, 0, 10, List.of(), List.of(), List.of(), null));
  }

  /** This query for at most this many hits, from 0 to 1,000. */
  public SearchQuery withLimit(int limit) {
    checkArgument(limit >= 0 && limit <= 1000, "The limit is 0 to 1000, not %s", limit);
    return paged(query.offset(), limit);
  }

  /** This query without its first hits. */
  public SearchQuery withOffset(int offset) {
    checkArgument(offset >= 0, "The offset must not be negative: %s", offset);
    return paged(offset, query.limit());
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
    List<Query.Condition> conditions = Stream.of(anyOf).map(Query.Condition::parse).toList();
    return anyOf.length == 0
        ? this
        : with(plus(query.filters(), conditions), query.preferences(), query.facets());
  }

  /** This query with records that have the value ranked first. Scores, from 1 to 65,535, add up. */
  public SearchQuery withPreference(String field, String value, int score) {
    checkArgument(score >= 1 && score <= 0xFFFF, "A score is 1 to 65535, not %s", score);
    return with(
        query.filters(),
        plus(query.preferences(), new Query.Preference(field, value, score)),
        query.facets());
  }

  /**
   * This query with counts of one more field's values, or of every field's for {@code *}. With no
   * text, all records are counted.
   */
  public SearchQuery withFacet(String field) {
    return with(query.filters(), query.preferences(), plus(query.facets(), field));
  }

  /**
   * This query with its hits in the order of a field's values, such as {@code date}. Records
   * without it come last. A sorted {@link #all} lists each page once. Only an index in a folder can
   * sort.
   */
  public SearchQuery withSort(String field, boolean descending) {
    return new SearchQuery(
        new Query(
            text(),
            query.browses(),
            query.offset(),
            query.limit(),
            query.filters(),
            query.preferences(),
            query.facets(),
            new Query.Sort(requireNonNull(field, "field"), descending)));
  }

  /** The text. */
  public String text() {
    return query.text();
  }

  @Override
  public String toString() {
    return "SearchQuery{" + text() + "}";
  }

  private SearchQuery paged(int offset, int limit) {
    return new SearchQuery(
        new Query(
            text(),
            query.browses(),
            offset,
            limit,
            query.filters(),
            query.preferences(),
            query.facets(),
            query.sort()));
  }

  private SearchQuery with(
      List<List<Query.Condition>> filters,
      List<Query.Preference> preferences,
      List<String> facets) {
    return new SearchQuery(
        new Query(
            text(),
            query.browses(),
            query.offset(),
            query.limit(),
            filters,
            preferences,
            facets,
            query.sort()));
  }

  private static <T> List<T> plus(List<T> items, T item) {
    return ImmutableList.<T>builder().addAll(items).add(item).build();
  }
}
