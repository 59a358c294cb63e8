package io.htmlrecords.cli;

import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "settings", description = "Print the index settings or schema for a format.")
final class SettingsCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = FormatOptions.NAMES + " Default: the config's, else records.")
  @Nullable String format;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Add this DocSearch config's settings, synonyms and rules.")
  @Nullable Path configFile;

  @Override
  public Integer call() throws IOException {
    IndexSettings settings;
    if (configFile == null) {
      settings = RecordFormat.named(requireNonNullElse(format, "records")).indexSettings();
    } else {
      DocSearchConfig config = Configs.read(configFile, main.terminal);
      settings =
          config.indexSettings(format == null ? config.format() : RecordFormat.named(format));
    }
    main.terminal.print(settings.toJson().toPrettyString().replace("\r\n", "\n"));
    return Main.DONE;
  }
}
