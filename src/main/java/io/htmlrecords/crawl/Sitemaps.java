package io.htmlrecords.crawl;

import crawlercommons.sitemaps.AbstractSiteMap;
import crawlercommons.sitemaps.SiteMap;
import crawlercommons.sitemaps.SiteMapIndex;
import crawlercommons.sitemaps.SiteMapParser;
import crawlercommons.sitemaps.SiteMapURL;
import crawlercommons.sitemaps.UnknownFormatException;
import crawlercommons.sitemaps.extension.Extension;
import crawlercommons.sitemaps.extension.ExtensionMetadata;
import crawlercommons.sitemaps.extension.LinkAttributes;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.parse.Decoded;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Offers the entries of a config's sitemaps to the frontier. */
final class Sitemaps {
  /** The sitemap protocol's own limit. */
  private static final int MOST_BYTES = 50 << 20;

  private static final int MOST_SITEMAPS = 1000;

  private final Fetcher fetcher;
  private final Addresses addresses;
  private final Scope scope;
  private final CrawlKeys keys;
  private final Frontier frontier;
  private final Crawler.Listener listener;
  private final Set<String> seen = new HashSet<>();
  private final Deque<String> waiting = new ArrayDeque<>();

  Sitemaps(
      Fetcher fetcher,
      Addresses addresses,
      Scope scope,
      CrawlKeys keys,
      Frontier frontier,
      CrawlSettings settings) {
    this.fetcher = fetcher;
    this.addresses = addresses;
    this.scope = scope;
    this.keys = keys;
    this.frontier = frontier;
    this.listener = settings.listener();
  }

  /** Reads them all, and returns the failures by URL. */
  Map<String, IOException> read() {
    Map<String, IOException> failures = new LinkedHashMap<>();
    keys.sitemaps().forEach(url -> addSitemap(url, true));
    for (int count = 0; !waiting.isEmpty(); count++) {
      String url = waiting.remove();
      if (count == MOST_SITEMAPS) {
        failures.put(url, new IOException("not read, since the limit is " + count + " sitemaps"));
        break;
      }
      try {
        read(url);
      } catch (Fetcher.SkippedException e) {
        frontier.skip(url, Problems.describe(e));
        listener.onWarning(url + ": " + Problems.describe(e));
      } catch (IOException e) {
        failures.put(url, e);
      }
    }
    return failures;
  }

  private void addSitemap(String written, boolean isInConfig) {
    String url = addresses.exact(written);
    if (url == null) {
      frontier.skipUnusable(written);
    } else if (!isInConfig && !scope.allowsHost(url)) {
      frontier.skip(url, "outside allowed_domains");
    } else if (seen.add(url)) {
      waiting.add(url);
    }
  }

  private void read(String url) throws IOException {
    Http.Reply reply =
        fetcher
            .fetch(
                url,
                MOST_BYTES,
                type -> true,
                to -> scope.allowsHost(to) ? null : "outside allowed_domains")
            .reply();
    if (reply.isGone()) {
      frontier.skip(url, "dead");
      listener.onWarning(url + ": HTTP " + reply.status());
      return;
    }
    if (!reply.isSuccess()) {
      throw new IOException("HTTP " + reply.status());
    }
    AbstractSiteMap parsed = parse(url, reply.body());
    if (parsed instanceof SiteMapIndex index) {
      index.getSitemaps().forEach(inner -> addSitemap(inner.getUrl().toString(), false));
      return;
    }
    for (SiteMapURL entry : ((SiteMap) parsed).getSiteMapUrls()) {
      addPage(entry.getUrl().toString(), url);
      ExtensionMetadata[] alternates = entry.getAttributesForExtension(Extension.LINKS);
      for (int i = 0; alternates != null && i < alternates.length; i++) {
        if (alternates[i] instanceof LinkAttributes link && link.getHref() != null) {
          addPage(link.getHref().toString(), url);
        }
      }
    }
  }

  private AbstractSiteMap parse(String url, byte[] body) throws IOException {
    byte[] bytes = Download.isGzip(body) ? Download.gunzip(body, MOST_BYTES) : body;
    SiteMapParser parser = new SiteMapParser(/* strict= */ false);
    parser.setAllowDocTypeDefinitions(false);
    if (keys.followsAlternateLinks()) {
      parser.enableExtension(Extension.LINKS);
    }
    // Naming the type keeps the parser from decompressing again, without a limit.
    boolean isList =
        Decoded.plain(Arrays.copyOf(bytes, 64)).text().stripLeading().startsWith("http");
    try {
      return parser.parseSiteMap(
          isList ? "text/plain" : "text/xml", bytes, URI.create(url).toURL());
    } catch (UnknownFormatException e) {
      throw new IOException("is not a sitemap, or has a document type, which is never read", e);
    }
  }

  private void addPage(String written, String sitemap) {
    String url = addresses.ofLink(written);
    if (url == null) {
      frontier.skipUnusable(written);
    } else {
      frontier.offer(new Frontier.Request(url, sitemap, 0, false, false), scope::whyNotFromSitemap);
    }
  }
}
