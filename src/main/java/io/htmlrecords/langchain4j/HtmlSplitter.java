package io.htmlrecords.langchain4j;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.DocumentSplitter;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.segment.TextSegment;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Sections;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.emit.Chunk;
import io.htmlrecords.preset.DocsExtractor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Splits HTML at its headings. Each segment's metadata has {@code url}, {@code title}, {@code
 * headings}, {@code fingerprint} and a stable {@code uuid}. Immutable and thread-safe.
 */
public final class HtmlSplitter implements DocumentSplitter {
  private final Extractor extractor;
  private final Sections sections;

  private HtmlSplitter(Extractor extractor, Sections sections) {
    this.extractor = extractor;
    this.sections = sections;
  }

  /** Splits into Markdown, with the docs preset. */
  public static HtmlSplitter of(Sections sections) {
    return of(sections, DocsExtractor.builder().markdown(true));
  }

  /** Splits with your own preset, whose sections this sets. */
  public static HtmlSplitter of(Sections sections, DocsExtractor.Builder preset) {
    return new HtmlSplitter(preset.sections(sections).build(), sections);
  }

  /**
   * Takes a document whose text is HTML. Its URL is its {@code url}, or else its file's, and its
   * metadata is kept.
   */
  @Override
  public List<TextSegment> split(Document document) {
    return split(Page.of(urlOf(document), document.text()), document.metadata());
  }

  /** Splits a page, such as one of a folder or a crawl. */
  public List<TextSegment> split(Page page) {
    return split(page, new Metadata());
  }

  private List<TextSegment> split(Page page, Metadata inherited) {
    List<TextSegment> segments = new ArrayList<>();
    for (Chunk chunk : Chunk.of(extractor.extract(page), sections)) {
      Metadata metadata = inherited.copy().put("index", String.valueOf(segments.size()));
      chunk.metadata().forEach(metadata::put);
      segments.add(TextSegment.from(chunk.text(), metadata));
    }
    return segments;
  }

  /** IDs come from the URL, so documents without one must not share it. */
  private static String urlOf(Document document) {
    Map<String, Object> metadata = document.metadata().toMap();
    Object url = metadata.getOrDefault(Document.URL, metadata.get("source"));
    if (url != null) {
      return url.toString();
    }
    Object name = metadata.get(Document.FILE_NAME);
    return name == null
        ? "urn:html:" + new Digest().add(document.text()).take()
        : Path.of(
                metadata.getOrDefault(Document.ABSOLUTE_DIRECTORY_PATH, "").toString(),
                name.toString())
            .toUri()
            .toASCIIString();
  }
}
