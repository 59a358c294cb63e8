package io.htmlrecords.check;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.Extractor;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Extracts a site and looks for the faults that would otherwise go unnoticed, such as a selector
 * that a new theme has left without matches. Immutable and thread-safe.
 *
 * <pre>{@code
 * CheckResult result = SiteCheck.builder(extractor).build().run(Folder.open(site, baseUrl));
 * }</pre>
 */
public final class SiteCheck {
  private final SiteExtractor site;
  private final RecordFormat format;
  private final OptionalInt expectedRecords;
  private final @Nullable Path baseline;
  private final double maxDriftPercent;
  private final @Nullable Path htmlReport;

  private SiteCheck(Builder builder) {
    site = builder.site;
    format = builder.format;

    expectedRecords = builder.expectedRecords;
    baseline = builder.baseline;
    maxDriftPercent = builder.maxDriftPercent;
    htmlReport = builder.htmlReport;
  }

  /** Starts a check of this extractor's work. */
  public static Builder builder(Extractor extractor) {
    return builder(SiteExtractor.of(extractor));
  }

  /** Starts a check of this site extractor's work. */
  public static Builder builder(SiteExtractor site) {
    return new Builder(requireNonNull(site, "site"));
  }

  /**
   * Checks the source's pages, and closes it.
   *
   * @throws IOException if the source as a whole, the baseline or the report fails
   */
  public CheckResult run(PageSource source) throws IOException {
    try (source;
        HtmlReport report = htmlReport == null ? null : new HtmlReport(htmlReport)) {
      Drift drift = baseline != null ? Drift.from(baseline) : Drift.from(expectedRecords);
      Audit audit = new Audit(drift, report);
      RunSummary summary =
          site.run(
              source,
              (extractor, page) -> PageAudit.of(page, extractor, format, report != null),
              audit);
      CheckResult result = audit.finish(summary.pageCount(), maxDriftPercent);
      if (report != null) {
        report.finish(result, audit.selectorMatches());
      }
      return result;
    }
  }

  /** Configures a {@link SiteCheck}. Not thread-safe. */
  public static final class Builder {
    private SiteExtractor site;
    private RecordFormat format = RecordFormat.RECORDS;

    private OptionalInt expectedRecords = OptionalInt.empty();
    private @Nullable Path baseline;
    private double maxDriftPercent = 10;
    private @Nullable Path htmlReport;

    private Builder(SiteExtractor site) {
      this.site = site;
    }

    /** Sets the format, whose size limit decides the count. The default is {@code records}. */
    public Builder format(RecordFormat format) {
      this.format = requireNonNull(format, "format");
      return this;
    }

    /** Sets the threads to use. */
    public Builder runner(SiteRunner runner) {
      site = site.withRunner(runner);
      return this;
    }

    /** Sets how many records there should be, such as a config's {@code nb_hits}. */
    public Builder expectedRecords(int count) {
      checkArgument(count > 0, "The expected count must be positive, not %s", count);
      expectedRecords = OptionalInt.of(count);
      return this;
    }

    /**
     * Takes the expected count from an earlier file of records, and names the pages that differ.
     */
    public Builder baseline(Path records) {
      baseline = requireNonNull(records, "records");
      return this;
    }

    /** Sets how far the count may rise or fall. The default is 10. */
    public Builder maxDriftPercent(double percent) {
      checkArgument(percent >= 0, "The drift must not be negative: %s", percent);
      maxDriftPercent = percent;
      return this;
    }

    /** Also writes one self-contained HTML file, with each page's records and what was left out. */
    public Builder htmlReport(Path file) {
      htmlReport = requireNonNull(file, "file");
      return this;
    }

    /** The check. Later changes to this builder do not affect it. */
    public SiteCheck build() {
      return new SiteCheck(this);
    }
  }
}
