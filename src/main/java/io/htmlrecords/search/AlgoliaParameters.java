package io.htmlrecords.search;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the parameters of one of Algolia's queries. */
final class AlgoliaParameters {
  private static final Pattern CONDITION =
      Pattern.compile(
          "\\s*(NOT\\s+)?\"?([\\w.]+)\"?:(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"'()]+))\\s*");
  private static final Pattern OPTIONAL =
      Pattern.compile("([^:]+):([^-].*?)(?:<score=(\\d{1,4})>)?");

  private AlgoliaParameters() {}

  /** Older clients put the parameters under {@code params}, as an object or a query string. */
  static ObjectNode flatten(JsonNode request) {
    checkArgument(request.isObject(), "A query must be an object");
    ObjectNode flat = request.deepCopy();
    JsonNode params = flat.path("params");
    if (params instanceof ObjectNode object) {
      flat.setAll(object);
    } else {
      Urls.parameters(params.asText("")).forEach(flat::put);
    }
    for (String name :
        List.of("facetFilters", "optionalFilters", "facets", "attributesToSnippet")) {
      String text = flat.path(name).textValue();
      if (text != null) {
        flat.set(
            name,
            text.startsWith("[")
                ? Json.parse(text)
                : Json.MAPPER.valueToTree(Words.splitOnCommas(text)));
      }
    }
    return flat;
  }

  static SearchQuery query(ObjectNode parameters) {
    String text = parameters.path("query").asText("");
    SearchQuery query = text.isBlank() ? SearchQuery.all() : SearchQuery.of(text);
    for (JsonNode anyOf : parameters.path("facetFilters")) {
      query = query.withFilter(texts(anyOf).toArray(String[]::new));
    }
    String filters = parameters.path("filters").asText("");
    for (String clause : Splitter.on(" AND ").trimResults().omitEmptyStrings().split(filters)) {
      query =
          query.withFilter(
              Splitter.on(" OR ")
                  .splitToStream(clause.replaceAll("^\\((.*)\\)$", "$1"))
                  .map(AlgoliaParameters::condition)
                  .toArray(String[]::new));
    }
    for (String optional : texts(parameters.path("optionalFilters"))) {
      Matcher parts = OPTIONAL.matcher(optional);
      if (parts.matches()) {
        int score = parts.group(3) == null ? 1 : Math.max(1, Integer.parseInt(parts.group(3)));
        query = query.withPreference(parts.group(1), parts.group(2), score);
      }
    }
    for (String field : texts(parameters.path("facets"))) {
      query = query.withFacet(field);
    }
    return query;
  }

  private static String condition(String text) {
    Matcher parts = CONDITION.matcher(text);
    checkArgument(parts.matches(), "Only field:value filters are supported, not \"%s\"", text);
    String value =
        Stream.of(parts.group(3), parts.group(4), parts.group(5))
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return parts.group(2)
        + (parts.group(1) != null ? ":-" : value.startsWith("-") ? ":\\" : ":")
        + value;
  }

  private static List<String> texts(JsonNode value) {
    return value.isTextual()
        ? List.of(value.asText())
        : Json.values(value).flatMap(item -> texts(item).stream()).toList();
  }
}
