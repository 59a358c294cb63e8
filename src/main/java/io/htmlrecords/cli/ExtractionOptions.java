package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.site.SiteRunner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How pages become records. */
final class ExtractionOptions {
  @Option(names = "--preset", paramLabel = "NAME", description = "paragraphs.")
  String preset = "paragraphs";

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
    checkArgument(preset.equals("paragraphs"), "Unknown preset \"%s\"; choose paragraphs", preset);
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder();
    if (content != null) {
      builder.content(content);
    }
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
