package io.htmlrecords.index.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import io.htmlrecords.format.internal.EngineSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Terms that also find others, at the cost of some typos. */
public record Synonym(List<String> input, List<String> finds, int typos) {
  /** Reads synonyms in Algolia's JSON. */
  public static List<Synonym> of(Iterable<? extends JsonNode> synonyms) {
    List<Synonym> all = new ArrayList<>();
    for (JsonNode synonym : synonyms) {
      String type = Ascii.toLowerCase(synonym.path("type").asText());
      int typos = type.equals("altcorrection1") ? 1 : type.equals("altcorrection2") ? 2 : 0;
      for (Map.Entry<String, String> pair :
          EngineSettings.synonymsByWord(List.of(synonym)).entries()) {
        Synonym read =
            new Synonym(Tokens.terms(pair.getKey()), Tokens.terms(pair.getValue()), typos);
        if (!read.input.isEmpty() && !read.finds.isEmpty()) {
          all.add(read);
        }
      }
    }
    return all;
  }
}
