package io.htmlrecords.index.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a reader knows of an index's languages.
 *
 * @param smallWords by a language's code; empty if the index has no tables of word forms
 * @param hasCompounds whether one of them joins words, as German does
 */
public record Languages(Map<String, Set<String>> smallWords, boolean hasCompounds) {
  public static Languages read(JsonNode json) {
    Map<String, Set<String>> small = new TreeMap<>();
    json.path("small")
        .properties()
        .forEach(list -> small.put(list.getKey(), Words.setOf(list.getValue().asText())));
    return new Languages(small, json.path("compounds").asBoolean());
  }

  public void write(ObjectNode json) {
    ObjectNode small = json.put("compounds", hasCompounds).putObject("small");
    smallWords.forEach((code, words) -> small.put(code, String.join(" ", words)));
  }

  /** Those of the languages with these tags, or of all if it has none of them. */
  public Set<String> smallWordsOf(List<String> tags) {
    List<String> codes =
        tags.stream()
            .map(tag -> Ascii.toLowerCase(tag).replaceFirst("(?s)[-_].*", ""))
            .filter(smallWords::containsKey)
            .toList();
    Set<String> words = new HashSet<>();
    smallWords.forEach(
        (code, own) -> words.addAll(codes.isEmpty() || codes.contains(code) ? own : Set.of()));
    return words;
  }

  public boolean areEnglish() {
    return smallWords.keySet().equals(Set.of("en"));
  }
}
