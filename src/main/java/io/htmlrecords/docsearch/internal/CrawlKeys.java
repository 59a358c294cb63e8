package io.htmlrecords.docsearch.internal;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.internal.Urls;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The keys of a config that say how its site is fetched. */
public record CrawlKeys(
    UrlRules urls,
    List<String> allowedDomains,
    List<String> sitemaps,
    boolean followsAlternateLinks,
    boolean removesQueries,
    boolean hasStrictRedirects,
    @Nullable String userAgent,
    boolean rendersJavaScript,
    int renderWaitSeconds,
    boolean usesAnchors,
    int mostRecords) {

  private static final int DEFAULT_MOST_RECORDS = 6_000_000;

  /** The folder of the start URLs, else the first sitemap's site, else null. */
  public @Nullable String home() {
    String folder = urls.commonFolder();
    return folder != null || sitemaps.isEmpty() ? folder : Urls.origin(sitemaps.get(0)) + "/";
  }

  /** For a config that is known to be valid. */
  public static CrawlKeys of(JsonNode config) {
    return read(ConfigNode.root(config));
  }

  public static CrawlKeys read(ConfigNode config) {
    UrlRules urls = UrlRules.read(config);
    List<String> sitemaps = config.get("sitemap_urls").texts();
    if (sitemaps.isEmpty() && !urls.sitemapPatterns().isEmpty()) {
      config.get("sitemap_urls_regexs").error("needs sitemap_urls");
    }
    if (sitemaps.isEmpty() && urls.forcesSitemapPages()) {
      config.get("force_sitemap_urls_crawling").error("needs sitemap_urls");
    }
    return new CrawlKeys(
        urls,
        config.get("allowed_domains").texts(),
        sitemaps,
        config.get("sitemap_alternate_links").flag(false),
        config.get("remove_get_params").looseFlag(false),
        config.get("strict_redirect").looseFlag(true),
        config.get("user_agent").text(),
        config.get("js_render").flag(false),
        config.get("js_wait").count(0),
        config.get("use_anchors").flag(false),
        config.get("nb_hits_max").count(DEFAULT_MOST_RECORDS));
  }
}
