package io.htmlrecords;

import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Verdict;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jsoup.nodes.Document;

/**
 * Turns pages into records. This library's extractors are immutable, thread-safe and serializable,
 * and keep nothing of a page afterwards.
 */
@FunctionalInterface
public interface Extractor extends Serializable {
  /** The page's records, in document order. */
  List<Record> extract(Page page);

  /**
   * The records of HTML text, not of a file of that name. It has no URL: each {@code url} is empty
   * or a bare fragment.
   */
  default List<Record> extract(String html) {
    return extract(Page.of("", html));
  }

  /** The records of a document, which is left unchanged. Its location is the URL. */
  default List<Record> extract(Document document) {
    return extract(Page.of(document.location(), document));
  }

  /**
   * The records of a file of at most 64 MB. Its path, as given, is the URL. {@link Page#reader()}
   * offers another URL, limit or charset.
   */
  default List<Record> extract(Path file) throws IOException {
    StringJoiner url = new StringJoiner("/", file.isAbsolute() ? "/" : "", "");
    file.normalize().forEach(name -> url.add(Urls.encodeComponent(name.toString())));
    return extract(Page.reader().read(url.toString(), file));
  }

  /** The page's records, along with how they came about. */
  default Extraction inspect(Page page) {
    return Extraction.of(extract(page));
  }

  /**
   * What was taken as the page's content, title and section, what was left out, and by which rules.
   * Text that a selector merely does not match is not listed. Extraction does none of this work.
   */
  default List<Decision> explain(Page page) {
    return inspect(page)
        .skipReason()
        .map(reason -> List.of(new Decision(Verdict.SKIPPED, reason, "", "")))
        .orElse(List.of());
  }
}
