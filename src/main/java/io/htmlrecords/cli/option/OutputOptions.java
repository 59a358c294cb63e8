package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.cli.output.Output;
import io.htmlrecords.cli.output.PageLines;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.DocSearchConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is written for each page, and where. */
public final class OutputOptions {
  @Mixin FormatOptions format;

  @Option(
      names = "--helper",
      paramLabel = "NAME",
      description = "Write a helper's results instead: article, product, page, code or split.")
  public @Nullable String helper;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Replace this file, atomically. Default: standard output.")
  public @Nullable Path file;

  public Output open(Terminal terminal, ExtractionOptions extraction, List<Path> pages)
      throws IOException {
    List<Path> inputs = new ArrayList<>(pages);
    Optional.ofNullable(extraction.configFile).ifPresent(inputs::add);
    for (Path input : inputs) {
      checkArgument(
          file == null
              || !Files.isRegularFile(file)
              || !Files.exists(input)
              || !Files.isSameFile(file, input),
          "-o would replace the input %s",
          input);
    }
    return new Output(terminal, file);
  }

  public BiFunction<Extractor, Page, PageLines<byte[]>> job(
      ExtractionOptions extraction, @Nullable DocSearchConfig config) {
    if (helper != null) {
      checkArgument(
          format.name == null
              && config == null
              && extraction.preset == null
              && extraction.chunks.length == null
              && !extraction.markdown,
          "--helper cannot be combined with --format, --config, --preset, --sections or --markdown");
      HelperJob job = new HelperJob(helper, extraction, format.maxBytes);
      return (unused, page) -> job.apply(page);
    }
    return PageLines.job(extraction.format(format, config)::toBytes);
  }
}
