package io.htmlrecords.docsearch.internal;

import com.google.common.base.Strings;
import io.htmlrecords.internal.DocSearchFields;
import io.htmlrecords.internal.Urls;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Which URLs a config covers, and what it says about each. */
public record UrlRules(
    List<StartUrl> starts,
    List<UrlPattern> stops,
    boolean scrapesStartPages,
    List<UrlPattern> sitemapPatterns,
    boolean forcesSitemapPages)
    implements Serializable {

  public static final UrlRules NONE = new UrlRules(List.of(), List.of(), true, List.of(), false);

  public static UrlRules read(ConfigNode config) {
    return new UrlRules(
        config.get("start_urls").itemsOrOne().stream()
            .flatMap(entry -> StartUrl.read(entry).stream())
            .toList(),
        UrlPattern.compileAll(config.get("stop_urls").items()),
        config.get("scrape_start_urls").looseFlag(config.get("scrap_start_urls").looseFlag(true)),
        UrlPattern.compileAll(config.get("sitemap_urls_regexs").itemsOrOne()),
        config.get("force_sitemap_urls_crawling").looseFlag(false));
  }

  public UrlRules withStarts(List<StartUrl> resolved) {
    return new UrlRules(resolved, stops, scrapesStartPages, sitemapPatterns, forcesSitemapPages);
  }

  /** The deepest folder that holds all the start URLs on the first one's host, or null. */
  public @Nullable String commonFolder() {
    List<String> urls =
        starts.stream()
            .map(start -> start.pattern().firstUrl())
            .filter(url -> !Urls.origin(url).isEmpty())
            .toList();
    if (urls.isEmpty()) {
      return null;
    }
    String origin = Urls.origin(urls.get(0));
    String shared =
        urls.stream()
            .filter(url -> Urls.origin(url).equals(origin))
            .map(Urls::path)
            .map(path -> path.matches(".*\\.[a-zA-Z]+|.*/") ? path : path + "/")
            .reduce(Strings::commonPrefix)
            .orElseThrow();
    return origin + shared.substring(0, shared.lastIndexOf('/') + 1);
  }

  /** Why a link to this URL is not followed, or null if it is. */
  public @Nullable String whyOutOfScope(String url) {
    if (!starts.isEmpty() && !matchesStart(url)) {
      return "outside start_urls";
    }
    return whyStopped(url);
  }

  private @Nullable String whyStopped(String url) {
    return stops.stream().anyMatch(stop -> stop.isIn(url)) ? "in stop_urls" : null;
  }

  /** Whether a sitemap's entry is taken up. */
  public boolean isWantedFromSitemap(String url) {
    return sitemapPatterns.isEmpty()
        ? starts.isEmpty() || matchesStart(url)
        : sitemapPatterns.stream().anyMatch(pattern -> pattern.isIn(url));
  }

  /** Why the page at this URL gives no records, or null if it does. */
  public @Nullable String whyNotIndexed(String url) {
    if (Urls.origin(url).isEmpty()) {
      // A bare path does not say where on the site it is.
      return url.isEmpty() ? null : whyStopped(url);
    }
    if (forcesSitemapPages && isWantedFromSitemap(url)) {
      return null;
    }
    String reason = whyOutOfScope(url);
    return reason == null && !scrapesStartPages && isStartPage(url) ? "start page" : reason;
  }

  private boolean matchesStart(String url) {
    return starts.stream().anyMatch(start -> start.find(url, false) != null);
  }

  private boolean isStartPage(String url) {
    String key = Urls.pageKey(url);
    return starts.stream()
        .map(StartUrl::pattern)
        .anyMatch(start -> start.isPlain() && Urls.pageKey(start.firstUrl()).equals(key));
  }

  /** The name of the page's selector set. {@code exact} tells http from https. */
  public String selectorsKey(String url, boolean exact) {
    return starts.stream()
        .filter(start -> start.find(url, exact) != null)
        .map(StartUrl::selectorsKey)
        .findFirst()
        .orElse("default");
  }

  /** The tags, page rank and extra attributes of the first pattern that begins the URL. */
  public Map<String, @Nullable Object> fields(String url, boolean exact) {
    for (StartUrl start : starts) {
      Matcher match = start.find(url, exact);
      if (match != null && match.start() == 0) {
        return start.fields();
      }
    }
    return Map.of();
  }

  /** The values of the URL's variables, and the URL without them. */
  public Map<String, String> variables(String url, boolean exact) {
    Map<String, String> variables = new LinkedHashMap<>();
    String rest = url;
    for (StartUrl start : starts) {
      boolean hasVariables = !start.values().isEmpty() || !start.scripted().isEmpty();
      Matcher match = hasVariables ? start.find(rest, exact) : null;
      if (match != null) {
        for (Map.Entry<String, String> value : start.valuesIn(match, rest).entrySet()) {
          variables.put(value.getKey(), value.getValue());
          rest = rest.replace(value.getValue(), "");
        }
      }
    }
    if (!rest.equals(url)) {
      variables.put(DocSearchFields.URL_WITHOUT_VARIABLES, rest);
    }
    return variables;
  }
}
