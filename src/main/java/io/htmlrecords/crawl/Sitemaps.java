package io.htmlrecords.crawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.parse.Decoded;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Offers the entries of sitemaps to the frontier. */
final class Sitemaps {
  /** The sitemap protocol's own limit. */
  private static final int MOST_BYTES = 50 << 20;

  private static final int MOST_SITEMAPS = 1000;
  private static final Pattern NOT_ABSOLUTE =
      Pattern.compile("<loc>(?!\\s*(?i:https?)://)([^<]*)</loc>");

  private final Fetcher fetcher;
  private final Addresses addresses;
  private final Scope scope;
  private final CrawlKeys keys;
  private final Frontier frontier;
  private final CrawlSettings settings;
  private final Function<String, @Nullable String> whyNotByPath;

  /** Whether the sitemap is only guessed at, so that its absence is no news. */
  private boolean isGuess;

  private final Set<String> seen = new HashSet<>();
  private final Deque<String> waiting = new ArrayDeque<>();

  Sitemaps(
      Fetcher fetcher,
      Addresses addresses,
      Scope scope,
      CrawlKeys keys,
      Frontier frontier,
      CrawlSettings settings,
      Function<String, @Nullable String> whyNotByPath) {
    this.whyNotByPath = whyNotByPath;
    this.fetcher = fetcher;
    this.addresses = addresses;
    this.scope = scope;
    this.keys = keys;
    this.frontier = frontier;
    this.settings = settings;
  }

  /** Reads the sitemaps that robots.txt names, or else the usual one. Nothing fails by them. */
  void discover(String startUrl) {
    List<String> named;
    try {
      named =
          settings.obeysRobots()
              ? fetcher.robots(Urls.origin(addresses.onServer(startUrl))).getSitemaps()
              : List.of();
    } catch (IOException reportedForThePages) {
      return;
    }
    isGuess = named.isEmpty();
    (isGuess ? List.of(Urls.origin(startUrl) + scope.folder() + "sitemap.xml") : named)
        .forEach(url -> addSitemap(url, false));
    read(List.of())
        .forEach((url, failure) -> leaveOut(url, "broken sitemap", Problems.describe(failure)));
  }

  private void leaveOut(String url, String reason, String details) {
    if (!isGuess) {
      frontier.skip(url, reason);
      settings.listener().onWarning(url + ": " + details);
    }
  }

  /** Reads them all, and returns the failures by URL. */
  Map<String, IOException> read(List<String> configured) {
    Map<String, IOException> failures = new LinkedHashMap<>();
    configured.forEach(url -> addSitemap(url, true));
    for (int count = 0; !waiting.isEmpty(); count++) {
      String url = waiting.remove();
      if (count == MOST_SITEMAPS) {
        failures.put(url, new IOException("not read, since the limit is " + count + " sitemaps"));
        break;
      }
      try {
        read(url);
      } catch (Fetcher.SkippedException e) {
        leaveOut(url, Problems.describe(e), Problems.describe(e));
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
      leaveOut(url, "dead", "HTTP " + reply.status());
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
    byte[] bytes =
        withAbsoluteEntries(url, Download.isGzip(body) ? Download.gunzip(body, MOST_BYTES) : body);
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

  /**
   * The parser passes over an entry that is no URL. A path is resolved, and anything else is
   * reported.
   */
  private byte[] withAbsoluteEntries(String url, byte[] xml) {
    return NOT_ABSOLUTE
        .matcher(new String(xml, ISO_8859_1))
        .replaceAll(
            entry -> {
              String written = entry.group(1).strip();
              if (!written.startsWith("/")) {
                frontier.skip(written, "bad sitemap entry");
                settings
                    .listener()
                    .onWarning(url + ": the entry \"" + Words.clip(written, 100) + "\" is no URL");
              }
              return Matcher.quoteReplacement(
                  written.startsWith("/")
                      ? "<loc>" + Urls.resolve(url, written) + "</loc>"
                      : entry.group());
            })
        .getBytes(ISO_8859_1);
  }

  private void addPage(String written, String sitemap) {
    String url = addresses.ofLink(written);
    if (url == null) {
      frontier.skipUnusable(written);
    } else {
      frontier.offer(
          new Frontier.Request(url, sitemap, 0, false, false),
          page ->
              Optional.ofNullable(scope.whyNotFromSitemap(page)).orElse(whyNotByPath.apply(page)));
    }
  }
}
