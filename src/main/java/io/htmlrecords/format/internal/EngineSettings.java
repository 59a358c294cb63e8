package io.htmlrecords.format.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whose a setting is, in a config that may have been written for any of the scrapers. */
public final class EngineSettings {
  private static final ImmutableSet<String> MEILISEARCH =
      Words.setOf(
          """
    displayedAttributes filterableAttributes sortableAttributes rankingRules stopWords dictionary
    separatorTokens nonSeparatorTokens distinctAttribute faceting pagination proximityPrecision
    embedders searchCutoffMs localizedAttributes facetSearch prefixSearch""");
  private static final ImmutableSet<String> TYPESENSE =
      Words.setOf("token_separators symbols_to_index enable_nested_fields field_definitions");

  private EngineSettings() {}

  public static ObjectNode forAlgolia(ObjectNode custom) {
    return custom.deepCopy().remove(Sets.union(MEILISEARCH, TYPESENSE));
  }

  public static ObjectNode forTypesense(ObjectNode custom) {
    ObjectNode own = custom.deepCopy().retain(TYPESENSE);
    Optional.ofNullable(own.remove("field_definitions"))
        .ifPresent(fields -> own.set("fields", fields));
    return own;
  }

  /** The others' keys are single words or in camel case, and Typesense's few are known. */
  public static ObjectNode forOpenSearch(ObjectNode custom) {
    ObjectNode own = custom.deepCopy().remove(TYPESENSE);
    own.remove("default_sorting_field");
    return own.retain(
        custom.properties().stream()
            .map(Map.Entry::getKey)
            .filter(key -> key.matches("mappings|index|analysis|similarity|codec|.*[._].*"))
            .toList());
  }

  /** Two keys are Algolia's too, and are known by their values. */
  public static ObjectNode forMeilisearch(ObjectNode custom, List<ObjectNode> synonyms) {
    ObjectNode own = custom.deepCopy().retain(MEILISEARCH);
    JsonNode searchable = custom.path("searchableAttributes");
    if (searchable.isArray() && !searchable.toString().matches(".*(\\(|\\.lvl).*")) {
      own.set("searchableAttributes", searchable);
    }
    if (custom.path("typoTolerance").isObject()) {
      own.set("typoTolerance", custom.get("typoTolerance"));
    }
    return synonyms.isEmpty()
        ? own
        : own.set("synonyms", Json.MAPPER.valueToTree(synonymsByWord(synonyms).asMap()));
  }

  /** What else each word or phrase finds, from synonyms in Algolia's JSON. */
  public static SetMultimap<String, String> synonymsByWord(List<? extends JsonNode> synonyms) {
    SetMultimap<String, String> found = LinkedHashMultimap.create();
    for (JsonNode synonym : synonyms) {
      JsonNode others = synonym.path(synonym.has("corrections") ? "corrections" : "synonyms");
      JsonNode input = synonym.path(synonym.has("word") ? "word" : "input");
      for (JsonNode word : input.isMissingNode() ? others : List.of(input)) {
        Json.values(others)
            .filter(other -> !other.equals(word))
            .forEach(other -> found.put(word.asText(), other.asText()));
      }
    }
    return found;
  }
}
