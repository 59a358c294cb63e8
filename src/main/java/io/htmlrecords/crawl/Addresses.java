package io.htmlrecords.crawl;

import io.htmlrecords.docsearch.internal.Move;
import io.htmlrecords.internal.Urls;
import org.jspecify.annotations.Nullable;

/**
 * Turns what pages and servers write into the URLs that a crawl works with.
 *
 * @param fragments which fragments name a page of their own
 */
record Addresses(Move toServer, boolean removesQueries, Fragments fragments) {
  enum Fragments {
    NONE,
    ROUTES,
    ALL
  }

  static Addresses of(Target target, CrawlSettings settings) {
    Fragments fragments = Fragments.NONE;
    if (settings.renderWait() != null && target.keys().usesAnchors()) {
      fragments = Fragments.ALL;
    } else if (settings.renderWait() != null && target.startUrl() != null) {
      fragments = Fragments.ROUTES;
    }
    return new Addresses(target.toServer(), target.keys().removesQueries(), fragments);
  }

  /** As {@link #exact}, for a link, which may lose its query. */
  @Nullable String ofLink(String written) {
    String url = exact(written);
    return url != null && removesQueries ? url.replaceFirst("^([^?#]*)\\?[^#]*", "$1") : url;
  }

  /** An absolute URL as the crawl names it, or null if it cannot be fetched. */
  @Nullable String exact(String written) {
    String url = Links.normalize(written);
    if (url == null) {
      return null;
    }
    // The production site may be a folder of the server, and then its own URLs stay.
    boolean isMoved = toServer.covers(url) && toServer.from().length() > toServer.to().length();
    return (isMoved ? url : toServer.reversed().apply(url)) + fragment(written);
  }

  private String fragment(String url) {
    int hash = url.indexOf('#');
    boolean namesPage =
        hash >= 0
            && (fragments == Fragments.ALL
                || (fragments == Fragments.ROUTES && Urls.isHashRoute(url)));
    // Docsify links to a heading with "?id=".
    return namesPage ? url.substring(hash).replaceFirst("\\?id=[^&]*$|^#$", "") : "";
  }

  /** The URL to ask the server for. */
  String onServer(String url) {
    return toServer.apply(url);
  }

  /** What all the spellings of a page share. */
  static String key(String url) {
    String bare = Urls.withoutFragment(url);
    String fragment = url.substring(bare.length()).replaceFirst("^#!?/?$|/$", "");
    return Links.comparable(Urls.pageKey(bare)) + fragment;
  }
}
