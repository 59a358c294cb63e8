package io.htmlrecords.format;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The settings that each layout's front end is known to work with. */
final class RecommendedSettings {
  private static final String DOCSEARCH =
      """
      {"attributesToHighlight": ["hierarchy", "content"],
       "attributesToSnippet": ["content:10"],
       "camelCaseAttributes": ["hierarchy", "content"],
       "distinct": true, "attributeForDistinct": "url",
       "ranking": ["words", "filters", "typo", "attribute", "proximity", "exact", "custom"],
       "highlightPreTag": "<span class=\\"algolia-docsearch-suggestion--highlight\\">",
       "highlightPostTag": "</span>",
       "minWordSizefor1Typo": 3, "minWordSizefor2Typos": 7, "minProximity": 1,
       "allowTyposOnNumericTokens": false, "ignorePlurals": true, "advancedSyntax": true,
       "attributeCriteriaComputedByMinProximity": true, "removeWordsIfNoResults": "allOptional"}""";

  private static final String SENTRY =
      """
      {"searchableAttributes": ["unordered(section)", "unordered(keywords)", "text"],
       "attributesForFaceting": ["filterOnly(pathSegments)", "filterOnly(sdk)",
                                 "filterOnly(framework)", "filterOnly(legacy)"],
       "distinct": true, "attributeForDistinct": "section",
       "attributesToSnippet": ["text:15"], "attributesToHighlight": ["section"],
       "highlightPreTag": "<mark>", "highlightPostTag": "</mark>",
       "snippetEllipsisText": "…", "hitsPerPage": 10,
       "ranking": ["filters", "desc(sectionRank)", "asc(popularity)", "asc(position)",
                   "attribute", "exact", "proximity", "words", "typo"]}""";

  /** Docusaurus and VitePress filter on these, and a filter on no facet finds nothing. */
  private static final String THEME_FACETS = "lang language version docusaurus_tag";

  private RecommendedSettings() {}

  static IndexSettings of(Shape shape) {
    ObjectNode settings =
        switch (shape) {
          case RECORDS -> plain(levels("unordered(hierarchy.lvl%s)"), "text", "weight");
          case HTML_EXTRACTOR -> plain(List.of("unordered(headings)"), "content", "custom_ranking");
          case HTML_EXTRACTOR_JS ->
              plain(List.of("unordered(headings)"), "content", "customRanking");
          case DOCSEARCH -> scraper();
          case DOCSEARCH_V3 -> v3();
          case TYPESENSE -> typesense();
          case MEILISEARCH -> meilisearch();
          case SENTRY -> Json.parseObject(SENTRY);
        };
    return IndexSettings.empty().withSettings(settings);
  }

  private static ObjectNode plain(List<String> headings, String text, String weight) {
    ObjectNode json = Json.object().put("distinct", true).put("attributeForDistinct", "url");
    put(json, "searchableAttributes", headings).add(text);
    put(json, "attributesToSnippet", List.of(text + ":20"));
    put(
        json,
        "customRanking",
        List.of("desc(" + weight + ".heading)", "asc(" + weight + ".position)"));
    return json;
  }

  private static ObjectNode scraper() {
    List<String> searchable = new ArrayList<>();
    for (String name : List.of("hierarchy_radio", "hierarchy")) {
      for (String level : levels("lvl%s")) {
        searchable.add("unordered(" + name + "_camel." + level + ")");
        searchable.add("unordered(" + name + "." + level + ")");
      }
    }
    return docSearch(
        searchable,
        "page_rank",
        "tags no_variables extra_attributes " + THEME_FACETS,
        "hierarchy content anchor url");
  }

  private static ObjectNode v3() {
    return docSearch(
        levels("unordered(hierarchy.lvl%s)"),
        "pageRank",
        "type tags " + THEME_FACETS,
        "hierarchy content anchor url url_without_anchor type lang language version");
  }

  private static ObjectNode docSearch(
      List<String> headings, String rankKey, String facets, String retrieved) {
    ObjectNode json = Json.object();
    put(json, "searchableAttributes", headings).add("content");
    put(json, "attributesForFaceting", Words.split(facets));
    put(json, "attributesToRetrieve", Words.split(retrieved));
    put(
        json,
        "customRanking",
        List.of("desc(weight." + rankKey + ")", "desc(weight.level)", "asc(weight.position)"));
    return json.setAll(Json.parseObject(DOCSEARCH));
  }

  private static ObjectNode typesense() {
    ObjectNode json = Json.object();
    ArrayNode fields = json.putArray("fields");
    field(fields, "url", "string").put("facet", true);
    field(fields, "item_priority", "int64");
    field(fields, "anchor", "string").put("optional", true);
    field(fields, "content", "string").put("optional", true);
    List<String> facets = new ArrayList<>(levels("hierarchy.lvl%s"));
    facets.addAll(Words.split("url_without_anchor type language .*_tag version tags"));
    for (String name : facets) {
      boolean isList = name.equals("version") || name.equals("tags");
      field(fields, name, isList ? "string[]" : "string").put("facet", true).put("optional", true);
    }
    json.put("default_sorting_field", "item_priority");
    put(json, "token_separators", List.of("_", "-"));
    return json;
  }

  private static ObjectNode field(ArrayNode fields, String name, String type) {
    return fields.addObject().put("name", name).put("type", type);
  }

  private static ObjectNode meilisearch() {
    List<String> text = new ArrayList<>(levels("hierarchy_radio_lvl%s").subList(0, 6));
    text.addAll(levels("hierarchy_lvl%s"));
    ObjectNode json = Json.object().put("distinctAttribute", "url");
    put(json, "rankingRules", Words.split("words typo attribute proximity exactness"))
        .add("page_rank:desc")
        .add("level:desc")
        .add("position:asc");
    put(json, "searchableAttributes", text).add("content").add("objectID");
    ArrayNode displayed = put(json, "displayedAttributes", text);
    Words.split("anchor url content objectID").forEach(displayed::add);
    return json;
  }

  private static List<String> levels(String template) {
    return IntStream.range(0, Hierarchy.LEVELS).mapToObj(template::formatted).toList();
  }

  private static ArrayNode put(ObjectNode json, String key, List<String> values) {
    ArrayNode array = json.putArray(key);
    values.forEach(array::add);
    return array;
  }
}
