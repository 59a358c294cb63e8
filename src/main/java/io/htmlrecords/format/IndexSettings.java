package io.htmlrecords.format;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Json;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an index holds beside its records: settings, synonyms and rules. Synonyms and rules are in
 * Algolia's JSON. Immutable: every JSON node that goes in or out is copied.
 */
public final class IndexSettings implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SETTINGS = "settings";
  private static final String SYNONYMS = "synonyms";
  private static final String RULES = "rules";

  private final ObjectNode json;

  private IndexSettings(ObjectNode json) {
    this.json = json;
  }

  /** No settings, synonyms or rules. */
  public static IndexSettings empty() {
    ObjectNode json = Json.object();
    json.putObject(SETTINGS);
    json.putArray(SYNONYMS);
    json.putArray(RULES);
    return new IndexSettings(json);
  }

  /**
   * Reads what {@link #toJson} writes. Each of the three keys may be missing.
   *
   * @throws IllegalArgumentException naming a key that is unknown or has the wrong type
   */
  public static IndexSettings fromJson(JsonNode json) {
    checkArgument(json.isObject(), "Index settings must be an object");
    IndexSettings result = empty();
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      String key = entry.getKey();
      JsonNode expected = result.json.get(key);
      checkArgument(expected != null, "Unknown key \"%s\"; choose settings, synonyms, rules", key);
      JsonNode value = entry.getValue();
      checkArgument(
          expected.isObject()
              ? value.isObject()
              : value.isArray() && Json.values(value).allMatch(JsonNode::isObject),
          "\"%s\" must be %s",
          key,
          expected.isObject() ? "an object" : "a list of objects");
      result.json.set(key, value.deepCopy());
    }
    return result;
  }

  /** Adds settings. A key that is already set is replaced whole. */
  public IndexSettings withSettings(ObjectNode settings) {
    ObjectNode changed = json.deepCopy();
    changed.withObject("/" + SETTINGS).setAll(settings.deepCopy());
    return new IndexSettings(changed);
  }

  /** Adds words or phrases that each find all the others. */
  public IndexSettings withSynonyms(List<String> group) {
    checkArgument(group.size() >= 2, "A group of synonyms needs two or more, not %s", group);
    return withSynonym(Json.object().put("type", "synonym"), SYNONYMS, group);
  }

  /** Makes a search for {@code input} find the others too, but not the reverse. */
  public IndexSettings withOneWaySynonyms(String input, List<String> alsoFinds) {
    ObjectNode synonym = Json.object().put("type", "oneWaySynonym").put("input", input);
    return withSynonym(synonym, SYNONYMS, alsoFinds);
  }

  /** Makes a search for {@code word} find the corrections too, ranked as if it had one typo. */
  public IndexSettings withCorrections(String word, List<String> corrections) {
    ObjectNode synonym = Json.object().put("type", "altCorrection1").put("word", word);
    return withSynonym(synonym, "corrections", corrections);
  }

  private IndexSettings withSynonym(ObjectNode synonym, String key, List<String> words) {
    checkArgument(!words.isEmpty(), "The list of %s is empty", key);
    words.forEach(synonym.putArray(key)::add);
    return withItem(SYNONYMS, synonym);
  }

  /** Adds a rule. One without an {@code objectID} gets a hash of its content. */
  public IndexSettings withRule(ObjectNode rule) {
    return withItem(RULES, rule.deepCopy());
  }

  /** Adds all of another's settings, synonyms and rules. Where they clash, the other's win. */
  public IndexSettings with(IndexSettings other) {
    IndexSettings result = withSettings(other.settings());
    other.synonyms().forEach(synonym -> result.add(SYNONYMS, synonym));
    other.rules().forEach(rule -> result.add(RULES, rule));
    return result;
  }

  private IndexSettings withItem(String list, ObjectNode item) {
    IndexSettings result = new IndexSettings(json.deepCopy());
    result.add(list, item);
    return result;
  }

  private void add(String list, ObjectNode item) {
    Json.ensureId(item);
    ArrayNode items = json.withArray(list);
    Iterables.removeIf(items, earlier -> item.get("objectID").equals(earlier.get("objectID")));
    items.add(item);
  }

  /** The engine's settings; for Typesense, the collection's schema without its name. */
  public ObjectNode settings() {
    return json.get(SETTINGS).deepCopy();
  }

  /** The synonyms, each with its {@code objectID} and {@code type}. */
  public List<ObjectNode> synonyms() {
    return items(SYNONYMS);
  }

  /** The rules. */
  public List<ObjectNode> rules() {
    return items(RULES);
  }

  private List<ObjectNode> items(String list) {
    return Json.values(json.get(list)).map(item -> item.<ObjectNode>deepCopy()).toList();
  }

  /** An object with the keys {@code settings}, {@code synonyms} and {@code rules}. */
  public ObjectNode toJson() {
    return json.deepCopy();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof IndexSettings that && json.equals(that.json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
