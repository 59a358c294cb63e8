package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.ReadingOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.internal.Words;
import io.htmlrecords.site.MarkdownSite;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "markdown",
    description = "Write a site's pages as Markdown, with llms.txt and llms-full.txt.")
final class MarkdownCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin FileOptions files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "Where to write. It may be the site's own folder.")
  Path folder = Path.of("");

  @Mixin ReadingOptions reading;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    checkArgument(
        !files.paths.contains(Path.of("-")),
        "markdown takes files or folders; extract --markdown reads standard input");
    SiteExtractor site = reading.site(reading.docs(MarkdownSite.preset()), run);
    RunSummary summary =
        MarkdownSite.write(
            site,
            files.open(main.terminal, run.reader(), null),
            requireNonNullElse(files.baseUrl, "/"),
            folder);
    summary
        .failures()
        .forEach(failure -> main.terminal.report(failure.toString(), failure.cause()));
    main.terminal.say(
        summary.isComplete()
            ? "Read "
                + Words.count(summary.pageCount(), "page")
                + "; the list is "
                + folder.resolve("llms.txt")
            : summary + "; llms.txt is as it was");
    return summary.isComplete() ? Exit.DONE : Exit.FAILED;
  }
}
