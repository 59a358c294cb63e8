package io.htmlrecords.cli;

import io.htmlrecords.Page;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "extract", description = "Write the records of HTML files as JSON Lines.")
final class ExtractCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin FileOptions files;
  @Mixin ExtractionOptions extraction;
  @Mixin OutputOptions output;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    DocSearchConfig config = extraction.config(main.terminal);
    Function<Page, PageLines> job = output.job(extraction, config);
    SiteRunner runner = run.runner();
    PageSource source = files.open(main.terminal, run.reader(), config);
    try (Output out = output.open(main.terminal, extraction, files.paths)) {
      RecordWriter writer = new RecordWriter(main, out.stream());
      RunSummary summary = writer.run(runner, source, job);
      int status = writer.summarize(summary);
      if (config != null && writer.records() == 0) {
        main.terminal.warn(
            "a file's URL must match start_urls, so check --base-url; --verbose shows the URLs");
      }
      out.finish(summary.failures(), writer.records());
      return status;
    }
  }
}
