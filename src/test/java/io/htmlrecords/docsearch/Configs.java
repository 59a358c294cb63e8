package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.format.RecordFormat;
import java.util.List;

/** Builds configs from JSON fragments that are written with single quotes. */
final class Configs {
  static final String SITE = "https://d.example/";

  private Configs() {}

  static DocSearchConfig config(String keys) {
    ObjectNode config =
        (ObjectNode)
            json(
                """
                {'index_name': 'docs', 'start_urls': ['https://d.example/'],
                 'selectors': {'lvl0': 'h1', 'lvl1': 'h2', 'text': 'p, li'}}""");
    return DocSearchConfig.parse(config.setAll((ObjectNode) json("{" + keys + "}")).toString());
  }

  static List<ObjectNode> clean(String keys, String html) {
    return RecordFormat.DOCSEARCH.toJson(config(keys).extractor().extract(Page.of(SITE, html)));
  }

  static List<ObjectNode> likeScraper(String keys, String html) {
    Extractor extractor = config(keys).extractorLikeScraper();
    return RecordFormat.DOCSEARCH.withoutLimit().toJson(extractor.extract(Page.of(SITE, html)));
  }

  /** Each record's value at a JSON pointer, as text. */
  static List<String> at(String pointer, List<ObjectNode> records) {
    return records.stream()
        .map(record -> record.at(pointer))
        .map(value -> value.isContainerNode() ? value.toString() : value.asText())
        .toList();
  }
}
