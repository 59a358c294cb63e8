package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.htmlrecords.cli.option.FileOptions;
import io.htmlrecords.cli.option.RunOptions;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.cli.output.Output;
import io.htmlrecords.preset.LearnedSite;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "learn", description = "Write what a site shows of itself, for --learned.")
final class LearnCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin FileOptions files;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, atomically. Default: standard output.")
  @Nullable Path file;

  @Mixin RunOptions run;

  @Override
  public Integer call() throws IOException {
    for (Path path : files.paths) {
      checkArgument(Files.exists(path), "%s: no such file or folder", path);
      checkArgument(
          file == null || !Files.exists(file) || !Files.isSameFile(file, path),
          "-o would replace the input %s",
          path);
    }
    LearnedSite site =
        SiteExtractor.create()
            .withRunner(run.runner())
            .learn(files.open(main.terminal, run.reader(), null));
    try (Output out = new Output(main.terminal, file)) {
      out.stream().write(site.toJson().getBytes(UTF_8));
      out.finish(List.of(), 1);
    }
    main.terminal.say("Learned " + site);
    return Exit.DONE;
  }
}
