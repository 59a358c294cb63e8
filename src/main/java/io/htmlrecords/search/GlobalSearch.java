package io.htmlrecords.search;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import io.htmlrecords.index.Hit;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.index.SearchResult;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Searches several sites at once, on either back end. Immutable and thread-safe; the {@code with}
 * methods are cheap enough to call for each query.
 */
public final class GlobalSearch {
  // Each score outweighs all those below it together.
  private static final int CURRENT = 8;
  private static final int PATH = 4;
  private static final int FRAMEWORK = 2;
  private static final int SDK = 1;

  private final List<Site> sites;
  private final boolean searchAllIndexes;
  private final String path;
  private final String platform;

  private GlobalSearch(List<Site> sites, boolean searchAllIndexes, String path, String platform) {
    this.sites = sites;
    this.searchAllIndexes = searchAllIndexes;
    this.path = path;
    this.platform = platform;
  }

  /** A search whose results come in the order of these sites. */
  public static GlobalSearch of(List<Site> sites) {
    checkArgument(!sites.isEmpty(), "A search needs at least one site");
    return new GlobalSearch(List.copyOf(sites), false, "", "");
  }

  /** This search over every site, or, as by default, over the first alone. The name is Sentry's. */
  public GlobalSearch withSearchAllIndexes(boolean enabled) {
    return new GlobalSearch(sites, enabled, path, platform);
  }

  /** This search from a place such as {@code /guides/}, for sites with a path bias. */
  public GlobalSearch withPath(String path) {
    return new GlobalSearch(sites, searchAllIndexes, requireNonNull(path, "path"), platform);
  }

  /** This search from a platform such as {@code acme.javascript.react}. */
  public GlobalSearch withPlatform(String slug) {
    return new GlobalSearch(sites, searchAllIndexes, path, requireNonNull(slug, "slug"));
  }

  /**
   * The hits of each site that was searched. The query's limit holds for each index. A blank query
   * searches no site.
   */
  public List<SiteHits> search(SearchQuery query) throws IOException {
    if (query.text().isBlank()) {
      return List.of();
    }
    List<Site> searched = searchAllIndexes ? sites : sites.subList(0, 1);
    List<SearchIndex> indexes = new ArrayList<>();
    List<SearchQuery> queries = new ArrayList<>();
    for (Site site : searched) {
      indexes.addAll(site.indexes);
      queries.addAll(Collections.nCopies(site.indexes.size(), biased(query, site)));
    }
    Iterator<SearchResult> results = SearchIndex.searchAll(indexes, queries).iterator();
    List<SiteHits> bySite = new ArrayList<>();
    for (Site site : searched) {
      // During a migration, two indexes hold the same sections.
      Map<String, SiteHit> byUrl = new LinkedHashMap<>();
      for (int i = 0; i < site.indexes.size(); i++) {
        for (Hit hit : results.next().hits()) {
          byUrl.putIfAbsent(
              hit.url().isEmpty() ? hit.objectID() : hit.url(), new SiteHit(site.slug, hit));
        }
      }
      bySite.add(new SiteHits(site.slug, site.name, List.copyOf(byUrl.values())));
    }
    return List.copyOf(bySite);
  }

  private SearchQuery biased(SearchQuery query, Site site) {
    SearchQuery biased = query;
    List<String> segments = Urls.segments(path);
    if (site.pathBias && !segments.isEmpty()) {
      biased = biased.withPreference("pathSegments", segments.get(segments.size() - 1), PATH);
    }
    if (site.platformBias && !platform.isEmpty()) {
      biased = biased.withPreference("framework", platform, FRAMEWORK);
      // A record has one SDK, and it may be the slug or any of its parents.
      for (int end = platform.length(); end > 0; end = platform.lastIndexOf('.', end - 1)) {
        biased = biased.withPreference("sdk", platform.substring(0, end), SDK);
      }
    }
    if (site.legacyBias) {
      // Algolia documents the first spelling of false; Sentry's library sends the second.
      biased =
          biased.withPreference("legacy", "false", CURRENT).withPreference("legacy", "0", CURRENT);
    }
    return biased;
  }
}
