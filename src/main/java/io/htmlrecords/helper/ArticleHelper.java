package io.htmlrecords.helper;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.JsonLd;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.parse.Shown;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.chrome.Chrome;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Declared;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.site.SiteModel;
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
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Reads a page that is marked as an article, or is plainly one. */
public final class ArticleHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final PageReader READER =
      new PageReader(List.of(), Set.of(), "", SiteModel.UNKNOWN);

  private static final int SHORTEST_STORY = 100;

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
    Document document = Shown.tree(page.document(), false);
    PageMeta meta = PageMeta.anywhere(document);
    JsonLd data = new JsonLd(document, warnings);
    JsonNode article = data.subject(Declared.ARTICLES);
    boolean isOpenGraphArticle =
        Ascii.equalsIgnoreCase(Strings.nullToEmpty(meta.first("og:type")), "article");
    Reading.Content content = (Reading.Content) READER.read(document, page.url());
    String body = bodyCopy(content);
    if (article.isMissingNode() && !isOpenGraphArticle && content.kind() != Kind.ARTICLE) {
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
    values.put(
        "content",
        firstOf(
            body.length() < SHORTEST_STORY ? markedBody(document) : null,
            Strings.emptyToNull(body),
            data.text(article, "articleBody"),
            ""));
    return Optional.of(new Article(values));
  }

  private static @Nullable String firstOf(@Nullable String... texts) {
    return Arrays.stream(texts).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** A few words are too few to find by their prose, so the page's own markup is asked. */
  private static @Nullable String markedBody(Document document) {
    return Stream.of("[itemprop=articleBody]", "article")
        .flatMap(
            css ->
                Dom.outermost(document.select(css)).stream()
                    .map(
                        body ->
                            new VisibleText()
                                .read(
                                    body,
                                    at ->
                                        at.normalName().matches("nav|aside|footer|button")
                                            || Visibility.hides(at)))
                    .max(Comparator.comparingInt(String::length))
                    .stream())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse(null);
  }

  private static String bodyCopy(Reading.Content content) {
    try {
      Facts page = content.evidence().facts();
      Predicate<Box> isLeftOut =
          box ->
              box == content.titleBox() || content.chrome().drops(box) || isCaption(box, content);
      return content.bodies().stream()
          .map(body -> page.textOf(body, isLeftOut))
          .collect(Collectors.joining(" "))
          .strip();
    } finally {
      content.close();
    }
  }

  /** A picture's caption is worth finding, but is no part of the body. */
  private static boolean isCaption(Box box, Reading.Content content) {
    Chrome.Ruling ruling = content.chrome().rulingOn(box);
    return ruling != null
        && (box.is("figcaption") || box.is(Hint.CAPTION))
        && box.closest(at -> at.images() > 0) != null
        && 2 * box.length() < content.bodies().get(0).length();
  }
}
