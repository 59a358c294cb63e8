package io.htmlrecords.crawl;

import com.google.common.base.Ascii;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.UrlPattern;
import io.htmlrecords.docsearch.internal.UrlRules;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Urls;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pages that a config covers. */
final class ConfigScope implements Scope {
  private final CrawlKeys keys;
  private final UrlRules rules;
  private final Set<String> ownServers = new HashSet<>();

  /** Takes the keys' rules separately, because scripted variables change them. */
  ConfigScope(CrawlKeys keys, UrlRules rules) {
    this.keys = keys;
    this.rules = rules;
    Stream.of(
            startUrls().stream(),
            keys.sitemaps().stream(),
            rules.stops().stream().map(UrlPattern::firstUrl))
        .flatMap(urls -> urls)
        .map(Links::normalize)
        .filter(Objects::nonNull)
        .forEach(url -> ownServers.add(server(url)));
  }

  private static String server(String url) {
    return Urls.origin(url).replaceFirst("^https?://", "");
  }

  @Override
  public List<String> startUrls() {
    return rules.starts().stream().map(start -> start.pattern().firstUrl()).distinct().toList();
  }

  @Override
  public boolean allowsHost(String url) {
    if (keys.allowedDomains().isEmpty()) {
      return ownServers.contains(server(url));
    }
    String host = Urls.host(url);
    return keys.allowedDomains().stream()
        .map(Ascii::toLowerCase)
        .anyMatch(d -> host.equals(d) || host.endsWith("." + d) || server(url).equals(d));
  }

  @Override
  public @Nullable String whyNotFollowed(String url) {
    return allowsHost(url) ? rules.whyOutOfScope(url) : "outside allowed_domains";
  }

  @Override
  public @Nullable String whyNotIndexed(String url) {
    return rules.whyNotIndexed(url);
  }

  @Override
  public @Nullable String whyNoRedirectTo(String url) {
    boolean isForced = rules.forcesSitemapPages() && rules.isWantedFromSitemap(url);
    return allowsHost(url) && (isForced || !keys.hasStrictRedirects()) ? null : whyNotFollowed(url);
  }

  @Override
  public @Nullable String whyNotFromSitemap(String url) {
    if (allowsHost(url) && !rules.isWantedFromSitemap(url)) {
      return rules.sitemapPatterns().isEmpty()
          ? "outside start_urls"
          : "outside sitemap_urls_regexs";
    }
    return allowsHost(url) && rules.forcesSitemapPages() ? null : whyNotFollowed(url);
  }

  @Override
  public boolean areAlike(String url, String other) {
    return facets(url).equals(facets(other));
  }

  private List<Object> facets(String url) {
    Map<String, String> variables = new HashMap<>(rules.variables(url, false));
    variables.remove(DocSearchFields.URL_WITHOUT_VARIABLES);
    return List.of(variables, rules.fields(url, false));
  }
}
