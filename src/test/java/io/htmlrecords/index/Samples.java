package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Page;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Records and indexes for tests. */
public final class Samples {
  private Samples() {}

  /** Records 0 to count - 1, each a section of its own whose text is the word. */
  public static List<ObjectNode> numbered(int count, String word) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                (ObjectNode)
                    json("{'objectID': '%d', 'url': '/%d', 'text': '%s'}".formatted(i, i, word)))
        .toList();
  }

  /** The records of pages that are given as URL and HTML in turn. */
  public static List<ObjectNode> pages(RecordFormat format, String... urlsAndHtml) {
    List<ObjectNode> records = new ArrayList<>();
    for (int i = 0; i < urlsAndHtml.length; i += 2) {
      records.addAll(
          format.toJson(
              DocsExtractor.create().extract(Page.of(urlsAndHtml[i], urlsAndHtml[i + 1]))));
    }
    return records;
  }

  public static SearchIndex local(Path folder, String... urlsAndHtml) throws IOException {
    SearchIndex index = SearchIndex.local(folder);
    index.publish(Publication.builder(pages(RecordFormat.RECORDS, urlsAndHtml)).build());
    return index;
  }
}
