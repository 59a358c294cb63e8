package io.htmlrecords.internal.site;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Words;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A learned site's file. Users keep these, so a change needs a new version and a way to read the
 * old one.
 */
public final class SiteJson {
  private static final String FORMAT = "html-records-site";
  private static final int VERSION = 1;

  private SiteJson() {}

  public static ObjectNode write(SiteModel site) {
    ObjectNode json =
        Json.object().put("format", FORMAT).put("version", VERSION).put("sampled", site.sampled());
    site.names().forEach(json.putArray("names")::add);
    site.affixes().forEach(json.putArray("titles")::add);
    site.common().forEach(json.putArray("common")::add);
    ObjectNode places = json.putObject("places");
    for (SiteModel.Stands what : SiteModel.Stands.values()) {
      site.places().get(what).forEach(places.putArray(Ascii.toLowerCase(what.name()))::add);
    }
    ObjectNode frame = json.putObject("frame");
    site.frame()
        .forEach(
            (place, slot) ->
                frame
                    .putObject(place)
                    .put("holds", Ascii.toLowerCase(slot.holds().name()))
                    .put("words", String.join(" ", slot.words())));

    site.teasers().forEach(json.putObject("teasers")::put);
    site.sections().forEach(json.putObject("sections")::put);
    site.parts().forEach(json.putObject("folders")::put);
    ObjectNode copies = json.putObject("copies");
    site.copies()
        .forEach(
            (key, copy) ->
                copies
                    .putObject(key)
                    .put("of", copy.of())
                    .put("passages", String.join(" ", copy.passages())));
    return json.put("pagefindBodies", site.marksBodies());
  }

  /** Throws an {@link IllegalArgumentException} that names the key that is wrong. */
  public static SiteModel read(ObjectNode json) {
    checkArgument(
        json.path("format").asText().equals(FORMAT),
        "is not a learned site; the learn command writes one");
    checkArgument(
        json.path("version").asInt() == VERSION,
        "has version %s, and this release reads version %s; learn the site again",
        json.path("version"),
        VERSION);
    ImmutableList<String> affixes = texts(json, "titles");
    checkArgument(
        affixes.stream()
            .allMatch(
                affix -> affix.startsWith(SiteModel.TITLE) || affix.endsWith(SiteModel.TITLE)),
        "titles: each must begin or end with {}");
    ImmutableSetMultimap.Builder<SiteModel.Stands, String> places = ImmutableSetMultimap.builder();
    for (SiteModel.Stands what : SiteModel.Stands.values()) {
      places.putAll(what, texts(json.path("places"), Ascii.toLowerCase(what.name())));
    }
    return new SiteModel(
        Math.max(0, json.path("sampled").asInt()),
        texts(json, "names"),
        affixes,
        ImmutableSet.copyOf(texts(json, "common")),
        places.build(),
        map(
            json,
            "frame",
            slot -> new Slot(holds(slot), Words.setOf(text(slot.path("words"), "frame: words")))),
        map(json, "teasers", JsonNode::asBoolean),
        map(json, "sections", name -> text(name, "sections")),
        map(json, "folders", name -> text(name, "folders")),
        map(
            json,
            "copies",
            copy ->
                new SiteModel.Copy(
                    text(copy.path("of"), "copies: of"),
                    Words.setOf(text(copy.path("passages"), "copies: passages")))),
        json.path("pagefindBodies").asBoolean());
  }

  private static Slot.Holds holds(JsonNode slot) {
    return Stream.of(Slot.Holds.values())
        .filter(holds -> Ascii.equalsIgnoreCase(holds.name(), slot.path("holds").asText()))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "frame: holds is \""
                        + Words.clip(slot.path("holds").asText(), 40)
                        + "\", which is unknown"));
  }

  private static String text(JsonNode value, String key) {
    checkArgument(value.isTextual(), "%s: expected text", key);
    return value.asText();
  }

  private static ImmutableList<String> texts(JsonNode json, String key) {
    checkArgument(!json.has(key) || json.path(key).isArray(), "%s: expected a list", key);
    return Json.values(json.path(key))
        .map(value -> text(value, key))
        .collect(ImmutableList.toImmutableList());
  }

  private static <T> ImmutableMap<String, T> map(
      JsonNode json, String key, Function<JsonNode, T> read) {
    checkArgument(!json.has(key) || json.path(key).isObject(), "%s: expected an object", key);
    return json.path(key).properties().stream()
        .collect(
            ImmutableMap.toImmutableMap(Map.Entry::getKey, field -> read.apply(field.getValue())));
  }
}
