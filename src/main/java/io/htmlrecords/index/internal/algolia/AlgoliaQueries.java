package io.htmlrecords.index.internal.algolia;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.htmlrecords.index.internal.Answer;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.TextSplitter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Searches at Algolia. Its highlights are not used, because it leaves stored text unescaped. */
public final class AlgoliaQueries {
  private AlgoliaQueries() {}

  public static List<Answer> run(AlgoliaApi api, List<String> indexes, List<Query> queries)
      throws IOException {
    ObjectNode body = Json.object();
    ArrayNode requests = body.putArray("requests");
    for (int i = 0; i < queries.size(); i++) {
      requests.add(request(queries.get(i)).put("indexName", indexes.get(i)));
    }
    JsonNode answers = api.search(body).path("results");
    if (answers.size() != queries.size()) {
      throw new IOException(
          "Algolia answered " + answers.size() + " of " + queries.size() + " queries");
    }
    return IntStream.range(0, queries.size())
        .mapToObj(i -> result(answers.path(i), queries.get(i)))
        .toList();
  }

  private static ObjectNode request(Query query) {
    // Algolia's limit is 512 bytes.
    String text =
        Iterables.getFirst(
            TextSplitter.split(
                query.text(), 512, c -> Character.toString(c).getBytes(UTF_8).length),
            "");
    ObjectNode request = Json.object().put("query", text).put("advancedSyntax", false);
    if (query.limit() == 0 || !query.wantsHits()) {
      request.put("hitsPerPage", 0);
    } else {
      request.put("offset", query.offset()).put("length", query.limit());
    }
    request.putArray("attributesToRetrieve").add("*");
    request.putArray("attributesToHighlight");
    request.putArray("attributesToSnippet");
    request.set(
        "facetFilters",
        Json.MAPPER.valueToTree(
            query.filters().stream()
                .map(anyOf -> anyOf.stream().map(Query.Condition::toString).toList())
                .toList()));
    request.set("facets", Json.MAPPER.valueToTree(query.facets()));
    ArrayNode optional = request.putArray("optionalFilters");
    for (Query.Preference preferred : query.preferences()) {
      String value = preferred.value().replaceFirst("^-", "\\\\-");
      optional.add(preferred.field() + ":" + value + "<score=" + preferred.score() + ">");
    }
    return request;
  }

  private static Answer result(JsonNode answer, Query query) {

    Map<String, Map<String, Integer>> facets = new LinkedHashMap<>();
    for (String field :
        query.facets().contains(Query.EVERY_FIELD)
            ? ImmutableList.copyOf(answer.path("facets").fieldNames())
            : query.facets()) {
      Map<String, Integer> counts = new LinkedHashMap<>();
      answer
          .path("facets")
          .path(field)
          .properties()
          .forEach(count -> counts.put(count.getKey(), count.getValue().asInt()));
      facets.put(field, counts);
    }
    return Answer.of(
        query,
        Json.values(answer.path("hits")).map(AlgoliaQueries::asPublished).toList(),
        answer.path("nbHits").asInt(),
        facets);
  }

  static ObjectNode asPublished(JsonNode hit) {
    ObjectNode record = hit instanceof ObjectNode object ? object : Json.object();
    return record.remove(
        List.of("_highlightResult", "_snippetResult", "_rankingInfo", "_distinctSeqID"));
  }
}
