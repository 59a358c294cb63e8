package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Sections;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.parse.TextFiles;
import io.htmlrecords.preset.BlocksExtractor;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.preset.LearnedSite;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How pages become records. */
final class ExtractionOptions {
  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "docs (default), paragraphs or blocks.")
  @Nullable String preset;

  @Option(names = "--config", paramLabel = "FILE", description = "A DocSearch config.")
  @Nullable Path configFile;

  @Option(names = "--like-scraper", description = "Keep the DocSearch scraper's quirks and IDs.")
  boolean likeScraper;

  @Option(names = "--content", paramLabel = "CSS", description = "What to index.")
  @Nullable String content;

  @Option(names = "--exclude", paramLabel = "CSS", description = "What to leave out. Repeatable.")
  List<String> exclusions = new ArrayList<>();

  @Option(
      names = "--field",
      paramLabel = "NAME=VALUE",
      description = "A field for every record: JSON or else text; 1.5 is text. Repeatable.")
  Map<String, String> fields = new LinkedHashMap<>();

  @Option(
      names = "--sections",
      paramLabel = "LENGTH",
      description = "One record for each section, of at most this many characters.")
  @Nullable Integer sectionLength;

  @Option(
      names = "--overlap",
      paramLabel = "LENGTH",
      description = "Repeat this many characters of whole sentences where a section is cut.")
  int overlap;

  @Option(
      names = "--markdown",
      description = "Add each record's Markdown. It is then what must fit --sections.")
  boolean markdown;

  @Option(names = "--keep-html", description = "Add each record's HTML to the docs preset.")
  boolean keepHtml;

  @Option(names = "--include-noindex", description = "Also index pages marked noindex.")
  boolean includeNoindex;

  @Option(names = "--include-redirects", description = "Also index redirect stubs.")
  boolean includeRedirects;

  @Option(
      names = "--include-generated",
      description = "Also index error, search, index and source pages, listings and copies.")
  boolean includeGenerated;

  @Option(
      names = "--page-details",
      description = "Add each page's date, tags, keywords and description. index always does.")
  boolean pageDetails;

  @Option(names = "--no-learn", description = "Read each page alone.")
  boolean noLearn;

  @Option(
      names = "--learned",
      paramLabel = "FILE",
      description = "Use what the learn command wrote, and learn nothing.")
  @Nullable Path learned;

  /** The config with any {@code --exclude} added, or null if none was named. */
  @Nullable DocSearchConfig config(Terminal terminal) {
    checkArgument(overlap == 0 || sectionLength != null, "--overlap needs --sections");
    checkArgument(
        learned == null
            || (!noLearn && configFile == null && (preset == null || preset.equals("docs"))),
        "--learned cannot be combined with --no-learn, --config or another --preset");
    if (configFile == null) {
      checkArgument(!likeScraper, "--like-scraper needs --config");
      return null;
    }
    checkArgument(
        preset == null
            && content == null
            && sectionLength == null
            && fields.isEmpty()
            && !markdown
            && !keepHtml,
        "--config cannot be combined with --preset, --content, --sections, --field, --markdown or --keep-html");
    DocSearchConfig config = Configs.read(configFile, terminal);
    if (exclusions.isEmpty()) {
      return config;
    }
    ObjectNode json = config.toJson();
    JsonNode own = json.path("selectors_exclude");
    ArrayNode all = json.putArray("selectors_exclude");
    (own.isTextual() ? List.of(own) : own).forEach(all::add);
    exclusions.forEach(all::add);
    return DocSearchConfig.parse(json.toString());
  }

  Extractor extractor(@Nullable DocSearchConfig config) {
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

  private Optional<Sections> sections() {
    return Optional.ofNullable(sectionLength)
        .map(length -> Sections.of(length).withOverlap(overlap));
  }

  private Extractor docs() {
    DocsExtractor.Builder builder =
        DocsExtractor.builder()
            .skipNoindex(!includeNoindex)
            .skipRedirects(!includeRedirects)
            .skipGenerated(!includeGenerated)
            .markdown(markdown)
            .keepHtml(keepHtml)
            .pageDetails(pageDetails);
    Optional.ofNullable(content).ifPresent(builder::content);
    sections().ifPresent(builder::sections);
    exclusions.forEach(builder::exclude);
    fieldValues().forEach(builder::field);
    return learned == null ? builder.build() : builder.build().withSite(read(learned));
  }

  private static LearnedSite read(Path file) {
    try {
      return LearnedSite.parse(TextFiles.read(file));
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(Problems.describe(file.toString(), e), e);
    }
  }

  private Extractor paragraphs() {
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder().markdown(markdown);
    Optional.ofNullable(content).ifPresent(builder::content);
    sections().ifPresent(builder::sections);
    exclusions.forEach(builder::exclude);
    fieldValues().forEach(builder::field);
    return builder.build();
  }

  private Extractor blocks() {
    checkArgument(
        sectionLength == null && !markdown,
        "--sections and --markdown cannot be combined with --preset blocks");
    BlocksExtractor.Builder builder = BlocksExtractor.builder();
    Optional.ofNullable(content).ifPresent(builder::root);
    exclusions.forEach(builder::exclude);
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

  RecordFormat format(FormatOptions chosen, @Nullable DocSearchConfig config) {
    RecordFormat usual =
        config != null && config.toJson().has("recordVersion")
            ? config.format()
            : RecordFormat.RECORDS;
    // A cut by bytes would undo tables and fences, so it is made only when asked for.
    return chosen.orElse(markdown ? usual.withoutLimit() : usual, likeScraper);
  }

  SiteExtractor site(@Nullable DocSearchConfig config, RunOptions run) {
    return SiteExtractor.of(extractor(config))
        .withRunner(run.runner())
        .withLearning(!noLearn && learned == null);
  }
}
