package io.htmlrecords.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Record;
import io.htmlrecords.cli.option.Configs;
import io.htmlrecords.cli.option.FormatOptions;
import io.htmlrecords.cli.option.Indexes;
import io.htmlrecords.cli.option.PublishOptions;
import io.htmlrecords.cli.option.TrustOptions;
import io.htmlrecords.cli.output.Spool;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "publish",
    description = {
      "Replace an index with a file's records, safely.",
      "They are sent as they are, unless --format converts them."
    })
final class PublishCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      paramLabel = "RECORDS",
      description = "JSON Lines in any format, or - for standard input.")
  Path records;

  @Option(names = "--to", required = true, paramLabel = "TARGET", description = Indexes.TARGETS)
  String target = "";

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Add this DocSearch config's settings, synonyms, rules and extra records.")
  @Nullable Path configFile;

  @Mixin FormatOptions formats;

  @Mixin PublishOptions options;
  @Mixin TrustOptions trust;

  private @Nullable String publishedFormat;

  @Override
  public Integer call() throws IOException {
    checkArgument(
        formats.name != null || formats.maxBytes == null, "--max-record-bytes needs --format");
    RecordFormat format = formats.name == null ? null : formats.orElse(RecordFormat.RECORDS, false);
    DocSearchConfig config = configFile == null ? null : Configs.read(configFile, main.terminal);
    boolean isPiped = records.toString().equals("-");
    try (Indexes indexes = new Indexes(main.terminal.environment, trust.certificates);
        Spool spool = new Spool()) {
      SearchIndex index = indexes.open(target);
      if (format == null
          && config == null
          && options.settingsFile == null
          && !isPiped
          && Files.isRegularFile(records)) {
        return options.publish(main.terminal, index, Publication.builder(records), null);
      }
      RecordFile.Sink sink = record -> add(record, format, spool);

      if (isPiped) {
        RecordFile.read("standard input", main.terminal.in, sink);
      } else {
        RecordFile.read(records, sink);
      }
      Publication.Builder publication = spool.finish(config);
      publication.complete(isPiped || !Files.exists(RecordFile.incompleteMarker(records)));
      publication.settings(
          publishedFormat == null
              ? options.withOwn(IndexSettings.empty())
              : options.settings(RecordFormat.named(publishedFormat), config));
      return options.publish(main.terminal, index, publication, config);
    }
  }

  private void add(ObjectNode json, @Nullable RecordFormat format, Spool spool) throws IOException {
    String own = StoredRecord.formatOf(json);
    if (publishedFormat == null) {
      publishedFormat = format == null ? own : format.name();
    }
    if (format == null || (format.name().equals(own) && !"records".equals(own))) {
      spool.add(Json.bytes(json));
      return;
    }
    checkArgument("records".equals(own), "%s: only the records format can be converted", records);
    for (byte[] line : format.toBytes(List.of(Json.MAPPER.treeToValue(json, Record.class)))) {
      spool.add(line);
    }
  }
}
