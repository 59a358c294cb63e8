package io.htmlrecords.format;

import io.htmlrecords.Hierarchy;
import io.htmlrecords.Record;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Urls;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The layouts whose text is not escaped. */
final class PlainShapes {
  private PlainShapes() {}

  static Map<String, @Nullable Object> htmlExtractor(Record record, String rankingKey) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("objectID", record.objectID());
    json.put("url", record.url());
    if (record.html() != null) {
      json.put("html", record.html());
    }
    json.put("content", record.text());
    json.put("headings", record.hierarchy().headings());
    json.put("anchor", record.anchor());
    json.put(rankingKey, record.weight());
    return withFields(json, record);
  }

  static Map<String, @Nullable Object> sentry(Record record) {
    Hierarchy hierarchy = record.hierarchy();
    int deepest = hierarchy.deepestLevel();
    Object title = record.fields().get("title");
    if (!(title instanceof String)) {
      title = hierarchy.level(hierarchy.level(1) != null ? 1 : 0);
    }
    String url = Urls.page(record.url());
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("objectID", record.objectID());
    json.put("section", deepest < 0 ? title : hierarchy.level(deepest));
    json.put("sectionRank", 110 - 10 * Math.max(1, deepest));
    json.put("anchor", record.anchor());
    json.put("text", record.text());
    json.put("title", title);
    json.put("url", url);
    json.put("position", record.weight().position());
    json.put("pathSegments", record.fields().getOrDefault("pathSegments", Urls.segments(url)));
    withFields(json, record);
    // The biases need these on every record.
    json.putIfAbsent("keywords", List.of());
    json.putIfAbsent("legacy", false);
    json.computeIfAbsent("framework", key -> record.fields().get("sdk"));
    return json;
  }

  /** Adds the custom fields, except where they would replace one of the layout's own keys. */
  static Map<String, @Nullable Object> withFields(
      Map<String, @Nullable Object> json, Record record, String... consumed) {
    if (record.markdown() != null) {
      json.put("markdown", record.markdown());
    }
    List<String> left = Arrays.asList(consumed);
    record
        .fields()
        .forEach(
            (name, value) -> {
              if (!json.containsKey(name)
                  && !name.equals(DocSearchFields.DETAILS)
                  && !left.contains(name)) {
                json.put(name, value);
              }
            });
    return json;
  }
}
