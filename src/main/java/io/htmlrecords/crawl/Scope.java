package io.htmlrecords.crawl;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which URLs a crawl may request, and which of them it indexes. Thread-safe. */
interface Scope {
  /** Where the crawl begins. These are requested even if they only lead into the scope. */
  List<String> startUrls();

  /** Whether anything at all may be requested from this URL's server. */
  boolean allowsHost(String url);

  /** Why a link to the URL is not followed, or null if it is. */
  @Nullable String whyNotFollowed(String url);

  /** Why a fetched page is not indexed, or null if it is. */
  default @Nullable String whyNotIndexed(String url) {
    return whyNotFollowed(url);
  }

  /** Why a redirect to the URL is not followed, or null if it is. */
  default @Nullable String whyNoRedirectTo(String url) {
    return whyNotFollowed(url);
  }

  /** Why a sitemap's entry is not taken, or null if it is. */
  default @Nullable String whyNotFromSitemap(String url) {
    return whyNotFollowed(url);
  }

  /** Whether one page may stand for the other, which another version or language may not. */
  default boolean areAlike(String url, String other) {
    return true;
  }

  /** The path of the folder that is crawled. */
  default String folder() {
    return "/";
  }

  /** Learns where a start URL led. */
  default void started(String startUrl, String finalUrl) {}
}
