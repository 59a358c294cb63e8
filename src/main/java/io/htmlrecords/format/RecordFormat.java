package io.htmlrecords.format;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Maps;
import io.htmlrecords.Record;
import io.htmlrecords.format.internal.JsonSplitter;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.JsonValues;
import io.htmlrecords.internal.Urls;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Writes any extractor's records as one engine's JSON. No record passes the byte limit: long text
 * is split over several. Immutable, thread-safe and serializable.
 *
 * <pre>{@code
 * List<ObjectNode> json = RecordFormat.DOCSEARCH_V3.withMaxRecordBytes(20_000).toJson(records);
 * }</pre>
 */
public final class RecordFormat implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DEFAULT_MAX_BYTES = 10_000;

  /** {@code records}: this library's own JSON. */
  public static final RecordFormat RECORDS = of(Shape.RECORDS);

  /** {@code html-extractor}: the records of the algolia_html_extractor gem. */
  public static final RecordFormat HTML_EXTRACTOR = of(Shape.HTML_EXTRACTOR);

  /** {@code html-extractor-js}: the records of that gem's Node port. */
  public static final RecordFormat HTML_EXTRACTOR_JS = of(Shape.HTML_EXTRACTOR_JS);

  /** {@code docsearch}: the DocSearch scraper's records. Text is HTML-escaped. */
  public static final RecordFormat DOCSEARCH = of(Shape.DOCSEARCH);

  /** {@code docsearch-v3}: what DocSearch's widget needs from v3 on. Text is HTML-escaped. */
  public static final RecordFormat DOCSEARCH_V3 = of(Shape.DOCSEARCH_V3);

  /** {@code typesense}: documents for Typesense's DocSearch. Text is HTML-escaped. */
  public static final RecordFormat TYPESENSE = of(Shape.TYPESENSE);

  /** {@code meilisearch}: documents for Meilisearch's search bar. Text is HTML-escaped. */
  public static final RecordFormat MEILISEARCH = of(Shape.MEILISEARCH);

  /** {@code sentry}: the records of Sentry's global search. Text is plain. */
  public static final RecordFormat SENTRY = of(Shape.SENTRY);

  private final Shape shape;
  private final int maxBytes;

  private RecordFormat(Shape shape, int maxBytes) {
    this.shape = shape;
    this.maxBytes = maxBytes;
  }

  private static RecordFormat of(Shape shape) {
    return new RecordFormat(shape, DEFAULT_MAX_BYTES);
  }

  /**
   * The format with this name, such as {@code docsearch-v3}.
   *
   * @throws IllegalArgumentException listing the names, if it is none of them
   */
  public static RecordFormat named(String name) {
    Map<String, Shape> byName = Maps.uniqueIndex(Arrays.asList(Shape.values()), Shape::label);
    Shape shape = byName.get(name);
    checkArgument(
        shape != null,
        "Unknown format \"%s\"; choose %s",
        name,
        String.join(", ", byName.keySet()));
    return of(shape);
  }

  /** The name that {@link #named} takes. */
  public String name() {
    return shape.label();
  }

  /** This format with another limit on a record's compact UTF-8 JSON. The default is 10,000. */
  public RecordFormat withMaxRecordBytes(int maxBytes) {
    checkArgument(maxBytes > 0, "The record size limit must be positive, not %s", maxBytes);
    return new RecordFormat(shape, maxBytes);
  }

  /** This format, never splitting a record. */
  public RecordFormat withoutLimit() {
    return withMaxRecordBytes(Integer.MAX_VALUE);
  }

  /** The index settings, or the schema, that the engine should have for these records. */
  public IndexSettings indexSettings() {
    return RecommendedSettings.of(shape);
  }

  /**
   * The JSON of the records, in their order. Pass a page's records in one call.
   *
   * @throws IllegalArgumentException naming the page and the field, if a record is over the limit
   *     even without its text
   */
  public List<ObjectNode> toJson(List<Record> records) {
    return write(
        records,
        Json.MAPPER::valueToTree,
        json -> Json.mostBytes(json) <= maxBytes || Json.bytes(json).length <= maxBytes);
  }

  /**
   * As {@link #toJson}, but as unmodifiable maps of strings, numbers, booleans, nulls, lists and
   * maps. Any JSON library writes these, which is not true of Jackson 2's nodes.
   */
  public List<Map<String, @Nullable Object>> toMaps(List<Record> records) {
    return toJson(records).stream()
        .map(json -> JsonValues.copyOf(Json.MAPPER.convertValue(json, Map.class)))
        .toList();
  }

  /** As {@link #toJson}, but each record as compact UTF-8 JSON, without a line end. */
  public List<byte[]> toBytes(List<Record> records) {
    return write(records, Json::bytes, bytes -> bytes.length <= maxBytes);
  }

  private <T> List<T> write(List<Record> records, Function<Object, T> form, Predicate<T> fits) {
    List<T> written = new ArrayList<>(records.size());
    Map<String, Integer> positionsByPage = new HashMap<>();
    if (shape == Shape.TYPESENSE) {
      records.forEach(
          r -> positionsByPage.merge(Urls.page(r.url()), r.weight().position() + 1, Math::max));
    }
    for (Record record : records) {
      String page = Urls.page(record.url());
      int positions = positionsByPage.getOrDefault(page, 0);
      T whole = form.apply(shape.write(record, positions));
      if (fits.test(whole)) {
        written.add(whole);
        continue;
      }
      List<Object> parts;
      int room = maxBytes;
      // What Markdown escapes depends on its neighbours, so the first estimate may fall short.
      do {
        parts =
            JsonSplitter.split(
                page,
                record.text(),
                room,
                (piece, number) -> shape.write(RecordParts.part(record, piece, number), positions));
        room -= 1 + room / 16;
      } while (record.markdown() != null
          && parts.stream().anyMatch(part -> Json.bytes(part).length > maxBytes));
      parts.forEach(part -> written.add(form.apply(part)));
    }
    return Collections.unmodifiableList(written);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RecordFormat that && shape == that.shape && maxBytes == that.maxBytes;
  }

  @Override
  public int hashCode() {
    return 31 * name().hashCode() + maxBytes;
  }

  @Override
  public String toString() {
    return name();
  }
}
