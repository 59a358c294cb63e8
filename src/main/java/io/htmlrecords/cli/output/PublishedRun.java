package io.htmlrecords.cli.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.index.Publication;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run whose records go straight into a publication, followed by its config's extra ones. */
public final class PublishedRun implements Publication.Run {
  /** Reads the pages. */
  public interface Reading {
    RunSummary with(RecordWriter<ObjectNode> writer) throws IOException;
  }

  private final Terminal terminal;
  private final @Nullable DocSearchConfig config;
  private final Reading reading;

  public int status = Exit.DONE;
  public long records;

  public PublishedRun(Terminal terminal, @Nullable DocSearchConfig config, Reading reading) {
    this.terminal = terminal;
    this.config = config;
    this.reading = reading;
  }

  @Override
  public RunSummary into(SiteRunner.Listener<List<ObjectNode>> sink) throws IOException {
    RecordWriter<ObjectNode> writer = new RecordWriter<>(terminal, sink);
    RunSummary summary = reading.with(writer);
    status = writer.summarize(summary);
    records = writer.records();
    writer.hintAtConfig(config);
    // Extra records alone must not pass for a site.
    if (config != null && records > 0) {
      sink.onResult(config.extraRecords());
    }
    return summary;
  }
}
