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
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What an index is created with. The searched texts arrive as terms, so the server needs no
 * analysis module, and finds the words that a local index finds.
 */
final class Mapping {
  private static final String BODY =
      """
      {"settings": {},
       "mappings": {"dynamic": false, "properties": {"html_records": {"properties": {
         "title": %1$s, "parents": %1$s, "text": %1$s,
         "names": {"type": "keyword"},
         "filters": {"type": "keyword", "normalizer": "lowercase", "fields": {"raw": {"type": "keyword"}}},
         "section": {"type": "keyword"},
         "page_rank": {"type": "double"}, "level": {"type": "byte"}, "position": {"type": "integer"}}}}}}"""
          .formatted(
              "{\"type\": \"text\", \"analyzer\": \"whitespace\", \"search_analyzer\": \"standard\"}");

  /** Raised when documents are laid out otherwise, so that an incremental run replaces them. */
  private static final int LAYOUT = 2;

  /** The scripts that we cut into pairs, and that the server's analyzer leaves whole. */
  private static final Pattern WHOLE_RUN =
      Pattern.compile(
          "[\\p{IsKatakana}ー]{3,}|\\p{IsHangul}{3,}|[\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]{3,}");

  private final ObjectNode body = Json.parseObject(BODY);
  private final List<Synonym> synonyms;
  private final String stamp;

  Mapping(IndexSettings settings) {
    synonyms = Synonym.of(settings.synonyms());
    Envelope.SHOWN.forEach(
        key ->
            body.withObject("/mappings/properties")
                .putObject(key)
                .put("type", "text")
                .put("index", false));
    ObjectNode own = EngineSettings.forOpenSearch(settings.settings());
    merge(body.withObject("/mappings"), own.path("mappings"));
    own.remove("mappings");
    flatten("index", own);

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
    } else if (!value.isNull()) {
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
    WHOLE_RUN.matcher(text).results().forEach(run -> others.add(Words.clip(run.group(), 250)));
    for (Synonym synonym : synonyms) {
      if (Collections.indexOfSubList(words, synonym.finds()) >= 0) {
        others.addAll(synonym.input());
      }
    }
    return String.join(" ", Iterables.concat(words, others));
  }
}
