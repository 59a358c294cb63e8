package io.htmlrecords.docsearch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Extractor;
import io.htmlrecords.docsearch.internal.ConfigNode;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.Move;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.parse.Decoded;
import io.htmlrecords.internal.parse.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A config for the DocSearch scraper, or the JSON form of {@link DocSearchHelper}. Immutable and
 * thread-safe. Reading one checks all of it, and uses no network.
 *
 * <pre>{@code
 * Extractor extractor = DocSearchConfig.read(Path.of("docsearch.json")).extractor();
 * }</pre>
 */
public final class DocSearchConfig {
  private static final ImmutableSet<String> KEYS =
      Words.setOf(
          """
          index_name index_uid index_name_tmp start_urls stop_urls allowed_domains scrape_start_urls
          scrap_start_urls sitemap_urls sitemap_urls_regexs sitemap_alternate_links
          force_sitemap_urls_crawling remove_get_params strict_redirect user_agent js_render js_wait
          use_anchors selectors selectors_exclude strip_chars min_indexed_level only_content_level
          stop_content keep_tags custom_settings extra_records query_rules nb_hits nb_hits_max
          conversation_id recordProps aggregateContent indexHeadings recordVersion""");

  private final ObjectNode json;
  private final PageOptions options;
  private final Map<String, SelectorSet> sets;
  private final ConfigSettings settings;
  private final RecordFormat format;
  private final List<String> warnings;

  private DocSearchConfig(String source, ObjectNode json, @Nullable String decodingWarning) {
    this.json = json;
    ConfigNode config = ConfigNode.root(json);
    Optional.ofNullable(decodingWarning).ifPresent(config::warn);
    config.allowKeys(KEYS);
    boolean isHelper = json.has("recordProps");
    requireNameAndUrls(config, !isHelper);
    options = PageOptions.read(config, CrawlKeys.read(config));
    sets =
        isHelper
            ? Map.of("default", HelperReader.read(config))
            : SelectorSetReader.read(config, options.urls());
    format = isHelper ? HelperReader.format(config) : RecordFormat.DOCSEARCH;
    settings = ConfigSettings.read(config, options.urls(), sets.values());
    // The scraper never checks this key, so a wrong value must not stop a run.
    if (config.get("nb_hits").isSet() && !json.path("nb_hits").asText().matches("\\d{1,9}")) {
      config.get("nb_hits").warn("is no count, and is ignored");
    }
    warnings = config.warnings();
    if (!config.errors().isEmpty()) {
      throw new ConfigException(source, config.errors(), warnings);
    }
  }

  /** Meilisearch's scraper has its own word for the name. */
  private static String nameKey(JsonNode json) {
    return json.has("index_uid") && !json.has("index_name") ? "index_uid" : "index_name";
  }

  private static void requireNameAndUrls(ConfigNode config, boolean required) {
    ConfigNode name = config.get(nameKey(config.json()));
    if (Strings.isNullOrEmpty(name.text()) && required) {
      name.expected("the index's name");
    }
    config.get("index_name_tmp").text();
    boolean hasUrls =
        Stream.of("start_urls", "sitemap_urls")
            .map(config.json()::path)
            .anyMatch(urls -> urls.isTextual() || !urls.isEmpty());
    if (required && !hasUrls) {
      config.get("start_urls").expected("a list of URLs, unless sitemap_urls has some");
    }
  }

  /**
   * Reads a file of at most 16 MB, in UTF-8 or UTF-16. Another charset is detected, with a warning
   * if that is unsure.
   *
   * @throws ConfigException if it is not a valid config
   */
  public static DocSearchConfig read(Path file) throws IOException {
    Decoded decoded = Decoded.plain(TextFiles.bytes(file));
    return parse(file.toString(), decoded.text(), decoded.warning());
  }

  /**
   * Reads JSON text.
   *
   * @throws ConfigException if it is not a valid config
   */
  public static DocSearchConfig parse(String json) {
    return parse("config", json.startsWith("\uFEFF") ? json.substring(1) : json, null);
  }

  private static DocSearchConfig parse(
      String source, String text, @Nullable String decodingWarning) {
    ObjectNode json;
    try {
      json = Json.parseObject(text);
    } catch (IllegalArgumentException e) {
      throw new ConfigException(
          source,
          List.of(Problems.describe(e) + (decodingWarning == null ? "" : "; " + decodingWarning)),
          List.of());
    }
    return new DocSearchConfig(source, json, decodingWarning);
  }

  /**
   * An extractor with the scraper's record structure, and this library's text, anchors and stable
   * IDs. It skips a page whose URL is in {@code stop_urls}, or is absolute and outside {@code
   * start_urls}. Each call compiles the selectors anew.
   */
  public Extractor extractor() {
    return ConfigExtractor.of(sets, options, new CleanStyle(options.keptTags()));
  }

  /**
   * An extractor that keeps the scraper's quirks. Written with {@code
   * RecordFormat.DOCSEARCH.withoutLimit()}, its records equal the scraper's, objectIDs included.
   */
  public Extractor extractorLikeScraper() {
    return ConfigExtractor.of(sets, options, new ScraperQuirks(options.keptTags()));
  }

  /**
   * This config for the same site at another address. The first start URL's scheme, host and port
   * are replaced in all its URLs and patterns.
   *
   * @param baseUrl the site's root, or the new URL of the folder that the start URLs share
   */
  public DocSearchConfig withBaseUrl(String baseUrl) {
    Move move = Move.of(CrawlKeys.of(json), baseUrl);
    return new DocSearchConfig("config", move.applyTo(json), null);
  }

  /** The format of this config's index: {@code docsearch}, unless {@code recordVersion} is v3. */
  public RecordFormat format() {
    return format;
  }

  /**
   * The format's settings with this config's facets, {@code custom_settings}, synonyms and {@code
   * query_rules}. Each engine gets only the settings that are its own.
   */
  public IndexSettings indexSettings(RecordFormat format) {
    return settings.applyTo(format);
  }

  /** The {@code extra_records}, to publish as they are. One without an ID gets a hash. */
  public List<ObjectNode> extraRecords() {
    return settings.extraRecords().stream().map(ObjectNode::deepCopy).toList();
  }

  /** The {@code index_name}. Only a config with {@code recordProps} may lack one. */
  public Optional<String> indexName() {
    return Optional.ofNullable(json.path(nameKey(json)).textValue());
  }

  /** The {@code nb_hits}: how many records the last run gave, if that is more than 0. */
  public OptionalInt expectedRecords() {
    int count = json.path("nb_hits").asInt();
    return count > 0 ? OptionalInt.of(count) : OptionalInt.empty();
  }

  /** What looks wrong but does not stop the config, such as a misspelt key. */
  public List<String> warnings() {
    return warnings;
  }

  /** A copy of the config's JSON. */
  public ObjectNode toJson() {
    return json.deepCopy();
  }
}
