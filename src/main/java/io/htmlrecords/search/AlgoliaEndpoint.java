package io.htmlrecords.search;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.Hit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.index.SearchResult;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Markup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Answers Algolia's query calls with hits in DocSearch's shape, whatever the records' format. */
final class AlgoliaEndpoint {
  private static final int MOST_QUERIES = 50;
  private static final int SNIPPET_WORDS = 10;

  private final ObjectNode parameters;
  private final String openTag;
  private final String closeTag;

  private AlgoliaEndpoint(ObjectNode parameters) {
    this.parameters = parameters;
    this.openTag = parameters.path("highlightPreTag").asText("<mark>");
    this.closeTag = parameters.path("highlightPostTag").asText("</mark>");
    checkArgument(openTag.length() + closeTag.length() <= 400, "The highlight tags are too long");
  }

  static ObjectNode answerAll(SearchIndex index, ObjectNode body) throws IOException {
    JsonNode requests = body.path("requests");
    checkArgument(
        requests.isArray() && requests.size() <= MOST_QUERIES,
        "\"requests\" must be a list of at most %s queries",
        MOST_QUERIES);
    ObjectNode answer = Json.object();
    ArrayNode results = answer.putArray("results");
    for (JsonNode request : requests) {
      results.add(answer(index, request));
    }
    return answer;
  }

  static ObjectNode answer(SearchIndex index, JsonNode request) throws IOException {
    return new AlgoliaEndpoint(AlgoliaParameters.flatten(request)).search(index);
  }

  private ObjectNode search(SearchIndex index) throws IOException {
    long startedAt = System.nanoTime();
    int perPage = Math.min(1000, parameters.path("hitsPerPage").asInt(20));
    int page = parameters.path("page").asInt(0);
    checkArgument(page >= 0 && page <= 1_000_000, "\"page\" must be 0 to 1000000");
    SearchQuery query =
        AlgoliaParameters.query(parameters).withLimit(perPage).withOffset(page * perPage);
    SearchResult result = index.search(query);
    ObjectNode answer = Json.object();
    ArrayNode hits = answer.putArray("hits");
    result.hits().forEach(hit -> hits.add(hit(hit)));
    answer.put("nbHits", result.total()).put("page", page).put("hitsPerPage", perPage);
    answer.put("nbPages", perPage == 0 ? 0 : (result.total() + perPage - 1) / perPage);
    answer.put("exhaustiveNbHits", true).put("query", query.text()).put("params", "");
    answer.put("index", parameters.path("indexName").asText());
    answer.put("processingTimeMS", (System.nanoTime() - startedAt) / 1_000_000);
    return answer.set("facets", Json.MAPPER.valueToTree(result.facets()));
  }

  private ObjectNode hit(Hit hit) {
    ObjectNode stored = hit.record();
    StoredRecord record = StoredRecord.of(stored);
    List<String> levels = new ArrayList<>(record.levels());
    // The widget needs lvl0 and lvl1, and shows nothing for a hit of type lvl0.
    levels.set(
        1,
        Stream.of(levels.get(1), levels.get(0), hit.title(), hit.url())
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse(""));
    levels.set(0, levels.get(0).isEmpty() ? "Documentation" : levels.get(0));
    boolean isContent = record.level() == StoredRecord.CONTENT;
    String url = new SiteHit("", hit).url();
    ObjectNode json = Json.object().setAll(record.fields());
    json.put("objectID", hit.objectID()).put("url", url).put("url_without_anchor", Urls.page(url));
    json.put("anchor", stored.path("anchor").asText(""));
    json.put("type", isContent ? "content" : "lvl" + Math.max(1, record.level()));
    json.put("content", isContent ? Markup.escape(record.text()) : null);
    ObjectNode hierarchy = json.putObject("hierarchy");
    ObjectNode highlights = json.putObject("_highlightResult");
    ObjectNode snippets = json.putObject("_snippetResult");
    for (int level = 0; level < levels.size(); level++) {
      String key = "lvl" + level;
      String heading = levels.get(level);
      hierarchy.put(key, heading.isEmpty() ? null : Markup.escape(heading));
      if (!heading.isEmpty()) {
        highlights.withObject("/hierarchy").set(key, leaf(hit.highlight(heading)));
        snippets
            .withObject("/hierarchy")
            .set(key, leaf(hit.snippet(heading, words("hierarchy." + key))));
      }
    }
    if (isContent) {
      highlights.set("content", leaf(hit.highlight(record.text())));
      snippets.set("content", leaf(hit.snippet(record.text(), words("content"))));
    }
    return json;
  }

  private int words(String attribute) {
    return Json.values(parameters.path("attributesToSnippet"))
        .map(JsonNode::asText)
        .filter(asked -> asked.matches(Pattern.quote(attribute) + ":\\d{1,4}"))
        .mapToInt(asked -> Integer.parseInt(asked.substring(attribute.length() + 1)))
        .findFirst()
        .orElse(SNIPPET_WORDS);
  }

  private ObjectNode leaf(String marked) {
    boolean matches = marked.contains("<mark>");
    ObjectNode leaf = Json.object();
    leaf.put("value", marked.replace("<mark>", openTag).replace("</mark>", closeTag));
    leaf.put("matchLevel", matches ? "full" : "none");
    List<String> words =
        matches ? Tokens.terms(Words.clip(parameters.path("query").asText(), 512)) : List.of();
    return leaf.set("matchedWords", Json.MAPPER.valueToTree(words));
  }
}
