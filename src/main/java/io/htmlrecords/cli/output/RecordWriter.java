package io.htmlrecords.cli.output;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.crawl.Crawler;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.RecordBudget;
import io.htmlrecords.internal.Words;
import io.htmlrecords.site.PageFailure;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Passes on a run's records, and reports its progress and summary. */
public final class RecordWriter<T> implements SiteRunner.Listener<PageLines<T>>, Crawler.Listener {
  private static final String NO_RECORDS = "without records";

  private final Terminal terminal;

  private final SiteRunner.Listener<List<T>> out;
  private final long startedAt = System.nanoTime();
  private final Map<String, Integer> skipped = new TreeMap<>();
  private int seen;
  private long records;

  private Supplier<OptionalInt> total = OptionalInt::empty;

  private RecordBudget budget = new RecordBudget(Long.MAX_VALUE);

  public RecordWriter(Terminal terminal, SiteRunner.Listener<List<T>> out) {
    this.terminal = terminal;
    this.out = out;
  }

  public RunSummary run(
      SiteExtractor site, PageSource source, BiFunction<Extractor, Page, PageLines<T>> job)
      throws IOException {
    total = source::size;
    return site.run(source, job, this);
  }

  public RunSummary crawl(
      SiteExtractor site,
      Crawler.Builder crawler,
      @Nullable DocSearchConfig config,
      BiFunction<Extractor, Page, PageLines<T>> job)
      throws IOException {
    if (config != null) {
      budget = new RecordBudget(CrawlKeys.of(config.toJson()).mostRecords());
    }
    return run(site, crawler.listener(this).build().open(), job);
  }

  @Override
  public void onWarning(String message) {
    terminal.warn(message);
  }

  @Override
  public void onResult(PageLines<T> page) throws IOException {
    budget.spend(page.lines().size());
    out.onResult(page.lines());
    records += page.lines().size();
    page.warnings().forEach(warning -> terminal.warn(page.url() + ": " + warning));
    if (page.skipReason() != null) {
      onSkip(page.url(), page.skipReason());
    } else if (page.lines().isEmpty()) {
      onSkip(page.url(), NO_RECORDS);
    }
    terminal.progress(++seen, total.get());
  }

  @Override
  public void onFailure(PageFailure failure) {
    terminal.report(failure.toString(), failure.cause());
    terminal.progress(++seen, total.get());
  }

  @Override
  public void onSkip(String url, String reason) {
    skipped.merge(reason, 1, Integer::sum);
    if (terminal.verbose) {
      terminal.say("skipped " + url + ": " + reason);
    }
  }

  public long records() {
    return records;
  }

  /** Says where to look when a config got nothing from a folder. */
  public void hintAtConfig(@Nullable DocSearchConfig config) {
    if (config != null && records == 0 && seen > 0) {
      terminal.warn(
          skipped.containsKey(NO_RECORDS)
              ? "the config's selectors match nothing; the check command shows which"
              : "a file's URL must match start_urls, so check --base-url; --verbose shows the URLs");
    }
  }

  /** Prints the summary line, and returns the exit code. */
  public int summarize(RunSummary summary) {
    StringBuilder line = new StringBuilder();
    line.append(Words.count(records, "record")).append(" from ");
    line.append(Words.count(summary.pageCount(), "page"));
    line.append(String.format(Locale.ROOT, " in %.1f s", (System.nanoTime() - startedAt) / 1e9));
    if (!skipped.isEmpty()) {
      line.append(
          skipped.entrySet().stream()
              .map(reason -> reason.getValue() + " " + reason.getKey())
              .collect(
                  Collectors.joining(
                      ", ", "; skipped: ", terminal.verbose ? "" : " (--verbose lists them)")));
    }
    if (!summary.isComplete()) {
      line.append("; incomplete: ").append(Words.count(summary.failures().size(), "page"));
      line.append(" failed");
    }
    terminal.say(line.toString());
    return summary.isComplete() ? Exit.DONE : Exit.FAILED;
  }
}
