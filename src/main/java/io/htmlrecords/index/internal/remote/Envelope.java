package io.htmlrecords.index.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.rank.Names;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A record as a server holds it: its own keys, and one more with what is searched. Only that key is
 * indexed, so no custom field can break the index.
 */
public final class Envelope {
  public static final String KEY = "html_records";
  public static final String ID_KEY = KEY + "_id";
  public static final String FILTERS = KEY + ".filters";

  /** The keys of a record's own text. They are mapped as text, for a highlighter. */
  public static final ImmutableList<String> SHOWN = ImmutableList.of("text", "content");

  /** Keys that mean something to an engine, such as _id or a.b, are kept here as JSON text. */
  private static final String ESCAPED = "escaped";

  private static final Pattern PLAIN_KEY = Pattern.compile("(?!" + KEY + ")[A-Za-z][\\w-]*");
  private static final Pattern PLAIN_ID = Pattern.compile("[\\w-]{1,200}");

  private Envelope() {}

  /**
   * Wraps a record.
   *
   * @param spelling how the engine wants the searched texts
   */
  public static ObjectNode of(ObjectNode json, UnaryOperator<String> spelling) {
    ObjectNode document = Json.object();
    ObjectNode escaped = Json.object();
    json.properties()
        .forEach(
            field ->
                (isPlain(field.getKey(), field.getValue()) ? document : escaped)
                    .set(field.getKey(), field.getValue()));
    StoredRecord record = StoredRecord.of(json);

    ObjectNode own = document.putObject(KEY);
    Names.of(record).forEach(own.putArray("names")::add);
    own.put("title", spelling.apply(record.title()));
    own.put("parents", spelling.apply(String.join("\n", Names.parentsOf(record))));
    own.put("text", spelling.apply(record.text()));
    ArrayNode filters = own.putArray("filters");
    Facets.of(record).forEach((field, value) -> filters.add(filter(field, value)));
    own.put(
        "section",
        Long.toHexString(
            Fingerprints.of(
                (record.url().isEmpty() ? record.id() : Urls.page(record.url())) + record.path())));
    own.put("page_rank", record.pageRank())
        .put("level", record.level())
        .put("position", record.position());
    if (!escaped.isEmpty()) {
      own.put(ESCAPED, escaped.toString());
    }
    return document;
  }

  private static boolean isPlain(String key, JsonNode value) {
    return PLAIN_KEY.matcher(key).matches()
        && !(SHOWN.contains(key)
            && (value.isObject() || Json.values(value).anyMatch(JsonNode::isContainerNode)));
  }

  /** The record as it was published. */
  public static ObjectNode open(JsonNode document) {
    ObjectNode record = document instanceof ObjectNode object ? object : Json.object();
    JsonNode escaped = record.path(KEY).path(ESCAPED);
    record.remove(List.of(KEY, ID_KEY));
    return escaped.isTextual() ? record.setAll(Json.parseObject(escaped.asText())) : record;
  }

  /** An ID that every engine accepts: the record's own if it is plain, else its hash. */
  public static String id(String objectID) {
    return PLAIN_ID.matcher(objectID).matches()
        ? objectID
        : "h-" + new Digest().add(objectID).take();
  }

  /** One of a record's filters. Meilisearch cannot quote every value, so two signs are replaced. */
  public static String filter(String field, String value) {
    return (Facets.name(field) + ":" + value).replace('"', '\uFF02').replace('\\', '\uFF3C');
  }

  /** The facets that were asked for, from the counts of filters. */
  public static Map<String, Map<String, Integer>> facets(
      Query query, Map<String, Integer> filters) {
    Map<String, Map<String, Integer>> counts = new LinkedHashMap<>();
    filters.forEach(
        (filter, count) -> {
          String plain = filter.replace('\uFF02', '"').replace('\uFF3C', '\\');
          int colon = plain.indexOf(':');
          counts
              .computeIfAbsent(plain.substring(0, colon), field -> new LinkedHashMap<>())
              .put(plain.substring(colon + 1), count);
        });
    return Facets.commonest(query.facets(), counts);
  }

  public static IOException notOurs(Object index) {
    return new IOException(
        index
            + ": is an index that html-records did not make, so it is left alone; delete it, or choose another name");
  }
}
