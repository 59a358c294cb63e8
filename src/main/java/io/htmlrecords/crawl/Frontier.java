package io.htmlrecords.crawl;

import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The URLs that wait to be requested, breadth first, and the limits on them. */
final class Frontier {
  /**
   * One URL to request.
   *
   * @param source the page or sitemap that named it, or null for a start URL
   * @param followsLinks false for a sitemap's page
   * @param isSecondLook whether it was put off for a canonical page that never came
   */
  record Request(
      String url, @Nullable String source, int depth, boolean followsLinks, boolean isSecondLook) {}

  private final CrawlSettings settings;
  private final Deque<Request> waiting = new ArrayDeque<>();
  private final Set<String> accepted = new HashSet<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> limitNames = new HashSet<>();
  private final Map<String, IOException> limitsReached = new LinkedHashMap<>();
  private @Nullable String firstSkip;

  Frontier(CrawlSettings settings) {
    this.settings = settings;
  }

  /** Takes a URL the first time that it is offered, unless there is a reason not to. */
  void offer(Request request, Function<String, @Nullable String> whyNot) {
    String url = request.url();
    // A sitemap may have rules of its own, so it gets to offer what a link could not.
    if (accepted.contains(Links.comparable(url))
        || (request.followsLinks() && refused.contains(url))) {
      return;
    }
    String reason = whyNot.apply(url);
    if (reason == null && Links.namesOtherFile(url)) {
      reason = "not HTML";
    } else if (reason == null && Traps.hasGrown(url, request.depth())) {
      reason = endless(url);
    } else if (reason == null && request.depth() > settings.maxDepth()) {
      reason = limit(url, "depth", settings.maxDepth() + " links from a start URL");
    } else if (reason == null && accepted.size() == settings.maxPages()) {
      reason = limit(url, "page", settings.maxPages() + " pages");
    }
    if (reason == null) {
      accepted.add(Links.comparable(url));
      waiting.add(request);
    } else if (refused.add(url)) {
      skip(url, reason);
    }
  }

  String endless(String url) {
    if (limitNames.add("endless")) {
      limitsReached.put(
          Words.clip(url, 200),
          new IOException(
              "the site seems endless from here; leave it out with --exclude-path or stop_urls"));
    }
    return "in an endless series";
  }

  private String limit(String url, String name, String value) {
    if (limitNames.add(name)) {
      limitsReached.put(url, new IOException("not fetched, since the crawl's limit is " + value));
    }
    return "past the " + name + " limit";
  }

  void skipUnusable(String written) {
    String url = Words.clip(Urls.withoutUserInfo(written), 200);
    if (refused.add(url)) {
      skip(url, "not http or https");
    }
  }

  void skip(String url, String reason) {
    firstSkip = firstSkip == null ? url + ": " + reason : firstSkip;
    settings.listener().onSkip(url, reason);
  }

  void requeue(Request request) {
    waiting.add(request);
  }

  @Nullable Request poll() {
    return waiting.poll();
  }

  int waiting() {
    return waiting.size();
  }

  /** For each limit, the first URL that it kept out. */
  Map<String, IOException> limitsReached() {
    return limitsReached;
  }

  @Nullable String firstSkip() {
    return firstSkip;
  }
}
