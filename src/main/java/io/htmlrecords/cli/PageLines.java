package io.htmlrecords.cli;

import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.format.RecordFormat;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What one page adds to the output. It is made on a worker thread, so that JSON is too. */
record PageLines(
    String url, List<byte[]> lines, @Nullable String skipReason, List<String> warnings) {

  static BiFunction<Extractor, Page, PageLines> job(RecordFormat format) {
    return (extractor, page) -> {
      Extraction extraction = extractor.inspect(page);
      return new PageLines(
          page.url(),
          format.toBytes(extraction.records()),
          extraction.skipReason().orElse(null),
          page.warnings());
    };
  }
}
