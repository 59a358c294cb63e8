package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.Decision;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.cli.option.ExtractionOptions;
import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.site.PageSource;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "explain",
    description =
        "Show what is taken as a page's content, title and section, what is left out, and why.")
final class ExplainCommand implements Callable<Integer> {
  private static final int LONGEST_TEXT = 100;

  @ParentCommand Main main;
  @Mixin FileOptions files;
  @Mixin ExtractionOptions extraction;
  @Mixin RunOptions run;

  @Option(names = "--json", description = "One JSON line for each decision, with its whole text.")
  boolean json;

  @Override
  public Integer call() throws IOException {
    checkArgument(
        files.paths.size() == 1 && !Files.isDirectory(files.paths.get(0)),
        "explain takes one file; check --html reports on a whole site");
    DocSearchConfig config = extraction.config(main.terminal);
    Extractor extractor = extraction.extractor(config);
    try (PageSource source = files.open(main.terminal, run.reader(), config)) {
      Page page = requireNonNull(source.next()).read();
      page.warnings().forEach(main.terminal::warn);
      List<Decision> decisions = extractor.explain(page);
      for (Decision decision : decisions) {
        print(decision);
      }
      if (decisions.isEmpty()) {
        main.terminal.say("No rule applies: the selectors alone decide what is indexed.");
      }
    }
    return Exit.DONE;
  }

  private void print(Decision decision) throws IOException {
    if (json) {
      main.terminal.printJson(decision);
      return;
    }
    String text = Words.clip(VisibleText.of(decision.text()), LONGEST_TEXT);
    main.terminal.print("%-8s %-20s %s".formatted(decision.kind(), decision.rule(), text).strip());
    if (!decision.selector().isEmpty()) {
      main.terminal.print(" ".repeat(30) + "at " + decision.selector());
    }
  }
}
