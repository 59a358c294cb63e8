package io.htmlrecords.helper;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.JsonLd;
import io.htmlrecords.internal.read.PageMeta;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads a page that JSON-LD or {@code og:type} marks as an article. */
public final class ArticleHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ImmutableSet<String> TYPES =
      Words.setOf(
          """
          Article NewsArticle Report BlogPosting TechArticle ScholarlyArticle LiveBlogPosting
          AnalysisNewsArticle OpinionNewsArticle ReportageNewsArticle ReviewNewsArticle""");
  private static final ImmutableList<String> BODIES =
      ImmutableList.of("[itemprop=articleBody]", "article", "main, [role=main]", "body");
  private static final ImmutableSet<String> NOT_BODY_COPY = Words.setOf("nav aside footer button");

  private ArticleHelper() {}

  /** The helper. */
  public static ArticleHelper create() {
    return new ArticleHelper();
  }

  /** The page's article, or nothing for a page of another kind. Broken scripts are passed over. */
  public Optional<Article> extract(Page page) {
    return extract(page, warning -> {});
  }

  /** As {@link #extract(Page)}, with a warning for each broken script. */
  public Optional<Article> extract(Page page, Consumer<String> warnings) {
    Document document = page.document();
    PageMeta meta = PageMeta.anywhere(document);
    JsonLd data = new JsonLd(document, warnings);
    JsonNode article = data.subject(TYPES);
    boolean isOpenGraphArticle =
        Ascii.equalsIgnoreCase(Strings.nullToEmpty(meta.first("og:type")), "article");
    if (article.isMissingNode() && !isOpenGraphArticle) {
      return Optional.empty();
    }
    String url = Urls.withoutQueryOrFragment(page.url());
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    values.put("objectID", url);
    values.put("url", url);
    values.put("lang", meta.lang());
    values.put(
        "headline",
        firstOf(
            meta.first("og:title", "twitter:title"),
            meta.title(),
            VisibleText.ofFirstH1(document),
            data.text(article, "headline")));
    values.put(
        "description",
        firstOf(
            meta.first("description", "og:description", "twitter:description"),
            data.text(article, "description")));
    values.put(
        "keywords",
        data.texts(article, "keywords").stream()
            .flatMap(keywords -> Words.splitOnCommas(keywords).stream())
            .distinct()
            .toList());
    values.put("tags", meta.all("article:tag"));
    String image = firstOf(meta.first("og:image", "twitter:image"), data.url(article, "image"));
    values.put("image", PageText.link(page, image));
    List<String> authors = data.texts(article, "author");
    values.put("authors", authors.isEmpty() ? null : authors);
    values.put(
        "datePublished",
        firstOf(data.text(article, "datePublished"), meta.first("article:published_time")));
    values.put(
        "dateModified",
        firstOf(data.text(article, "dateModified"), meta.first("article:modified_time")));
    values.put(
        "category", firstOf(data.text(article, "category"), data.text(article, "articleSection")));
    values.put("content", firstOf(bodyCopy(document), data.text(article, "articleBody"), ""));
    return Optional.of(new Article(values));
  }

  private static @Nullable String firstOf(@Nullable String... texts) {
    return Arrays.stream(texts).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** Teasers and comments are {@code article}s too, so the longest one counts. */
  private static @Nullable String bodyCopy(Document document) {
    Predicate<Element> hidden = e -> NOT_BODY_COPY.contains(e.normalName()) || Visibility.hides(e);
    return BODIES.stream()
        .flatMap(
            query ->
                Dom.outermost(CssQuery.compile(query).elements(document)).stream()
                    .map(body -> new VisibleText().read(body, hidden))
                    .max(Comparator.comparingInt(String::length))
                    .stream())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(null);
  }
}
