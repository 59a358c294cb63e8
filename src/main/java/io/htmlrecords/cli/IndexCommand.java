package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.cli.option.ExtractionOptions;
import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.FormatOptions;
import io.htmlrecords.cli.option.Indexes;
import io.htmlrecords.cli.option.PublishOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.option.TrustOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.cli.output.PublishedRun;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.internal.files.StaticIndex;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "index",
    description =
        "Extract a site's files and publish them. By default, this gives the site a search that needs no server.")
final class IndexCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin FileOptions files;

  @Option(
      names = "--to",
      paramLabel = "TARGET",
      description = Indexes.TARGETS + " Default: static:PATH/site-search.")
  @Nullable String target;

  @Mixin ExtractionOptions extraction;
  @Mixin FormatOptions formats;
  @Mixin PublishOptions publish;
  @Mixin TrustOptions trust;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    Terminal terminal = main.terminal;
    DocSearchConfig config = extraction.config(terminal);
    RecordFormat format = extraction.format(formats, config);
    IndexSettings settings = publish.settings(format, config);
    extraction.pageDetails = true;
    SiteExtractor site = extraction.site(config, run);
    try (Indexes indexes = new Indexes(terminal.environment, trust.certificates)) {
      Map<String, String> skipped = new LinkedHashMap<>();
      PageSource pages = files.open(terminal, run.reader(), config, skipped::put);
      SearchIndex index =
          indexes.openToPublish(target != null ? target : Indexes.STATIC + siteSearch());
      boolean isNew = target == null && !Files.exists(siteSearch());
      PublishedRun records =
          new PublishedRun(
              main.terminal,
              config,
              writer -> {
                skipped.forEach(writer::onSkip);
                return writer.run(site, pages, PageLines.job(format::toJson));
              });
      int published =
          publish.publish(
              terminal, index, Publication.streaming(records).settings(settings), config);
      if (isNew && published == Exit.DONE && !publish.dryRun) {
        terminal.say(
            "Add this to the site's pages, with the site's path before it if it has one:\n  <script type=\"module\" src=\"/site-search/dialog.js\"></script>");
      }
      return Math.max(records.status, published);
    }
  }

  private Path siteSearch() {
    checkArgument(
        Files.exists(files.paths.get(0)), "%s: no such file or folder", files.paths.get(0));
    checkArgument(
        files.paths.size() == 1 && Files.isDirectory(files.paths.get(0)),
        "Give the site's one folder, or say where the index goes with --to");
    return files.paths.get(0).resolve(StaticIndex.USUAL_NAME);
  }
}
