package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.cli.option.CrawlOptions;
import io.htmlrecords.cli.option.ExtractionOptions;
import io.htmlrecords.cli.option.OutputOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.option.TrustOptions;
import io.htmlrecords.cli.output.Output;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.cli.output.RecordWriter;
import io.htmlrecords.crawl.Crawler;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.Move;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "crawl", description = "Write the records of a live site as JSON Lines.")
final class CrawlCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "URL",
      arity = "0..1",
      description = "Where to start. With --config: a preview to fetch the config's site from.")
  @Nullable String url;

  @Mixin ExtractionOptions extraction;
  @Mixin OutputOptions output;
  @Mixin CrawlOptions crawl;
  @Mixin TrustOptions trust;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    DocSearchConfig config = extraction.config(main.terminal);
    Crawler.Builder crawler = crawler(config);
    crawl
        .configure(crawler, main.terminal.environment, trust.certificates)
        .includeNoindex(extraction.reading.includeNoindex);
    crawler.reader(run.reader()).normalizeIndexFiles(!extraction.likeScraper);
    if (config != null && crawl.baseUrl != null) {
      config = config.withBaseUrl(crawl.baseUrl);
    }
    BiFunction<Extractor, Page, PageLines<byte[]>> job = output.job(extraction, config);
    SiteExtractor site =
        output.helper == null
            ? extraction.site(config, run)
            : extraction.site(config, run).withLearning(false);
    try (Output out = output.open(main.terminal, extraction, List.of())) {
      RecordWriter<byte[]> writer = new RecordWriter<>(main.terminal, out::writeLines);
      RunSummary summary = writer.crawl(site, crawler, config, job);
      int status = writer.summarize(summary);
      out.finish(summary.failures(), writer.records());
      return status;
    }
  }

  private Crawler.Builder crawler(@Nullable DocSearchConfig config) {
    if (config == null) {
      checkArgument(url != null, "Give a URL or --config");
      return Crawler.builder(url);
    }
    if (url == null) {
      return Crawler.builder(config);
    }
    Crawler.Builder preview = Crawler.builder(config.withBaseUrl(url));
    CrawlKeys keys = CrawlKeys.of(config.toJson());
    // A move swaps whole origins, so one into a folder of the preview could not be undone.
    checkArgument(
        Urls.path(Move.of(keys, url).to()).equals("/"),
        "With --config, the URL must be a server's root, or end in the start URLs' folder");
    return preview.baseUrl(requireNonNull(keys.home()));
  }
}
