package io.htmlrecords.format;

import com.google.common.base.Ascii;
import io.htmlrecords.Record;

/** The JSON layouts. */
enum Shape {
  RECORDS,
  HTML_EXTRACTOR,
  HTML_EXTRACTOR_JS,
  DOCSEARCH,
  DOCSEARCH_V3,
  TYPESENSE,
  MEILISEARCH,
  SENTRY;

  String label() {
    return Ascii.toLowerCase(name()).replace('_', '-');
  }

  /**
   * A value that Jackson writes as the record's JSON.
   *
   * @param positions one more than the last position on the record's page
   */
  Object write(Record record, int positions) {
    return switch (this) {
      case RECORDS -> record;
      case HTML_EXTRACTOR -> PlainShapes.htmlExtractor(record, "custom_ranking");
      case HTML_EXTRACTOR_JS -> PlainShapes.htmlExtractor(record, "customRanking");
      case DOCSEARCH -> new DocSearchShapes(record).scraper();
      case DOCSEARCH_V3 -> new DocSearchShapes(record).v3();
      case TYPESENSE -> new DocSearchShapes(record).typesense(positions);
      case MEILISEARCH -> new DocSearchShapes(record).meilisearch();
      case SENTRY -> PlainShapes.sentry(record);
    };
  }
}
