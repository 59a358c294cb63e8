package io.htmlrecords.index.internal.opensearch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import io.htmlrecords.index.internal.Query;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.QueryWords.Reading;
import io.htmlrecords.index.internal.QueryWords.Way;
import io.htmlrecords.index.internal.remote.Envelope;
import io.htmlrecords.internal.Json;
import java.util.ArrayList;
import java.util.List;

/** The default query. It is built of terms, so nothing in the text is syntax. */
final class SearchBody {
  private static final ImmutableMap<String, Double> FIELDS =
      ImmutableMap.of("title", 2.5, "parents", 1.0, "text", 1.0);

  /** The server's limit on how deep results go. */
  private static final int DEEPEST = 10_000;

  /** Keeps the longest query within the server's 1,024 clauses. */
  private static final int MOST_WORDS = 12;

  private static final double NAME = 2;
  private static final double WRITTEN = 3;

  /**
   * A prefix has a fixed score, which would outweigh a term's on OpenSearch 3, whose BM25 is lower.
   */
  private static final double WRITTEN_AT_LEAST = 5;

  private static final double VARIANT = 0.7;
  private static final double PREFERENCE = 1000;

  private SearchBody() {}

  /**
   * The request for a query.
   *
   * @param isLenient whether some of the words, or words with typos, will do
   */
  static ObjectNode of(Query query, boolean isLenient) {
    int from = Math.min(query.offset(), DEEPEST);
    ObjectNode body =
        Json.object()
            .put("from", from)
            .put("size", query.wantsHits() ? Math.min(query.limit(), DEEPEST - from) : 0);
    ObjectNode bool = body.putObject("query").putObject("bool");
    if (query.text().isBlank()) {
      bool.withArray("must").addObject().putObject("match_all");
    } else {
      addWords(bool, QueryWords.of(query.text()), isLenient);
    }
    for (List<Query.Condition> anyOf : query.filters()) {
      ArrayNode should = bool.withArray("filter").addObject().putObject("bool").putArray("should");
      for (Query.Condition condition : anyOf) {
        ObjectNode has =
            clause("term", "filters", Envelope.filter(condition.field(), condition.value()), 1);
        should.add(
            condition.isNegated()
                ? Json.object().set("bool", Json.object().set("must_not", has))
                : has);
      }
    }
    for (Query.Preference preferred : query.preferences()) {
      bool.withArray("should")
          .addObject()
          .putObject("constant_score")
          .put("boost", PREFERENCE * preferred.score())
          .set(
              "filter",
              clause("term", "filters", Envelope.filter(preferred.field(), preferred.value()), 1));
    }
    body.putArray("sort")
        .add("_score")
        .add(Json.object().put(field("page_rank"), "desc"))
        .add(field("level"))
        .add(field("position"));
    body.putObject("collapse").put("field", field("section"));
    body.withObject("/aggs/sections/cardinality").put("field", field("section"));
    for (String facet : query.facets()) {
      ObjectNode terms =
          body.withObject("/aggs/facet" + query.facets().indexOf(facet) + "/terms")
              .put("field", field("filters.raw"))
              .put("size", 1000);
      if (!facet.equals(Query.EVERY_FIELD)) {
        terms.put("include", "\"" + Envelope.filter(facet, "") + "\".*");
      }
    }
    return body;
  }

  private static void addWords(ObjectNode bool, QueryWords query, boolean isLenient) {
    List<String> words = query.words().stream().limit(MOST_WORDS).toList();
    ObjectNode each =
        bool.withArray("must")
            .addObject()
            .putObject("bool")
            .put("minimum_should_match", isLenient ? 1 : words.size());
    if (words.isEmpty()) {
      each.putObject("must").putObject("match_none");
    }
    for (int i = 0; i < words.size(); i++) {
      ArrayNode ways =
          each.withArray("should")
              .addObject()
              .putObject("dis_max")
              .put("tie_breaker", 0.3)
              .putArray("queries");
      for (Reading reading : query.readings()) {
        if (reading.from() <= i && i < reading.to()) {
          anywhere(
              ways, "term", reading.terms().get(0), reading.way() == Way.VARIANT ? VARIANT : 1);
        }
      }
      if (query.isPrefix(i)) {
        anywhere(ways, "prefix", words.get(i), 1);
      }
      int typos = QueryWords.typosAllowed(words.get(i));
      if (isLenient && typos > 0) {
        anywhere(ways, "fuzzy", words.get(i), VARIANT)
            .forEach(
                fuzzy ->
                    fuzzy.put("fuzziness", typos).put("prefix_length", 1).put("max_expansions", 8));
      }
    }
    ArrayNode bonuses =
        bool.withArray("should").add(clause("term", "names", String.join("", words), NAME));
    query.readings().stream()
        .filter(reading -> reading.way() == Way.WRITTEN)
        .limit(MOST_WORDS)
        .forEach(
            reading -> {
              anywhere(bonuses, "term", reading.terms().get(0), WRITTEN);
              ObjectNode fixed =
                  bonuses.addObject().putObject("constant_score").put("boost", WRITTEN_AT_LEAST);
              anywhere(
                  fixed.withObject("/filter/bool").putArray("should"),
                  "term",
                  reading.terms().get(0),
                  1);
            });
    if (words.size() > 1) {
      FIELDS.forEach(
          (field, weight) ->
              bonuses
                  .addObject()
                  .putObject("match_phrase")
                  .putObject(field(field))
                  .put("query", String.join(" ", words))
                  .put("analyzer", "whitespace")
                  .put("boost", weight));
    }
  }

  /** Adds a clause for each searched field, and returns their options. */
  private static List<ObjectNode> anywhere(
      ArrayNode clauses, String kind, String term, double boost) {
    List<ObjectNode> options = new ArrayList<>();
    FIELDS.forEach(
        (field, weight) -> {
          ObjectNode clause = clause(kind, field, term, weight * boost);
          clauses.add(clause);
          options.add((ObjectNode) clause.path(kind).path(field(field)));
        });
    return options;
  }

  private static ObjectNode clause(String kind, String field, String value, double boost) {
    ObjectNode clause = Json.object();
    clause.putObject(kind).putObject(field(field)).put("value", value).put("boost", boost);
    return clause;
  }

  private static String field(String name) {
    return Envelope.KEY + "." + name;
  }
}
