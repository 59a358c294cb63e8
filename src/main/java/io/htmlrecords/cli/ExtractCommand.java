package io.htmlrecords.cli;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.cli.option.ExtractionOptions;
import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.OutputOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.output.Output;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.cli.output.RecordWriter;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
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
    BiFunction<Extractor, Page, PageLines<byte[]>> job = output.job(extraction, config);
    SiteExtractor site =
        output.helper == null
            ? extraction.site(config, run)
            : extraction.site(config, run).withLearning(false);

    try (Output out = output.open(main.terminal, extraction, files.paths)) {
      RecordWriter<byte[]> writer = new RecordWriter<>(main.terminal, out::writeLines);
      RunSummary summary =
          writer.run(site, files.open(main.terminal, run.reader(), config, writer::onSkip), job);
      int status = writer.summarize(summary);
      writer.hintAtConfig(config);
      out.finish(summary.failures(), writer.records());
      return status;
    }
  }
}
