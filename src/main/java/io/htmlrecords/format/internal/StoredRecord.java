package io.htmlrecords.format.internal;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * A record's JSON in any of the formats, read back as plain text.
 *
 * @param url with its anchor
 * @param levels lvl0 to lvl6, where "" is unset
 * @param level the heading's level for its own record, else {@link #CONTENT}
 * @param text "" for a heading's record
 * @param fields the values that are not part of the format's structure
 */
public record StoredRecord(
    String id,
    String url,
    List<String> levels,
    int level,
    String text,
    double pageRank,
    int position,
    Map<String, JsonNode> fields) {

  public static final int CONTENT = 7;

  private static final ImmutableSet<String> ESCAPING_FORMATS =
      Words.setOf("docsearch docsearch-v3 typesense meilisearch");
  private static final Pattern KEPT_TAG = Pattern.compile("</?[a-z][a-z0-9-]*>");
  private static final ImmutableSet<String> STRUCTURE =
      Words.setOf(
          """
          objectID id url anchor tag text markdown html content content_camel headings weight
          custom_ranking customRanking fingerprint fields section sectionRank position level
          item_priority no_variables recordVersion""");
  private static final ImmutableList<String> LEVELS =
      ImmutableList.copyOf(Words.split("lvl0 lvl1 lvl2 lvl3 lvl4 lvl5 lvl6"));
  private static final ImmutableList<JsonPointer> TEXT = pointers("/text /content /description");
  private static final ImmutableList<JsonPointer> TITLE = pointers("/title /headline /name");
  private static final ImmutableList<JsonPointer> PAGE_RANK =
      pointers("/weight/page_rank /weight/pageRank /page_rank /fields/page_rank");
  private static final ImmutableList<JsonPointer> POSITION =
      pointers("/weight/position /position /custom_ranking/position /customRanking/position /part");

  public static boolean hasId(JsonNode json) {
    JsonNode id = json.path("objectID");
    return (id.isTextual() || id.isIntegralNumber()) && !id.asText().isEmpty();
  }

  /** The name of the format that wrote the record, or null if it is none of them. */
  public static @Nullable String formatOf(JsonNode json) {
    if (json.has("hierarchy")) {
      if (json.has("text") && json.path("weight").has("heading")) {
        return "records";
      }
      if (json.has("item_priority")) {
        return "typesense";
      }
      return json.path("weight").has("pageRank") && !json.has("hierarchy_radio")
          ? "docsearch-v3"
          : "docsearch";
    }
    if (json.has("headings")) {
      return json.has("customRanking") ? "html-extractor-js" : "html-extractor";
    }
    if (json.has("hierarchy_lvl0")) {
      return "meilisearch";
    }
    return json.has("sectionRank") ? "sentry" : null;
  }

  public static StoredRecord of(JsonNode json) {
    String format = Strings.nullToEmpty(formatOf(json));
    boolean isHtml = ESCAPING_FORMATS.contains(format);
    String[] levels = new String[CONTENT];
    for (int level = 0; level < CONTENT; level++) {
      levels[level] = plain(heading(json, format, level), isHtml);
    }
    String type = json.path("type").asText();
    int level = LEVELS.contains(type) ? LEVELS.indexOf(type) : CONTENT;
    String text = level < CONTENT ? "" : plain(first(json, TEXT), isHtml);
    // These formats have no type, so a heading's record is known by repeating its heading.
    if ((format.equals("sentry") || format.startsWith("html-")) && !text.isEmpty()) {
      int own = Arrays.asList(levels).lastIndexOf(text);
      if (own >= 0 && Arrays.stream(levels, own + 1, CONTENT).allMatch(String::isEmpty)) {
        level = own;
        text = "";
      }
    }
    String url = json.path("url").asText("");
    String anchor = json.path("anchor").asText("");
    return new StoredRecord(
        json.path("objectID").asText(),
        format.equals("sentry") && !anchor.isEmpty() ? Urls.withAnchor(url, anchor) : url,
        List.of(levels),
        level,
        text,
        first(json, PAGE_RANK).asDouble(),
        first(json, POSITION).asInt(),
        fields(json));
  }

  private static Map<String, JsonNode> fields(JsonNode json) {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : json.properties()) {
      if (!isStructure(field.getKey())) {
        fields.put(field.getKey(), field.getValue());
      }
    }
    for (Map.Entry<String, JsonNode> field : json.path("fields").properties()) {
      if (!field.getKey().equals(DocSearchFields.DETAILS)) {
        fields.putIfAbsent(field.getKey(), field.getValue());
      }
    }
    return fields;
  }

  private static boolean isStructure(String key) {
    return STRUCTURE.contains(key)
        || key.startsWith("hierarchy")
        || key.startsWith("url_without_")
        || key.startsWith("_");
  }

  private static JsonNode heading(JsonNode json, String format, int level) {
    return switch (format) {
      case "meilisearch" -> json.path("hierarchy_lvl" + level);
      case "html-extractor", "html-extractor-js" -> json.path("headings").path(level);
      case "sentry" -> {
        int own = (110 - json.path("sectionRank").asInt(100)) / 10;
        if (level == 0) {
          yield json.path("title");
        }
        boolean isOwn = level == own && !json.path("section").equals(json.path("title"));
        yield isOwn ? json.path("section") : MissingNode.getInstance();
      }
      case "" -> level == 0 ? first(json, TITLE) : MissingNode.getInstance();
      default -> json.path("hierarchy").path(LEVELS.get(level));
    };
  }

  private static ImmutableList<JsonPointer> pointers(String paths) {
    return Words.split(paths).stream()
        .map(JsonPointer::compile)
        .collect(ImmutableList.toImmutableList());
  }

  private static JsonNode first(JsonNode json, List<JsonPointer> pointers) {
    for (JsonPointer pointer : pointers) {
      JsonNode value = json.at(pointer);
      if (value.isValueNode() && !value.isNull()) {
        return value;
      }
    }
    return MissingNode.getInstance();
  }

  private static String plain(JsonNode value, boolean isHtml) {
    String text =
        value.isContainerNode()
            ? Json.values(value).map(v -> v.asText("")).collect(Collectors.joining(" ")).strip()
            : value.asText("");
    if (!isHtml || (text.indexOf('<') < 0 && text.indexOf('&') < 0)) {
      return text;
    }
    return Parser.unescapeEntities(KEPT_TAG.matcher(text).replaceAll(""), true);
  }

  /** The level of the section's own heading, or -1 if there is none. */
  public int ownLevel() {
    int own = Math.min(level, CONTENT - 1);
    while (own >= 0 && levels.get(own).isEmpty()) {
      own--;
    }
    return own;
  }

  /** The section's own heading, or "". */
  public String title() {
    return ownLevel() < 0 ? "" : levels.get(ownLevel());
  }

  /** The headings down to the section's own, widest first. */
  public List<String> path() {
    return levels.subList(0, ownLevel() + 1).stream().filter(text -> !text.isEmpty()).toList();
  }
}
