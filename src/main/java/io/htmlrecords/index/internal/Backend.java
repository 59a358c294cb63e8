package io.htmlrecords.index.internal;

import io.htmlrecords.index.spi.Engine;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One of the library's own engines, which answers whole queries. */
public interface Backend extends Engine {
  Answer answer(Query query) throws IOException;

  /** The engine that takes one publication, of records in this format. */
  default Engine publishing(
      @Nullable String format, @Nullable String temporaryName, Consumer<String> warnings) {
    return this;
  }

  /**
   * Whether a draft that is given up leaves no trace, so that records may be checked as they are
   * added.
   */
  default boolean takesUncheckedRecords() {
    return false;
  }
}
