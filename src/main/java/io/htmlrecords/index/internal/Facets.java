package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values by which records are filtered and counted, in any format. */
public final class Facets {
  private static final int LONGEST = 300;
  private static final int MOST_COUNTED = 100;

  private Facets() {}

  public static Multimap<String, String> of(StoredRecord record) {
    Multimap<String, String> facets = LinkedHashMultimap.create();
    record.fields().forEach((field, value) -> facets.putAll(field, values(value)));
    facets.put("hierarchy.lvl0", record.levels().get(0));
    facets.put("hierarchy.lvl1", record.levels().get(1));
    // The biases of a search across sites then work for every format.
    if (!facets.containsKey("pathSegments")) {
      facets.putAll("pathSegments", Urls.segments(record.url()));
    }
    if (!facets.containsKey("legacy")) {
      facets.put("legacy", "false");
    }
    if (!facets.containsKey("framework")) {
      facets.putAll("framework", List.copyOf(facets.get("sdk")));
    }
    facets
        .entries()
        .removeIf(
            f -> f.getValue().isEmpty() || f.getKey().length() + f.getValue().length() > LONGEST);
    return facets;
  }

  /** A field's plain value, or those of its list. */
  public static List<String> values(@Nullable JsonNode field) {
    List<String> values = new ArrayList<>();
    if (field != null) {
      for (JsonNode value : field.isArray() ? field : List.of(field)) {
        if (value.isValueNode() && !value.isNull()) {
          values.add(value.asText());
        }
      }
    }
    return values;
  }

  /** The first of a field's values, or "". */
  public static String first(StoredRecord record, String field) {
    List<String> values = values(record.fields().get(field));
    return values.isEmpty() ? "" : values.get(0);
  }

  /** The name that a field has here, where a query may use its path in the record. */
  public static String name(String field) {
    return field.startsWith("fields.") ? field.substring("fields.".length()) : field;
  }

  /** The commonest values of the fields that were asked for, from counts by field and value. */
  public static Map<String, Map<String, Integer>> commonest(
      List<String> asked, Map<String, Map<String, Integer>> counts) {
    Map<String, Map<String, Integer>> facets = new LinkedHashMap<>();
    for (String field : asked.contains(Query.EVERY_FIELD) ? counts.keySet() : asked) {
      Map<String, Integer> commonest = new LinkedHashMap<>();
      counts.getOrDefault(name(field), Map.of()).entrySet().stream()
          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
          .limit(MOST_COUNTED)
          .forEach(count -> commonest.put(count.getKey(), count.getValue()));
      facets.put(field, commonest);
    }
    return facets;
  }
}
