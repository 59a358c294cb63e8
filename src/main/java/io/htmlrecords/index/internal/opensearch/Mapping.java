package io.htmlrecords.index.internal.opensearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.internal.EngineSettings;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.index.internal.Synonym;
import io.htmlrecords.index.internal.Tokens;
import io.htmlrecords.index.internal.remote.Envelope;
import io.htmlrecords.internal.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What an index is created with. The searched texts arrive as terms, so the server needs no
 * analysis module, and finds the words that a local index finds.
 */
final class Mapping {
  private static final String BODY =
      """
      {"settings": {"index.number_of_shards": 1, "index.auto_expand_replicas": "0-1"},
       "mappings": {"dynamic": false, "properties": {"html_records": {"properties": {
         "title": %1$s, "parents": %1$s, "text": %1$s,
         "names": {"type": "keyword"},
         "filters": {"type": "keyword", "normalizer": "lowercase", "fields": {"raw": {"type": "keyword"}}},
         "section": {"type": "keyword"},
         "page_rank": {"type": "double"}, "level": {"type": "byte"}, "position": {"type": "integer"}}}}}}"""
          .formatted(
              "{\"type\": \"text\", \"analyzer\": \"whitespace\", \"search_analyzer\": \"standard\"}");

  /** Raised when documents are laid out otherwise, so that an incremental run replaces them. */
  private static final int LAYOUT = 1;

  private final ObjectNode body = Json.parseObject(BODY);
  private final List<Synonym> synonyms;
  private final String stamp;

  Mapping(IndexSettings settings) {
    synonyms = Synonym.of(settings.synonyms());
    ObjectNode own = EngineSettings.forOpenSearch(settings.settings());
    merge(body.withObject("/mappings"), own.path("mappings"));
    own.remove("mappings");
    flatten("index", own);
    if (body.path("settings").has("index.number_of_replicas")
        && !own.toString().contains("auto_expand_replicas")) {
      body.withObject("/settings").remove("index.auto_expand_replicas");
    }
    stamp = LAYOUT + "-" + Long.toHexString(Fingerprints.of(body + "" + synonyms));
    body.withObject("/mappings/_meta").put(Envelope.KEY, stamp);
  }

  private static void merge(ObjectNode into, JsonNode more) {
    for (Map.Entry<String, JsonNode> field : more.properties()) {
      if (into.get(field.getKey()) instanceof ObjectNode inner && field.getValue().isObject()) {
        merge(inner, field.getValue());
      } else {
        into.set(field.getKey(), field.getValue());
      }
    }
  }

  /** A setting has several spellings, and the server refuses one that comes in two of them. */
  private void flatten(String name, JsonNode value) {
    if (value.isObject()) {
      value.properties().forEach(field -> flatten(name + "." + field.getKey(), field.getValue()));
    } else {
      body.withObject("/settings").set(name.replaceFirst("^index\\.index\\.", "index."), value);
    }
  }

  ObjectNode body() {
    return body;
  }

  /** What marks an index as ours, or "" for any other. */
  static String stampOf(JsonNode index) {
    return index.path("mappings").path("_meta").path(Envelope.KEY).asText();
  }

  /** Whether an index was created with these settings and synonyms. */
  boolean made(JsonNode index) {
    return stamp.equals(stampOf(index));
  }

  ObjectNode document(ObjectNode record) {
    return Envelope.of(record, this::spell);
  }

  /** The words in order, for phrases; then the other terms, and the words that find them. */
  private String spell(String text) {
    List<String> words = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Tokens.Token token : Tokens.toIndex(text)) {
      (token.kind() == Tokens.Kind.WORD ? words : others).add(token.term());
      // The server's own analyzer leaves site_name whole, and keeps accents.
      String written = text.substring(token.start(), token.end()).toLowerCase(Locale.ROOT);
      if (!written.equals(token.term())) {
        others.add(written);
      }
    }
    for (Synonym synonym : synonyms) {
      if (Collections.indexOfSubList(words, synonym.finds()) >= 0) {
        others.addAll(synonym.input());
      }
    }
    return String.join(" ", Iterables.concat(words, others));
  }
}
