package io.htmlrecords.langchain4j;

import dev.langchain4j.data.document.BlankDocumentException;
import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.DocumentParser;
import io.htmlrecords.Page;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Reads a file as a document whose text is its HTML, in the encoding that it declares. Give it to
 * LangChain4j's loaders, whose own parsers read only UTF-8 or strip the markup.
 */
public final class HtmlParser implements DocumentParser {
  /** Makes a parser. */
  public HtmlParser() {}

  @Override
  public Document parse(InputStream in) {
    try {
      String html = Page.reader().read("", in).html();
      if (html.isBlank()) {
        throw new BlankDocumentException();
      }
      return Document.from(html);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
