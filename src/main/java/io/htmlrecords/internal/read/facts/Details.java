package io.htmlrecords.internal.read.facts;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.JsonLd;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a post says of itself: its date, category and tags. */
public final class Details {
  private static final Pattern ISO_DATE =
      Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-/.年](\\d\\d?)[-/.月](\\d\\d?)(?!\\d)");
  private static final Pattern CATEGORY =
      Pattern.compile("(?i)(^|/)(categor(y|ies|ias?|ie)|kategorien?)(/|(\\.html)?/?#)[^/]");
  private static final Pattern TAG = Pattern.compile("(?i)(^|/)tags?(/|(\\.html)?/?#)[^/]");
  private static final Pattern POST_PATH =
      Pattern.compile(
          "(?i)/(posts?|blog|news)/(?!page/)[^/]|/(19|20)\\d\\d[-/.]\\d\\d[-/.].*\\p{L}");
  private static final Pattern SIDEBAR =
      Pattern.compile("(?i)sidebar|widget|related|recent|menu|cloud");
  private static final int MOST_TERMS = 20;

  /** How many boxes from the title a post's date may stand. */
  private static final int NEAR = 40;

  private Details() {}

  public static boolean isPost(Facts page, @Nullable Box title) {
    return !page.address().key().isEmpty()
        && (page.meta().first("article:published_time") != null
            || dateBeside(page, title) != null
            || POST_PATH.matcher(page.address().key()).find()
            || !Collections.disjoint(page.jsonLd().get().types(), Declared.STORIES));
  }

  private static @Nullable Box dateBeside(Facts page, @Nullable Box title) {
    return title == null || title.rank() == 0
        ? null
        : page
            .boxes()
            .subList(
                Math.max(0, title.index() - NEAR / 4),
                Math.min(page.boxes().size(), title.end() + NEAR))
            .stream()
            .filter(
                at ->
                    !title.holds(at)
                        && !at.isHidden()
                        && at.length() < 80
                        && (at.is("time")
                            || ((at.is(Hint.BYLINE)
                                    || (at.ownLength() > 0
                                        && at.length() < 24
                                        && !at.is("li")
                                        && !at.is("td")))
                                && Phrase.DATE.isIn(at.text())))
                        && !Phrase.UPDATED.is(at.block().length() < 80 ? at.block().text() : ""))
            .findFirst()
            .orElse(null);
  }

  /** The day on which it was published, as {@code 2024-05-03}, or null. */
  public static @Nullable String date(Facts page, @Nullable Box title) {
    JsonLd data = page.jsonLd().get();
    Box shown = dateBeside(page, title);
    Box time =
        shown == null ? null : requireNonNullElse(shown.find(at -> at.has("datetime")), shown);
    return Stream.of(
            page.meta().first("article:published_time", "date", "dc.date", "dcterms.created"),
            data.text(data.subject(Declared.ARTICLES), "datePublished"),
            time == null ? null : time.attribute("datetime"),
            time == null ? null : time.text(),
            page.address().path())
        .map(Details::dayIn)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String dayIn(@Nullable String text) {
    Matcher date = ISO_DATE.matcher(Strings.nullToEmpty(text));
    try {
      return date.find()
          ? LocalDate.of(
                  Integer.parseInt(date.group(1)),
                  Integer.parseInt(date.group(2)),
                  Integer.parseInt(date.group(3)))
              .toString()
          : null;
    } catch (DateTimeException noSuchDay) {
      return null;
    }
  }

  public static List<String> categories(Facts page, @Nullable Box title) {
    List<String> linked =
        linked(
            page,
            title,
            link ->
                link.attribute("rel").contains("category") || hasTarget(link, "ategor", CATEGORY));
    JsonLd data = page.jsonLd().get();
    return Stream.of(
            linked,
            page.meta().all("article:section"),
            data.texts(data.subject(Declared.ARTICLES), "articleSection"))
        .flatMap(List::stream)
        .toList();
  }

  public static List<String> tags(Facts page, @Nullable Box title) {
    List<String> declared = page.meta().all("article:tag");
    return !declared.isEmpty()
        ? declared
        : linked(
            page,
            title,
            link -> link.attribute("rel").equals("tag") || hasTarget(link, "tag", TAG));
  }

  /** The word spares most links the pattern. */
  private static boolean hasTarget(Box link, String word, Pattern pattern) {
    String href = link.attribute("href");
    return Ascii.toLowerCase(href).contains(word) && pattern.matcher(href).find();
  }

  /**
   * The first run of such links in the title's part of the page. A sidebar lists those of the whole
   * site.
   */
  private static List<String> linked(Facts page, @Nullable Box title, Predicate<Box> test) {
    Box post = title == null || title.rank() == 0 ? page.body() : title;
    Box article = post.closest(at -> at.is("article"));
    Predicate<Box> isApart =
        at ->
            at.isHidden()
                || (!at.holds(post)
                    && (((at.is("nav") || at.is("aside"))
                            && (article == null || !article.holds(at)))
                        || SIDEBAR.matcher(at.attribute("class")).find()));
    List<Box> links = new ArrayList<>();
    for (Box link :
        page.boxes().subList(Math.max(0, post.index() - NEAR + 1), page.boxes().size())) {
      if (link.is("a")
          && link.length() > 0
          && link.length() < 60
          && test.test(link)
          && link.closest(isApart) == null) {
        if (!links.isEmpty() && !links.get(0).block().parent().holds(link)) {
          break;
        }
        links.add(link);
      }
    }
    return links.size() > MOST_TERMS
        ? List.of()
        : links.stream()
            .map(link -> Words.strip(link.text(), "#, "))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
  }
}
