package io.htmlrecords.cli.option;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Strings;
import io.htmlrecords.cli.output.Exit;
import io.htmlrecords.cli.output.Terminal;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.EngineSettings;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.PublishRefusedException;
import io.htmlrecords.index.PublishResult;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.parse.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How records replace an index. */
public final class PublishOptions {
  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A JSON object with more \"settings\", \"synonyms\" and \"rules\".")
  public @Nullable Path settingsFile;

  @Option(names = "--incremental", description = "Send a server only what differs. Not atomic.")
  boolean incremental;

  @Option(names = "--dry-run", description = "Check and compare, but write nothing.")
  public boolean dryRun;

  @Option(
      names = "--max-loss",
      paramLabel = "PERCENT",
      description = "Refuse to lose more of the records. Default: 10.")
  double maxLoss = 10;

  @Option(
      names = "--force",
      description = "Publish despite no records, duplicate IDs, an incomplete run or a large loss.")
  public boolean force;

  /** The settings file, read once: it may be a pipe. */
  private @Nullable IndexSettings own;

  public IndexSettings settings(RecordFormat format, @Nullable DocSearchConfig config) {
    return withOwn(config == null ? format.indexSettings() : config.indexSettings(format));
  }

  public IndexSettings withOwn(IndexSettings settings) {
    if (own == null && settingsFile != null) {
      try {
        own = IndexSettings.fromJson(Json.parse(TextFiles.read(settingsFile)));
      } catch (IOException | IllegalArgumentException e) {
        throw new IllegalArgumentException(Problems.describe(settingsFile.toString(), e), e);
      }
    }
    return own == null ? settings : settings.with(own);
  }

  /** A server gets only the keys that are its own, so it cannot report a misspelt one. */
  private void warnOfIgnoredSettings(Terminal terminal, String target) {
    ObjectNode given = withOwn(IndexSettings.empty()).settings();
    ObjectNode sent =
        target.startsWith("meilisearch:")
            ? EngineSettings.forMeilisearch(given, List.of())
            : target.matches("(?s)(opensearch|elasticsearch):.*")
                ? EngineSettings.forOpenSearch(given)
                : given;
    List<String> ignored =
        given.properties().stream().map(Map.Entry::getKey).filter(key -> !sent.has(key)).toList();
    if (!ignored.isEmpty()) {
      terminal.warn(settingsFile + ": this engine has no " + String.join(", ", ignored));
    }
  }

  /** Publishes, reports, and returns the exit code. */
  public int publish(
      Terminal terminal,
      SearchIndex index,
      Publication.Builder publication,
      @Nullable DocSearchConfig config)
      throws IOException {
    warnOfIgnoredSettings(terminal, index.toString());
    String temporary = Strings.emptyToNull(terminal.environment.get("INDEX_NAME_TMP"));
    if (temporary == null && config != null) {
      temporary = Strings.emptyToNull(config.toJson().path("index_name_tmp").textValue());
    }
    Optional.ofNullable(temporary).ifPresent(publication::temporaryName);
    publication.incremental(incremental).dryRun(dryRun).maxLossPercent(maxLoss).force(force);
    try {
      PublishResult result = index.publish(publication.build());
      result.warnings().forEach(terminal::warn);
      terminal.say(
          (dryRun ? "Dry run: " + index + " would hold " : index + " now holds ") + result);
      return Exit.DONE;
    } catch (PublishRefusedException e) {
      terminal.error(Problems.describe(e) + ". The index is unchanged; --force overrides this.");
      return Exit.FAILED;
    }
  }
}
