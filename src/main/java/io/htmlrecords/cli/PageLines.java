package io.htmlrecords.cli;

import io.htmlrecords.Extraction;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one page adds to the output. It is made on a worker thread, so that JSON is too. */
record PageLines(
    String url, List<byte[]> lines, @Nullable String skipReason, List<String> warnings) {
  static PageLines of(Page page, Extraction extraction) {
    return new PageLines(
        page.url(),
        extraction.records().stream().map(Json::bytes).toList(),
        extraction.skipReason().orElse(null),
        page.warnings());
  }
}
