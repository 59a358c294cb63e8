package io.htmlrecords.format;

import static io.htmlrecords.internal.DocSearchFields.PAGE_RANK;
import static io.htmlrecords.internal.DocSearchFields.TAGS;
import static io.htmlrecords.internal.DocSearchFields.URL_WITHOUT_VARIABLES;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Markup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One record in the layouts whose front ends insert stored text as HTML. */
final class DocSearchShapes {
  private static final Pattern SAFE_ID = Pattern.compile("[A-Za-z0-9_-]{1,511}");

  private final Record record;
  private final boolean isContent;
  private final int levelsInUse;
  private final @Nullable Object content;
  private final Map<String, @Nullable Object> hierarchy = new LinkedHashMap<>();

  DocSearchShapes(Record record) {
    this.record = record;
    this.isContent = record.type().equals("content");
    Map<?, ?> details = asMap(record.fields().get(DocSearchFields.DETAILS));
    Map<?, ?> shown = asMap(details.get(DocSearchFields.SHOWN));
    levelsInUse = details.get(DocSearchFields.LEVELS) instanceof Integer n ? n : Hierarchy.LEVELS;
    content = isContent ? escaped(record.text(), shown.get("content")) : shown.get("content");
    for (int level = 0; level < Hierarchy.LEVELS; level++) {
      String key = "lvl" + level;
      hierarchy.put(key, escaped(record.hierarchy().level(level), shown.get(key)));
    }
  }

  private static Map<?, ?> asMap(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  /** Quotes stay as they are: the widget shows some of their entities undecoded. */
  private static @Nullable Object escaped(@Nullable String text, @Nullable Object shown) {
    return shown != null || text == null ? shown : Markup.escape(text);
  }

  Map<String, @Nullable Object> scraper() {
    Map<String, @Nullable Object> json = base();
    json.put("hierarchy_camel", hierarchy);
    json.put("hierarchy_radio_camel", json.get("hierarchy_radio"));
    json.put("content_camel", content);
    return PlainShapes.withFields(json, record, PAGE_RANK);
  }

  Map<String, @Nullable Object> v3() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("objectID", record.objectID());
    json.put("type", record.type());
    json.put("url", record.url());
    json.put("url_without_anchor", Urls.page(record.url()));
    json.put("anchor", Strings.nullToEmpty(record.anchor()));
    json.put("content", content);
    json.put("hierarchy", hierarchy);
    json.put("weight", weight("pageRank"));
    json.put("recordVersion", "v3");
    return PlainShapes.withFields(json, record, PAGE_RANK, URL_WITHOUT_VARIABLES);
  }

  Map<String, @Nullable Object> typesense(int positions) {
    Map<String, @Nullable Object> json = base();
    json.put("id", safeId());
    hierarchy.forEach((level, value) -> json.put("hierarchy." + level, value));
    radio().forEach((level, value) -> json.put("hierarchy_radio." + level, value));
    long rank = Math.round(pageRank().doubleValue() * 1e9);
    json.put("item_priority", rank + level() * 1000L + positions - record.weight().position());
    PlainShapes.withFields(json, record, PAGE_RANK);
    // The schema wants lists of strings here, and refuses nulls.
    json.computeIfPresent("version", (key, value) -> strings(value));
    json.computeIfPresent(TAGS, (key, value) -> strings(value));
    json.values().removeIf(Objects::isNull);
    return json;
  }

  Map<String, @Nullable Object> meilisearch() {
    Map<String, @Nullable Object> json = base();
    json.put("objectID", safeId());
    hierarchy.forEach((level, value) -> json.put("hierarchy_" + level, value));
    radio().forEach((level, value) -> json.put("hierarchy_radio_" + level, value));
    json.putAll(weight(PAGE_RANK));
    PlainShapes.withFields(json, record);
    json.keySet().removeAll(Set.of("hierarchy", "hierarchy_radio", "weight"));
    json.replaceAll((key, value) -> value instanceof Boolean b ? (b ? "True" : "False") : value);
    return json;
  }

  private Map<String, @Nullable Object> base() {
    String page = Urls.page(record.url());
    String withoutVariables =
        record.fields().get(URL_WITHOUT_VARIABLES) instanceof String url ? url : page;
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("objectID", record.objectID());
    json.put("type", record.type());
    json.put("url", record.url());
    json.put("url_without_anchor", page);
    json.put(URL_WITHOUT_VARIABLES, withoutVariables + record.url().substring(page.length()));
    json.put("no_variables", withoutVariables.equals(page));
    json.put("anchor", record.anchor());
    json.put("content", content);
    json.put("hierarchy", hierarchy);
    json.put("hierarchy_radio", radio());
    json.put(TAGS, record.fields().getOrDefault(TAGS, List.of()));
    json.put("weight", weight(PAGE_RANK));
    return json;
  }

  /** A key for each level in use, with only a heading record's deepest one set. */
  private Map<String, @Nullable Object> radio() {
    Map<String, @Nullable Object> radio = new TreeMap<>();
    boolean found = isContent;
    for (int level = Math.min(levelsInUse, Hierarchy.LEVELS) - 1; level >= 0; level--) {
      Object value = found ? null : hierarchy.get("lvl" + level);
      radio.put("lvl" + level, value);
      found |= value != null;
    }
    return radio;
  }

  private Map<String, Number> weight(String rankKey) {
    return ImmutableMap.of(
        rankKey, pageRank(), "level", level(), "position", record.weight().position());
  }

  private Number pageRank() {
    return record.fields().get(PAGE_RANK) instanceof Number rank ? rank : 0;
  }

  private int level() {
    return isContent ? 0 : 100 - 10 * (record.type().charAt(3) - '0');
  }

  /** A callback's own ID may have characters that these engines refuse. */
  private String safeId() {
    String id = record.objectID();
    return SAFE_ID.matcher(id).matches() ? id : new Digest().add(id).take();
  }

  private static List<String> strings(Object value) {
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    return items.stream().map(String::valueOf).toList();
  }
}
