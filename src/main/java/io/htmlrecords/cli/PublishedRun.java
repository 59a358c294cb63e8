package io.htmlrecords.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.index.Publication;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A run whose records go straight into a publication, followed by its config's extra ones. */
final class PublishedRun implements Publication.Run {
  /** Reads the pages. */
  interface Reading {
    RunSummary with(RecordWriter<ObjectNode> writer) throws IOException;
  }

  private final Main main;
  private final @Nullable DocSearchConfig config;
  private final Reading reading;

  int status = Main.DONE;
  long records;

  PublishedRun(Main main, @Nullable DocSearchConfig config, Reading reading) {
    this.main = main;
    this.config = config;
    this.reading = reading;
  }

  @Override
  public RunSummary into(SiteRunner.Listener<List<ObjectNode>> sink) throws IOException {
    RecordWriter<ObjectNode> writer = new RecordWriter<>(main, sink);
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
