package io.htmlrecords.cli;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import io.htmlrecords.check.CheckResult;
import io.htmlrecords.check.Problem;
import io.htmlrecords.check.SiteCheck;
import io.htmlrecords.cli.option.ExtractionOptions;
import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.FormatOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "check", description = "Audit the extraction of a built site.")
final class CheckCommand implements Callable<Integer> {
  private static final int SHOWN_OF_A_KIND = 20;

  @ParentCommand Main main;
  @Mixin FileOptions files;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a self-contained report.")
  @Nullable Path report;

  @Option(
      names = "--baseline",
      paramLabel = "RECORDS",
      description = "Compare the count with an earlier file's. Default: the config's nb_hits.")
  @Nullable Path baseline;

  @Option(names = "--max-drift", paramLabel = "PERCENT", description = "Of the count. Default: 10.")
  double maxDrift = 10;

  @Option(names = "--strict", description = "Exit with 1 on warnings too.")
  boolean strict;

  @Mixin ExtractionOptions extraction;
  @Mixin FormatOptions format;
  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    DocSearchConfig config = extraction.config(main.terminal);
    SiteCheck.Builder check = SiteCheck.builder(extraction.site(config, run));
    check.format(
        format.orElse(
            config == null ? RecordFormat.RECORDS : config.format(), extraction.likeScraper));
    Optional.ofNullable(config)
        .ifPresent(c -> c.expectedRecords().ifPresent(check::expectedRecords));
    Optional.ofNullable(baseline).ifPresent(check::baseline);
    Optional.ofNullable(report).ifPresent(check::htmlReport);
    CheckResult result =
        check
            .maxDriftPercent(maxDrift)
            .build()
            .run(files.open(main.terminal, run.reader(), config));
    print(result.problems());
    main.terminal.say(result + (report == null ? "" : "; the report is " + report));
    return result.hasErrors() || (strict && !result.problems().isEmpty()) ? Exit.FAILED : Exit.DONE;
  }

  private void print(List<Problem> problems) throws IOException {
    Multiset<Problem.Kind> seen = EnumMultiset.create(Problem.Kind.class);
    int hidden = 0;
    for (Problem problem : problems) {
      if (seen.add(problem.kind(), 1) < SHOWN_OF_A_KIND || main.terminal.verbose) {
        main.terminal.print((problem.isError() ? "error: " : "warning: ") + problem);
      } else {
        hidden++;
      }
    }
    if (hidden > 0) {
      main.terminal.print("and " + Words.count(hidden, "more problem") + "; --verbose lists them");
    }
  }
}
