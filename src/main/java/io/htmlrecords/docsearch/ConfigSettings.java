package io.htmlrecords.docsearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.docsearch.internal.ConfigNode;
import io.htmlrecords.docsearch.internal.StartUrl;
import io.htmlrecords.docsearch.internal.UrlRules;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.EngineSettings;
import io.htmlrecords.internal.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a config adds to an index beside the records of its pages. */
record ConfigSettings(
    Set<String> facets, int levelsInUse, IndexSettings custom, List<ObjectNode> extraRecords) {

  private static final Pattern LEVEL = Pattern.compile("\\.lvl(\\d)");

  static ConfigSettings read(ConfigNode config, UrlRules urls, Collection<SelectorSet> sets) {
    Set<String> facets = new LinkedHashSet<>();
    for (StartUrl start : urls.starts()) {
      facets.addAll(start.values().keySet());
      facets.addAll(start.scripted().keySet());
    }
    List<ObjectNode> extraRecords = objects(config.get("extra_records"));
    extraRecords.forEach(Json::ensureId);
    int levels = sets.stream().mapToInt(SelectorSet::levelsInUse).max().orElse(0);
    return new ConfigSettings(facets, levels, custom(config), extraRecords);
  }

  private static IndexSettings custom(ConfigNode config) {
    ObjectNode json = Json.object();
    ObjectNode settings = json.putObject("settings");
    ConfigNode custom = config.get("custom_settings");
    custom.members().forEach((key, value) -> settings.set(key, value.json()));
    settings.remove("synonyms");
    ArrayNode synonyms = json.putArray("synonyms");
    ConfigNode written = custom.get("synonyms");
    if (written.json().isObject()) {
      written
          .members()
          .forEach(
              (word, others) -> {
                ArrayNode found =
                    synonyms
                        .addObject()
                        .put("type", "oneWaySynonym")
                        .put("input", word)
                        .putArray("synonyms");
                others.texts().forEach(found::add);
              });
    }
    for (ConfigNode group : written.json().isObject() ? List.<ConfigNode>of() : written.items()) {
      if (group.json().isObject()) {
        synonyms.add(group.json());
      } else if (group.texts().size() < 2) {
        group.warn("has fewer than two words, and is ignored");
      } else {
        synonyms.addObject().put("type", "synonym").set("synonyms", group.json());
      }
    }
    json.putArray("rules").addAll(objects(config.get("query_rules")));
    return IndexSettings.empty().with(IndexSettings.fromJson(json));
  }

  private static List<ObjectNode> objects(ConfigNode list) {
    List<ObjectNode> objects = new ArrayList<>();
    for (ConfigNode item : list.items()) {
      if (item.json() instanceof ObjectNode object) {
        objects.add(object.deepCopy());
      } else {
        item.expected("an object");
      }
    }
    return objects;
  }

  IndexSettings applyTo(RecordFormat format) {
    IndexSettings recommended = format.indexSettings();
    if (Set.of("typesense", "meilisearch").contains(format.name())) {
      return recommended
          .with(IndexSettings.fromJson(custom.toJson().retain("synonyms")))
          .withSettings(
              format.name().equals("typesense")
                  ? EngineSettings.forTypesense(custom.settings())
                  : EngineSettings.forMeilisearch(custom.settings(), custom.synonyms()));
    }
    ObjectNode settings = recommended.settings();
    Iterables.removeIf(settings.withArray("searchableAttributes"), this::isUnusedLevel);
    ArrayNode faceted = settings.withArray("attributesForFaceting");
    for (String facet : facets) {
      String name = format.name().equals("records") ? "fields." + facet : facet;
      Iterables.removeIf(faceted, known -> known.asText().equals(name));
      faceted.add(name);
    }
    return recommended
        .withSettings(settings)
        .with(
            IndexSettings.fromJson(
                custom.toJson().set("settings", EngineSettings.forAlgolia(custom.settings()))));
  }

  private boolean isUnusedLevel(JsonNode attribute) {
    Matcher level = LEVEL.matcher(attribute.asText());
    return level.find() && Integer.parseInt(level.group(1)) >= levelsInUse;
  }
}
