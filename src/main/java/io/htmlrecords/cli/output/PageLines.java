package io.htmlrecords.cli.output;

import io.htmlrecords.Extraction;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one page adds to the output: lines of JSON, or its objects. It is made on a worker thread,
 * so that those are too.
 */
public record PageLines<T>(
    String url, List<T> lines, @Nullable String skipReason, List<String> warnings) {
  public static <T> BiFunction<Extractor, Page, PageLines<T>> job(
      Function<List<Record>, List<T>> format) {
    return (extractor, page) -> {
      Extraction extraction = extractor.inspect(page);
      return new PageLines<>(
          page.url(),
          format.apply(extraction.records()),
          extraction.skipReason().orElse(null),
          page.warnings());
    };
  }
}
