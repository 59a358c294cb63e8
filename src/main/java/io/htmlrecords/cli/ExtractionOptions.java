package io.htmlrecords.cli;

import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.SiteRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How pages become records. */
final class ExtractionOptions {
  @Option(names = "--preset", paramLabel = "NAME", description = "docs (default) or paragraphs.")
  String preset = "docs";

  @Option(
      names = "--sections",
      paramLabel = "LENGTH",
      description = "One record for each section, of at most this many characters.")
  @Nullable Integer sectionLength;

  @Option(names = "--include-noindex", description = "Also index pages marked noindex.")
  boolean includeNoindex;

  @Option(names = "--include-redirects", description = "Also index redirect stubs.")
  boolean includeRedirects;

  @Option(names = "--content", paramLabel = "CSS", description = "What to index.")
  @Nullable String content;

  @Option(names = "--exclude", paramLabel = "CSS", description = "What to leave out. Repeatable.")
  List<String> exclusions = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(
      names = "--max-page-bytes",
      paramLabel = "N",
      description = "Refuse larger pages. Default: 67108864 (64 MB).")
  @Nullable Integer maxPageBytes;

  Extractor extractor() {
    return switch (preset) {
      case "docs" -> docs();
      case "paragraphs" -> paragraphs();
      default ->
          throw new IllegalArgumentException(
              "Unknown preset \"" + preset + "\"; choose docs or paragraphs");
    };
  }

  private Extractor docs() {
    DocsExtractor.Builder builder =
        DocsExtractor.builder().skipNoindex(!includeNoindex).skipRedirects(!includeRedirects);
    Optional.ofNullable(content).ifPresent(builder::content);
    Optional.ofNullable(sectionLength).ifPresent(builder::sections);
    exclusions.forEach(builder::exclude);
    return builder.build();
  }

  private Extractor paragraphs() {
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder();
    Optional.ofNullable(content).ifPresent(builder::content);
    Optional.ofNullable(sectionLength).ifPresent(builder::sections);
    exclusions.forEach(builder::exclude);
    return builder.build();
  }

  SiteRunner runner() {
    return threads == null ? SiteRunner.create() : SiteRunner.create().withThreads(threads);
  }

  Page.Reader reader() {
    return maxPageBytes == null ? Page.reader() : Page.reader().withMaxBytes(maxPageBytes);
  }
}
