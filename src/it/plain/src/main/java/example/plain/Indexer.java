package example.plain;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;

/** Extracts and serializes records, with html-records as the only dependency. */
public final class Indexer {
  private static final Extractor DOCS = DocsExtractor.create();

  private Indexer() {}

  public static List<Record> records(String path, String html) {
    return DOCS.extract(Page.of("https://docs.example" + path, html));
  }

  public static String json(List<Record> records) throws JsonProcessingException {
    return new ObjectMapper().writeValueAsString(records);
  }
}
