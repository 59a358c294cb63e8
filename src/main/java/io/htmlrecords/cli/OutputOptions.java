package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.Page;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.RecordFormat;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is written for each page, and where. */
final class OutputOptions {
  static final String FORMATS =
      "records, html-extractor, html-extractor-js, docsearch, docsearch-v3, typesense,"
          + " meilisearch or sentry.";

  @Option(names = "--format", paramLabel = "NAME", description = FORMATS + " Default: records.")
  @Nullable String format;

  @Option(
      names = "--max-record-bytes",
      paramLabel = "N",
      description = "Split records whose JSON is larger. Default: 10000.")
  @Nullable Integer maxRecordBytes;

  @Option(
      names = "--helper",
      paramLabel = "NAME",
      description = "Write a helper's results instead: article, product, page, code or split.")
  @Nullable String helper;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, atomically. Default: standard output.")
  @Nullable Path file;

  Function<Page, PageLines> job(ExtractionOptions extraction, @Nullable DocSearchConfig config) {
    if (helper != null) {
      checkArgument(
          format == null
              && config == null
              && extraction.preset == null
              && extraction.sectionLength == null,
          "--helper cannot be combined with --format, --config, --preset or --sections");
      return new HelperJob(helper, extraction, maxRecordBytes);
    }
    return PageLines.job(extraction.extractor(config), format(extraction, config));
  }

  private RecordFormat format(ExtractionOptions extraction, @Nullable DocSearchConfig config) {
    RecordFormat chosen = RecordFormat.RECORDS;
    if (format != null) {
      chosen = RecordFormat.named(format);
    } else if (config != null && config.toJson().has("recordVersion")) {
      chosen = config.format();
    }
    return limited(chosen, maxRecordBytes, extraction.likeScraper);
  }

  static RecordFormat limited(
      RecordFormat format, @Nullable Integer maxBytes, boolean likeScraper) {
    if (likeScraper) {
      checkArgument(
          maxBytes == null, "--like-scraper never splits, so takes no --max-record-bytes");
      return format.withoutLimit();
    }
    return maxBytes == null ? format : format.withMaxBytes(maxBytes);
  }
}
