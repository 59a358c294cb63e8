package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.format.RecordFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The JSON that records are written as. */
public final class FormatOptions {
  public static final String NAMES =
      "records, html-extractor, html-extractor-js, docsearch, docsearch-v3, typesense,"
          + " meilisearch or sentry.";

  @Option(names = "--format", paramLabel = "NAME", description = NAMES)
  public @Nullable String name;

  @Option(
      names = "--max-record-bytes",
      paramLabel = "N",
      description = "Split records whose JSON is larger. Default: 10000.")
  public @Nullable Integer maxBytes;

  public RecordFormat orElse(RecordFormat otherwise, boolean likeScraper) {
    RecordFormat format = name == null ? otherwise : RecordFormat.named(name);
    if (likeScraper) {
      checkArgument(
          maxBytes == null, "--like-scraper never splits, so takes no --max-record-bytes");
      return format.withoutLimit();
    }
    return maxBytes == null ? format : format.withMaxRecordBytes(maxBytes);
  }
}
