package io.htmlrecords.format.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Digest;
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
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "objectID|id|url|anchor|tag|text|markdown|html|content|content_camel|hierarchy.*|headings|weight"
              + "|custom_ranking|customRanking|fingerprint|fields|section|sectionRank|position|level"
              + "|item_priority|url_without_.*|no_variables|recordVersion|_.*");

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
    int level = type.matches("lvl[0-6]") ? type.charAt(3) - '0' : CONTENT;
    String text = level < CONTENT ? "" : plain(first(json, "/text /content /description"), isHtml);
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
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    json.properties().stream()
        .filter(field -> !STRUCTURE.matcher(field.getKey()).matches())
        .forEach(field -> fields.put(field.getKey(), field.getValue()));
    json.path("fields").properties().stream()
        .filter(field -> !field.getKey().equals(DocSearchFields.DETAILS))
        .forEach(field -> fields.putIfAbsent(field.getKey(), field.getValue()));
    return new StoredRecord(
        json.path("objectID").asText(),
        format.equals("sentry") && !anchor.isEmpty() ? Urls.withAnchor(url, anchor) : url,
        List.of(levels),
        level,
        text,
        first(json, "/weight/page_rank /weight/pageRank /page_rank /fields/page_rank").asDouble(),
        first(
                json,
                "/weight/position /position /custom_ranking/position /customRanking/position /part")
            .asInt(),
        fields);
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
      case "" -> level == 0 ? first(json, "/title /headline /name") : MissingNode.getInstance();
      default -> json.path("hierarchy").path("lvl" + level);
    };
  }

  private static JsonNode first(JsonNode json, String pointers) {
    return Words.split(pointers).stream()
        .map(json::at)
        .filter(value -> value.isValueNode() && !value.isNull())
        .findFirst()
        .orElse(MissingNode.getInstance());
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

  /** A hash of a record's JSON that ignores the order of keys, and whether 3 is written as 3.0. */
  public static String hash(JsonNode json) {
    Digest digest = new Digest();
    add(json, digest);
    return digest.take();
  }

  private static void add(JsonNode json, Digest digest) {
    digest.add(json.getNodeType().name()).add(json.size());
    if (json.isObject()) {
      json.properties().stream()
          .sorted(Map.Entry.comparingByKey())
          .forEach(field -> add(field.getValue(), digest.add(field.getKey())));
    } else if (json.isArray()) {
      json.forEach(item -> add(item, digest));
    } else {
      boolean isWhole = json.isFloatingPointNumber() && json.asDouble() == (double) json.asLong();
      digest.add(isWhole ? String.valueOf(json.asLong()) : json.asText());
    }
  }
}
