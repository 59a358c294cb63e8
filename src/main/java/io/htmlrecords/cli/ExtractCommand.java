package io.htmlrecords.cli;

import io.htmlrecords.Extractor;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "extract", description = "Write the records of HTML files as JSON Lines.")
final class ExtractCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin FileOptions files;
  @Mixin ExtractionOptions extraction;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, atomically. Default: standard output.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException {
    Extractor extractor = extraction.extractor();
    SiteRunner runner = extraction.runner();
    PageSource source = files.open(main.terminal, extraction.reader());
    try (Output output = new Output(main.terminal, file)) {
      RecordWriter writer = new RecordWriter(main, source, output.stream());
      RunSummary summary =
          runner.run(source, page -> PageLines.of(page, extractor.inspect(page)), writer);
      output.finish(summary.failures());
      return writer.summarize(summary);
    }
  }
}
