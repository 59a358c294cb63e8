package io.htmlrecords.cli;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.docsearch.ConfigException;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.internal.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "validate", description = "Check DocSearch configs, without any network.")
final class ValidateCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "CONFIG", arity = "1..*", description = "JSON files.")
  List<Path> files;

  @Option(names = "--json", description = "Write one JSON line for each file.")
  boolean json;

  @JsonPropertyOrder({"file", "valid", "errors", "warnings"})
  record Verdict(String file, boolean valid, List<String> errors, List<String> warnings) {}

  @Override
  public Integer call() throws IOException {
    boolean allValid = true;
    for (Path file : files) {
      Verdict verdict = judge(file);
      allValid &= verdict.valid();
      if (json) {
        main.terminal.printJson(verdict);
        continue;
      }
      verdict.errors().forEach(error -> main.terminal.error(file + ": " + error));
      verdict.warnings().forEach(warning -> main.terminal.warn(file + ": " + warning));
      main.terminal.print(file + (verdict.valid() ? ": valid" : ": not valid"));
    }
    return allValid ? Exit.DONE : Exit.USAGE;
  }

  private static Verdict judge(Path file) {
    String name = file.toString();
    try {
      return new Verdict(name, true, List.of(), DocSearchConfig.read(file).warnings());
    } catch (ConfigException e) {
      return new Verdict(name, false, e.errors(), e.warnings());
    } catch (IOException e) {
      return new Verdict(name, false, List.of(Problems.reason(name, e)), List.of());
    }
  }
}
