package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.RecordFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The records that an index should hold, and how to put them there. */
public final class Publication {
  /** Records that can be read more than once: first to check them, then to write them. */
  interface Source {
    void read(RecordFile.Sink sink) throws IOException;

    /** Enough of each record to check it: its objectID and url, and the format of the first. */
    default void skim(RecordFile.Sink sink) throws IOException {
      read(sink);
    }
  }

  private record FileSource(Path file) implements Source {
    @Override
    public void read(RecordFile.Sink sink) throws IOException {
      RecordFile.read(file, sink);
    }

    @Override
    public void skim(RecordFile.Sink sink) throws IOException {
      RecordFile.skim(file, sink);
    }
  }

  final Source records;
  final @Nullable IndexSettings settings;
  final boolean complete;
  final boolean incremental;
  final boolean dryRun;
  final boolean force;
  final double maxLossPercent;
  final @Nullable String temporaryName;

  private Publication(Builder builder) {
    records = builder.records;
    settings = builder.settings;
    complete = builder.complete;
    incremental = builder.incremental;
    dryRun = builder.dryRun;
    force = builder.force;
    maxLossPercent = builder.maxLossPercent;
    temporaryName = builder.temporaryName;
  }

  /** Publishes records in any {@link RecordFormat}. They are read twice, and are not copied. */
  public static Builder builder(Iterable<ObjectNode> records) {
    requireNonNull(records, "records");
    return new Builder(
        sink -> {
          for (ObjectNode record : records) {
            sink.accept(record);
          }
        });
  }

  /**
   * Publishes a file of JSON Lines without holding it in memory. It counts as incomplete if the
   * command line marked it so.
   */
  public static Builder builder(Path file) {
    return new Builder(new FileSource(file))
        .complete(!Files.exists(RecordFile.incompleteMarker(file)));
  }

  /** Configures a {@link Publication}. Not thread-safe. */
  public static final class Builder {
    private final Source records;
    private @Nullable IndexSettings settings;
    private boolean complete = true;
    private boolean incremental;
    private boolean dryRun;
    private boolean force;
    private double maxLossPercent = 10;
    private @Nullable String temporaryName;

    private Builder(Source records) {
      this.records = records;
    }

    /**
     * Sets the settings, synonyms and rules. The default is what the records' format recommends.
     */
    public Builder settings(IndexSettings settings) {
      this.settings = requireNonNull(settings, "settings");
      return this;
    }

    /** Says whether the run that made the records reached every page. If not, they are refused. */
    public Builder complete(boolean complete) {
      this.complete = complete;
      return this;
    }

    /**
     * Whether a server is sent only the records that were added, changed or removed. That costs
     * fewer operations, but is not atomic. An index in a folder is always replaced whole.
     */
    public Builder incremental(boolean enabled) {
      incremental = enabled;
      return this;
    }

    /** Whether to check and compare only, and write nothing. */
    public Builder dryRun(boolean enabled) {
      dryRun = enabled;
      return this;
    }

    /** Whether to publish what would be refused. Of records that share an ID, the last stays. */
    public Builder force(boolean enabled) {
      force = enabled;
      return this;
    }

    /** Sets by how much the number of records may fall, from 0 to 100. The default is 10. */
    public Builder maxLossPercent(double percent) {
      checkArgument(
          percent >= 0 && percent <= 100, "The loss is 0 to 100 percent, not %s", percent);
      maxLossPercent = percent;
      return this;
    }

    /**
     * Sets how the name of Algolia's temporary index begins. The default is the index's name and
     * {@code _tmp}. Each run adds a suffix of its own, so that two never share one.
     */
    public Builder temporaryName(String name) {
      temporaryName = requireNonNull(name, "name");
      return this;
    }

    /** The publication. Later changes to this builder do not affect it. */
    public Publication build() {
      return new Publication(this);
    }
  }
}
