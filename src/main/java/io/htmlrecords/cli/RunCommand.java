package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import io.htmlrecords.Extractor;
import io.htmlrecords.cli.option.Configs;
import io.htmlrecords.cli.option.CrawlOptions;
import io.htmlrecords.cli.option.FormatOptions;
import io.htmlrecords.cli.option.Indexes;
import io.htmlrecords.cli.option.NbHits;
import io.htmlrecords.cli.option.PublishOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.option.TrustOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.cli.output.PublishedRun;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.crawl.Crawler;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.preset.DocsExtractor;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Crawl and publish, in place of the DocSearch scraper.")
final class RunCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "CONFIG",
      arity = "0..1",
      description = "A file, or JSON text. Default: the CONFIG environment variable.")
  @Nullable String configArgument;

  @Option(names = "--config", paramLabel = "FILE", description = "The same as the argument.")
  @Nullable String configOption;

  @Option(
      names = "--to",
      paramLabel = "TARGET",
      description =
          Indexes.TARGETS + " Default: the config's index_name at Algolia, after any PREFIX.")
  @Nullable String target;

  @Option(names = "--like-scraper", description = "Keep the DocSearch scraper's quirks and IDs.")
  boolean likeScraper;

  @Option(names = "--no-learn", description = "Without selectors: read each page alone.")
  boolean noLearn;

  @Mixin FormatOptions formats;

  @Mixin PublishOptions publish;
  @Mixin CrawlOptions crawl;
  @Mixin TrustOptions trust;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = main.terminal;
    checkArgument(configArgument == null || configOption == null, "Give the config only once");
    String source =
        requireNonNullElse(
            configArgument,
            requireNonNullElse(configOption, terminal.environment.getOrDefault("CONFIG", "")));
    checkArgument(!source.isBlank(), "Give a config, or set CONFIG to its path or its JSON");
    Path file = source.strip().startsWith("{") ? null : Path.of(source);
    DocSearchConfig crawlOnly =
        likeScraper ? null : Configs.withoutSelectors(file, source, terminal);
    DocSearchConfig config =
        crawlOnly != null
            ? crawlOnly
            : file == null ? Configs.parse(source, terminal) : Configs.read(file, terminal);
    Crawler.Builder crawler =
        crawl.configure(Crawler.builder(config), terminal.environment, trust.certificates);
    crawler.reader(run.reader()).normalizeIndexFiles(!likeScraper);
    DocSearchConfig moved = crawl.baseUrl == null ? config : config.withBaseUrl(crawl.baseUrl);
    Extractor extractor =
        crawlOnly != null
            ? preset(config)
            : likeScraper ? moved.extractorLikeScraper() : moved.extractor();
    RecordFormat format = formats.orElse(config.format(), likeScraper);
    IndexSettings settings = publish.settings(format, config);
    try (Indexes indexes = new Indexes(terminal.environment, trust.certificates)) {
      SearchIndex index = indexes.openToPublish(target != null ? target : algoliaIndex(config));
      SiteExtractor site =
          SiteExtractor.of(extractor).withRunner(run.runner()).withLearning(!noLearn);
      PublishedRun crawled =
          new PublishedRun(
              main.terminal,
              config,
              writer -> writer.crawl(site, crawler, config, PageLines.job(format::toJson)));
      int status =
          Math.max(
              publish.publish(
                  terminal, index, Publication.streaming(crawled).settings(settings), config),
              crawled.status);
      if (status == Exit.DONE && !publish.dryRun && file != null) {
        updateCount(file, config, crawled.records);
      }
      return status;
    }
  }

  private static Extractor preset(DocSearchConfig config) {
    DocsExtractor.Builder docs = DocsExtractor.builder();
    Facets.values(config.toJson().get("selectors_exclude")).forEach(docs::exclude);
    return docs.build();
  }

  private String algoliaIndex(DocSearchConfig config) {
    checkArgument(config.indexName().isPresent(), "The config has no index_name, so give --to");
    return Indexes.ALGOLIA
        + main.terminal.environment.getOrDefault("PREFIX", "")
        + config.indexName().get();
  }

  private void updateCount(Path file, DocSearchConfig config, long records) throws IOException {
    String wanted = Ascii.toLowerCase(main.terminal.environment.getOrDefault("UPDATE_NB_HITS", ""));
    if (records == config.expectedRecords().orElse(0)) {
      return;
    }
    if (Set.of("true", "1", "yes").contains(wanted)) {
      NbHits.update(file, records);
      main.terminal.say(file + ": nb_hits is now " + records);
    } else if (wanted.isEmpty() && config.expectedRecords().isPresent()) {
      main.terminal.say("nb_hits is no longer right; UPDATE_NB_HITS=true sets it to " + records);
    }
  }
}
