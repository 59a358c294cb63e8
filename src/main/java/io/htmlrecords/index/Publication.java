package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that an index should hold, and how to put them there. */
public final class Publication {
  /** A run over a site that makes records. */
  @FunctionalInterface
  public interface Run {
    /** Passes on each page's records, and says whether any page failed. */
    RunSummary into(SiteRunner.Listener<List<ObjectNode>> records) throws IOException;
  }

  /** Where the records come from. */
  interface Source {
    /** Returns whether they are all there. */
    boolean read(RecordFile.Sink sink) throws IOException;
  }

  final Source records;
  final boolean isReadOnce;
  final @Nullable IndexSettings settings;
  final boolean complete;
  final boolean incremental;
  final boolean dryRun;
  final boolean force;
  final double maxLossPercent;
  final @Nullable String temporaryName;

  private Publication(Builder builder) {
    records = builder.records;
    isReadOnce = builder.isReadOnce;
    settings = builder.settings;
    complete = builder.complete;
    incremental = builder.incremental;
    dryRun = builder.dryRun;
    force = builder.force;
    maxLossPercent = builder.maxLossPercent;
    temporaryName = builder.temporaryName;
  }

  /**
   * Publishes records in any {@link RecordFormat}. They are read twice, and must not change in
   * between.
   */
  public static Builder builder(Iterable<ObjectNode> records) {
    requireNonNull(records, "records");
    return new Builder(
        sink -> {
          for (ObjectNode record : records) {
            sink.accept(record);
          }
          return true;
        },
        false);
  }

  /**
   * Publishes a file of JSON Lines without holding it in memory. It counts as incomplete if the
   * command line marked it so.
   */
  public static Builder builder(Path file) {
    Source source =
        sink -> {
          RecordFile.read(file, sink);
          return true;
        };
    return new Builder(source, false).complete(!Files.exists(RecordFile.incompleteMarker(file)));
  }

  /**
   * Publishes a site of any size while it is extracted. The run is made once, and counts as
   * incomplete if a page fails.
   *
   * <pre>{@code
   * Publication.streaming(records -> site.run(pages, (docs, page) -> format.toJson(docs.extract(page)), records))
   * }</pre>
   */
  public static Builder streaming(Run run) {
    requireNonNull(run, "run");
    return new Builder(
        sink ->
            run.into(
                    page -> {
                      for (ObjectNode record : page) {
                        sink.accept(record);
                      }
                    })
                .isComplete(),
        true);
  }

  /** Configures a {@link Publication}. Not thread-safe. */
  public static final class Builder {
    private final Source records;
    private final boolean isReadOnce;
    private @Nullable IndexSettings settings;
    private boolean complete = true;
    private boolean incremental;
    private boolean dryRun;
    private boolean force;
    private double maxLossPercent = 10;
    private @Nullable String temporaryName;

    private Builder(Source records, boolean isReadOnce) {
      this.isReadOnce = isReadOnce;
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
