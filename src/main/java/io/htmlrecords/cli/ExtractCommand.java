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
    try (Output out = new Output(main.terminal, output.file)) {
      RecordWriter writer = new RecordWriter(main, out.stream());
      RunSummary summary = writer.run(runner, source, job);
      out.finish(summary.failures());
      return writer.summarize(summary);
    }
  }
}
