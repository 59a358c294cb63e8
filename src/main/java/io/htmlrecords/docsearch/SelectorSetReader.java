package io.htmlrecords.docsearch;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.docsearch.internal.ConfigNode;
import io.htmlrecords.docsearch.internal.StartUrl;
import io.htmlrecords.docsearch.internal.UrlRules;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a scraper config's {@code selectors}. */
final class SelectorSetReader {
  private static final String DEFAULT_STRIP_CHARS = ".,;:§¶";
  private static final ImmutableSet<String> SELECTOR_KEYS =
      Words.setOf("selector type global default_value strip_chars attributes");
  private static final ImmutableSet<String> SET_KEYS =
      Words.setOf("text content lvl0 lvl1 lvl2 lvl3 lvl4 lvl5 lvl6");

  private final ConfigNode config;
  private final String stripChars;

  private SelectorSetReader(ConfigNode config) {
    this.config = config;
    this.stripChars = requireNonNullElse(config.get("strip_chars").text(), DEFAULT_STRIP_CHARS);
  }

  static Map<String, SelectorSet> read(ConfigNode config, UrlRules urls) {
    ConfigNode selectors = config.get("selectors");
    if (!selectors.json().isObject() || selectors.json().isEmpty()) {
      selectors.expected("an object with lvl0 and text, or named sets of them");
      return Map.of();
    }
    SelectorSetReader reader = new SelectorSetReader(config);
    Map<String, SelectorSet> sets = new LinkedHashMap<>();
    if (selectors.json().has("lvl0")) {
      sets.put("default", reader.set("default", selectors));
    } else if (Json.values(selectors.json()).anyMatch(JsonNode::isTextual)) {
      selectors.get("lvl0").expected("a selector, which may be empty");
    } else {
      selectors.members().forEach((name, set) -> sets.put(name, reader.set(name, set)));
    }
    for (StartUrl start : urls.starts()) {
      String key = start.selectorsKey();
      if (!sets.isEmpty() && !sets.containsKey(key)) {
        selectors.warn(
            "has no set \"%s\", only %s; those pages %s"
                .formatted(
                    key,
                    sets.keySet(),
                    sets.containsKey("default") ? "use \"default\"" : "are skipped"));
      }
    }
    return ImmutableMap.copyOf(sets);
  }

  private SelectorSet set(String name, ConfigNode set) {
    List<Spec> levels = new ArrayList<>();
    int inUse = 0;
    for (int level = 0; level < Hierarchy.LEVELS; level++) {
      ConfigNode node = set.get("lvl" + level);
      boolean present = !node.json().isMissingNode();
      Spec spec = present ? spec(node, true) : Spec.NONE;
      if (present && inUse == level) {
        inUse++;
      } else if (present) {
        set.warn("has no lvl" + inUse + ", so its deeper levels match nothing");
        spec = Spec.css(List.of(), false, spec.defaultValue());
      }
      levels.add(spec);
    }
    return new SelectorSet(
        List.copyOf(levels),
        content(set),
        fields(set),
        inUse,
        indexed(name, inUse),
        false,
        0,
        false);
  }

  private Spec content(ConfigNode set) {
    ConfigNode node = set.get(set.json().has("text") ? "text" : "content");
    if (node.json().isMissingNode()) {
      set.warn("has no \"text\" selector, so only headings are indexed");
      return Spec.NONE;
    }
    Spec spec = spec(node, false);
    if (spec.global()) {
      node.warn("is global, so it makes no records");
      return Spec.NONE;
    }
    return new Spec(
        spec.alternatives(), spec.xpath(), false, spec.defaultValue(), spec.stripChars(), Map.of());
  }

  private Map<String, Spec> fields(ConfigNode set) {
    Map<String, Spec> fields = new LinkedHashMap<>();
    for (Map.Entry<String, ConfigNode> member : set.members().entrySet()) {
      String key = member.getKey();
      if (SET_KEYS.contains(key)) {
        continue;
      }
      Spec spec = spec(member.getValue(), false);
      String nearest = Spelling.nearest(key, SET_KEYS);
      String hint = nearest == null ? "" : "; did you mean \"" + nearest + "\"?";
      if (key.contains("lvl")) {
        member.getValue().warn("is ignored: the levels are lvl0 to lvl6" + hint);
      } else {
        fields.put(key, spec);
        if (nearest != null) {
          member.getValue().warn("is taken as a custom field" + hint);
        }
      }
    }
    return ImmutableMap.copyOf(fields);
  }

  private Set<Integer> indexed(String setName, int levelsInUse) {
    ConfigNode minimum = config.get("min_indexed_level");
    if (minimum.json().isObject()) {
      minimum.members().values().forEach(ConfigNode::number);
      minimum = minimum.get(minimum.json().has(setName) ? setName : "default");
    }
    int least = Math.max(0, minimum.number().intValue());
    Set<Integer> indexed = new HashSet<>();
    if (!config.get("only_content_level").looseFlag(false)) {
      IntStream.range(least, levelsInUse).forEach(indexed::add);
    }
    if (levelsInUse >= least) {
      indexed.add(SelectorSet.CONTENT);
    } else {
      minimum.warn("is past the last level of the set \"" + setName + "\", which gives no records");
    }
    return Set.copyOf(indexed);
  }

  private Spec spec(ConfigNode node, boolean mayHaveAttributes) {
    if (!node.json().isObject() && !node.json().isTextual()) {
      node.expected("a CSS selector, or an object with \"selector\"");
      return Spec.NONE;
    }
    node.allowKeys(SELECTOR_KEYS);
    ConfigNode selector = node.json().isObject() ? node.get("selector") : node;
    String text = selector.requiredText();
    String type = requireNonNullElse(node.get("type").text(), "css");
    boolean knownType = type.equals("css") || type.equals("xpath");
    if (!knownType) {
      node.get("type").expected("\"css\" or \"xpath\"");
    }
    Map<String, Spec> attributes = new LinkedHashMap<>();
    if (mayHaveAttributes) {
      node.get("attributes").members().forEach((k, v) -> attributes.put(k, spec(v, false)));
    }
    Spec spec =
        new Spec(
            text.isBlank() ? List.of() : List.of(text),
            type.equals("xpath"),
            node.get("global").looseFlag(false),
            defaultValue(node.get("default_value")),
            requireNonNullElse(node.get("strip_chars").text(), stripChars),
            ImmutableMap.copyOf(attributes));
    if (knownType) {
      selector.attempt(spec::compile);
    }
    return spec;
  }

  static @Nullable Object defaultValue(ConfigNode node) {
    if (node.json().isArray()) {
      return node.texts();
    }
    return node.json().isNumber() || node.json().isBoolean() ? node.json().asText() : node.text();
  }
}
