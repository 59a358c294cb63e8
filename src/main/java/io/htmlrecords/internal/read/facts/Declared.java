package io.htmlrecords.internal.read.facts;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.JsonLd;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.text.Tags;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** What a page says of itself, in JSON-LD, microdata and social tags. */
public final class Declared {
  public static final ImmutableSet<String> THREADS = Words.setOf("discussionforumposting qapage");

  /** The articles that are never a manual's. */
  public static final ImmutableSet<String> STORIES =
      Words.setOf(
          "newsarticle blogposting liveblogposting analysisnewsarticle opinionnewsarticle reportagenewsarticle reviewnewsarticle");

  public static final ImmutableSet<String> ARTICLES =
      ImmutableSet.<String>builder()
          .addAll(STORIES)
          .add("article", "report", "techarticle", "scholarlyarticle")
          .build();
  public static final ImmutableSet<String> PRODUCTS =
      Words.setOf(
          "product dietarysupplement drug individualproduct productcollection productgroup productmodel someproducts vehicle");
  private static final int OPENING_ELEMENTS = 400;
  private static final Pattern POST_ID = Pattern.compile("(post|comment|message|entry|p)[-_]?\\d+");

  private final PageMeta meta;
  private final Set<String> types = new HashSet<>();
  private final boolean isForSharing;
  private boolean isDated;

  public Declared(Facts page) {
    meta = page.meta();
    types.addAll(page.jsonLd().get().types());
    isForSharing =
        !types.isEmpty()
            || meta.first(
                    "google-site-verification",
                    "facebook-domain-verification",
                    "fb:app_id",
                    "theme-color")
                != null
            || meta.first(
                    "og:type",
                    "og:title",
                    "og:image",
                    "og:description",
                    "og:site_name",
                    "twitter:card",
                    "twitter:site")
                != null;
    isDated = meta.first("article:published_time") != null;
    int products = 0;
    for (Box box :
        Iterables.limit(page.boxes(), isForSharing ? Integer.MAX_VALUE : OPENING_ELEMENTS)) {
      Element at = box.element();
      String type = JsonLd.simpleName(Tags.attribute(at, "itemtype"));
      products += PRODUCTS.contains(type) ? 1 : 0;
      types.add(PRODUCTS.contains(type) ? "" : type);
      isDated |=
          at.nameIs("time")
              || Tags.attribute(at, "class").contains("byline")
              || (at.hasAttr("class") && at.hasAttr("id") && POST_ID.matcher(at.id()).matches());
    }
    types.add(products == 1 ? "product" : "");
  }

  public boolean hasAny(Set<String> wanted) {
    return !Collections.disjoint(types, wanted);
  }

  public boolean isOpenGraph(String type) {
    return Ascii.toLowerCase(Strings.nullToEmpty(meta.first("og:type")))
        .replace("og:", "")
        .equals(type);
  }

  public boolean isProduct() {
    return hasAny(PRODUCTS) || isOpenGraph("product");
  }

  /** Whether it has the tags that search engines and social sites read. */
  public boolean isForSharing() {
    return isForSharing;
  }

  /** Whether it has a date, a byline or a numbered post. */
  public boolean isDated() {
    return isDated;
  }
}
