package io.htmlrecords.helper;

import io.htmlrecords.Page;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.parse.Shown;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.VisibleText;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** The visible text of chosen parts of a page. */
final class PageText {
  private PageText() {}

  /** Checks a selector now, so that a bad one fails before any page is read. */
  static String checked(String css) {
    CssQuery.compile(css);
    return css;
  }

  /** The text of each match, once, on lines of its own. */
  static String of(Document document, String css) {
    return Dom.outermost(CssQuery.compile(css).elements(Shown.tree(document, false))).stream()
        .map(VisibleText::of)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  static @Nullable String link(Page page, @Nullable String written) {
    return written == null ? null : Urls.resolve(page.url(), written);
  }
}
