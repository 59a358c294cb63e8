package io.htmlrecords.internal.read;

import com.google.common.base.Strings;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.selector.CssQuery;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What the rules may ask about one page. */
record Evidence(
    Document document,
    String url,
    PageMeta meta,
    Generator profile,
    Names names,
    Measures measures) {
  /** The letters of the page's {@code title} element. */
  String titleLetters() {
    return Words.letters(Strings.nullToEmpty(meta.title()));
  }

  boolean matches(Generator.Part part, Element element) {
    CssQuery query = profile.union(part);
    return query != null && query.matches(document, element);
  }
}
