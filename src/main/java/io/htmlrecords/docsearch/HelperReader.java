package io.htmlrecords.docsearch;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Hierarchy;
import io.htmlrecords.docsearch.internal.ConfigNode;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Spelling;
import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the JSON form of a {@link DocSearchHelper}. */
final class HelperReader {
  private static final ImmutableSet<String> OWN_KEYS =
      Words.setOf("content pageRank lvl0 lvl1 lvl2 lvl3 lvl4 lvl5 lvl6");

  private HelperReader() {}

  static SelectorSet read(ConfigNode config) {
    if (config.get("selectors").isSet()) {
      config.get("selectors").error("cannot be combined with recordProps");
    }
    ConfigNode props = config.get("recordProps");
    Stream.of("lvl0", "lvl1", "content")
        .map(props::get)
        .filter(required -> !required.isSet())
        .forEach(required -> required.expected("a selector or a list of them"));
    DocSearchHelper.Builder builder = DocSearchHelper.builder();
    for (int level = 0; level < Hierarchy.LEVELS; level++) {
      builder.level(level, css(props.get("lvl" + level), level == 0).toArray(String[]::new));
    }
    builder.content(css(props.get("content"), false).toArray(String[]::new));
    Optional.ofNullable(props.get("lvl0").get("defaultValue").text())
        .ifPresent(builder::defaultSection);
    builder.pageRank(props.get("pageRank").number().intValue());
    for (Map.Entry<String, ConfigNode> member : props.members().entrySet()) {
      String name = member.getKey();
      ConfigNode value = member.getValue();
      if (!OWN_KEYS.contains(name)) {
        Object otherwise = SelectorSetReader.defaultValue(value.get("defaultValue"));
        builder.variable(name, css(value, true), otherwise);
        Optional.ofNullable(Spelling.nearest(name, OWN_KEYS))
            .ifPresent(key -> value.warn("is a custom variable; did you mean \"" + key + "\"?"));
      }
    }
    builder.aggregateContent(config.get("aggregateContent").flag(true));
    ConfigNode headings = config.get("indexHeadings");
    if (headings.json().isObject()) {
      headings.allowKeys(List.of("from", "to"));
      headings.attempt(
          () -> builder.indexHeadings(headings.get("from").count(0), headings.get("to").count(6)));
    } else {
      builder.indexHeadings(headings.flag(true));
    }
    return builder.selectorSet();
  }

  static RecordFormat format(ConfigNode config) {
    ConfigNode version = config.get("recordVersion");
    String name = requireNonNullElse(version.text(), "v2");
    return requireNonNullElse(
        version.attempt(() -> DocSearchHelper.formatOf(name)), RecordFormat.DOCSEARCH);
  }

  private static List<String> css(ConfigNode node, boolean takesDefault) {
    node.allowKeys(takesDefault ? List.of("selectors", "defaultValue") : List.of("selectors"));
    return (node.json().isObject() ? node.get("selectors") : node).cssSelectors();
  }
}
