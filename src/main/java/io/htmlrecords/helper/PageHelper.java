package io.htmlrecords.helper;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.VisibleText;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Makes one result from a page of any kind. */
public final class PageHelper implements Serializable {
  private static final long serialVersionUID = 1L;

  private final @Nullable String title;
  private final String content;

  private PageHelper(@Nullable String title, String content) {
    this.title = title;
    this.content = content;
  }

  /** A helper that takes the {@code title} element and all of {@code body}. */
  public static PageHelper create() {
    return new PageHelper(null, "body");
  }

  /** This helper with the first match of this CSS as the title. */
  public PageHelper withTitle(String css) {
    return new PageHelper(PageText.checked(css), content);
  }

  /** This helper with the matches of this CSS as the content. */
  public PageHelper withContent(String css) {
    return new PageHelper(title, PageText.checked(css));
  }

  /** The page's summary. */
  public PageSummary extract(Page page) {
    Document document = page.document();
    PageMeta meta = PageMeta.anywhere(document);
    String path = Urls.path(page.url());
    path = path.startsWith("/") ? path : "/" + path;
    List<String> keywords = Words.splitOnCommas(Strings.nullToEmpty(meta.first("keywords")));
    List<String> headers =
        document.stream()
            .filter(at -> at.nameIs("h1") || at.nameIs("h2"))
            .map(VisibleText::of)
            .filter(h -> !h.isEmpty())
            .toList();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("objectID", page.url());
    values.put("url", page.url());
    values.put("hostname", Urls.host(page.url()));
    values.put("path", path);
    values.put("depth", CharMatcher.is('/').countIn(path));
    values.put("fileType", "html");
    values.put("contentLength", page.sizeInBytes());
    Element chosen = title == null ? meta.titleElement() : CssQuery.compile(title).first(document);
    values.put("title", chosen == null ? null : Strings.emptyToNull(VisibleText.of(chosen)));
    values.put("description", meta.first("description"));
    values.put("keywords", keywords.isEmpty() ? null : keywords);
    values.put("image", PageText.link(page, meta.first("og:image")));
    values.put("headers", headers.isEmpty() ? null : headers);
    values.put("content", PageText.of(document, content));
    return new PageSummary(values);
  }
}
