package io.htmlrecords.cli;

import io.htmlrecords.check.RecordDiff;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "diff",
    description = "Show what differs between two files of records. Exit 1 if any.")
final class DiffCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(index = "0", paramLabel = "OLD", description = "JSON Lines, in any format.")
  Path before;

  @Parameters(index = "1", paramLabel = "NEW", description = "JSON Lines, in the same format.")
  Path after;

  @Override
  public Integer call() throws IOException {
    RecordDiff diff;
    try {
      diff = RecordDiff.between(before, after);
    } catch (IOException e) {
      // Exit 1 must mean only that the files differ.
      throw new IllegalArgumentException(Problems.describe(e), e);
    }
    main.terminal.print(diff.toString());
    return diff.isEmpty() ? Exit.DONE : Exit.FAILED;
  }
}
