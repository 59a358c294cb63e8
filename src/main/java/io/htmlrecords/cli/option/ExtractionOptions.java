package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Json;
import io.htmlrecords.preset.BlocksExtractor;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.SiteExtractor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How pages become records. */
public final class ExtractionOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "docs (default), paragraphs or blocks.")
  public @Nullable String preset;

  @Option(names = "--config", paramLabel = "FILE", description = "A DocSearch config.")
  @Nullable Path configFile;

  @Option(names = "--like-scraper", description = "Keep the DocSearch scraper's quirks and IDs.")
  public boolean likeScraper;

  @Option(names = "--content", paramLabel = "CSS", description = "What to index.")
  @Nullable String content;

  @Mixin public ReadingOptions reading;

  @Option(
      names = "--field",
      paramLabel = "NAME=VALUE",
      description = "A field for every record: JSON or else text; 1.5 is text. Repeatable.")
  Map<String, String> fields = new LinkedHashMap<>();

  @Mixin SectionOptions chunks;

  @Option(
      names = "--markdown",
      description = "Add each record's Markdown. It is then what must fit --sections.")
  boolean markdown;

  @Option(names = "--keep-html", description = "Add each record's HTML to the docs preset.")
  boolean keepHtml;

  @Option(
      names = "--page-details",
      description = "Add each page's date, tags, keywords and description. index always does.")
  public boolean pageDetails;

  /** The config with any {@code --exclude} added, or null if none was named. */
  public @Nullable DocSearchConfig config(Terminal terminal) {
    boolean hasSections = chunks.sections().isPresent();
    checkArgument(
        reading.learned == null
            || (!reading.noLearn
                && configFile == null
                && (preset == null || preset.equals("docs"))),
        "--learned cannot be combined with --no-learn, --config or another --preset");
    if (configFile == null) {
      checkArgument(!likeScraper, "--like-scraper needs --config");
      return null;
    }
    checkArgument(
        preset == null
            && content == null
            && !hasSections
            && fields.isEmpty()
            && !markdown
            && !keepHtml,
        "--config cannot be combined with --preset, --content, --sections, --field, --markdown or --keep-html");
    DocSearchConfig config = Configs.read(configFile, terminal);
    if (reading.exclusions.isEmpty()) {
      return config;
    }
    ObjectNode json = config.toJson();
    JsonNode own = json.path("selectors_exclude");
    ArrayNode all = json.putArray("selectors_exclude");
    (own.isTextual() ? List.of(own) : own).forEach(all::add);
    reading.exclusions.forEach(all::add);
    return DocSearchConfig.parse(json.toString());
  }

  public Extractor extractor(@Nullable DocSearchConfig config) {
    if (config != null) {
      return likeScraper ? config.extractorLikeScraper() : config.extractor();
    }
    return switch (requireNonNullElse(preset, "docs")) {
      case "docs" -> docs();
      case "paragraphs" -> paragraphs();
      case "blocks" -> blocks();
      default ->
          throw new IllegalArgumentException(
              "Unknown preset \"" + preset + "\"; choose docs, paragraphs or blocks");
    };
  }

  private Extractor docs() {
    DocsExtractor.Builder builder =
        DocsExtractor.builder().markdown(markdown).keepHtml(keepHtml).pageDetails(pageDetails);
    Optional.ofNullable(content).ifPresent(builder::content);
    chunks.sections().ifPresent(builder::sections);
    Optional.ofNullable(chunks.pathWriter()).ifPresent(builder::callback);
    fieldValues().forEach(builder::field);
    return reading.docs(builder);
  }

  private Extractor paragraphs() {
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder().markdown(markdown);
    Optional.ofNullable(content).ifPresent(builder::content);
    chunks.sections().ifPresent(builder::sections);
    Optional.ofNullable(chunks.pathWriter()).ifPresent(builder::callback);
    reading.exclusions.forEach(builder::exclude);
    fieldValues().forEach(builder::field);
    return builder.build();
  }

  private Extractor blocks() {
    checkArgument(
        chunks.length == null && !markdown,
        "--sections and --markdown cannot be combined with --preset blocks");
    BlocksExtractor.Builder builder = BlocksExtractor.builder();
    Optional.ofNullable(content).ifPresent(builder::root);
    reading.exclusions.forEach(builder::exclude);
    fieldValues().forEach(builder::field);
    return builder.build();
  }

  Map<String, @Nullable Object> fieldValues() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    fields.forEach((name, text) -> values.put(name, jsonOrText(text)));
    return values;
  }

  /** A number with a point stays text, so that versions 1.5 and 1.10 have one type. */
  private static @Nullable Object jsonOrText(String text) {
    try {
      JsonNode json = Json.parse(text);
      boolean exact =
          json.isContainerNode()
              || json.isTextual()
              || (json.toString().equals(text) && !json.isFloatingPointNumber());
      return exact && !text.isEmpty() ? Json.MAPPER.convertValue(json, Object.class) : text;
    } catch (IllegalArgumentException notJson) {
      return text;
    }
  }

  public RecordFormat format(FormatOptions chosen, @Nullable DocSearchConfig config) {
    RecordFormat usual =
        config != null && config.toJson().has("recordVersion")
            ? config.format()
            : RecordFormat.RECORDS;
    // A cut by bytes would undo tables and fences, so it is made only when asked for.
    return chosen.orElse(markdown ? usual.withoutLimit() : usual, likeScraper);
  }

  public SiteExtractor site(@Nullable DocSearchConfig config, RunOptions run) {
    return reading.site(extractor(config), run);
  }
}
