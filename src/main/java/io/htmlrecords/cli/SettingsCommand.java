package io.htmlrecords.cli;

import io.htmlrecords.cli.option.Configs;
import io.htmlrecords.cli.option.FormatOptions;
import io.htmlrecords.cli.output.Exit;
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
    DocSearchConfig config = configFile == null ? null : Configs.read(configFile, main.terminal);
    RecordFormat usual = config == null ? RecordFormat.RECORDS : config.format();
    RecordFormat chosen = format == null ? usual : RecordFormat.named(format);
    if (format == null) {
      main.terminal.say("These settings suit records written with --format " + chosen + ".");
    }
    IndexSettings settings = config == null ? chosen.indexSettings() : config.indexSettings(chosen);
    main.terminal.print(settings.toJson().toPrettyString().replace("\r\n", "\n"));
    return Exit.DONE;
  }
}
