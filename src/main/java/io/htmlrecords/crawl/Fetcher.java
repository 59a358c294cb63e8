package io.htmlrecords.crawl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows redirects, and checks each hop before it is requested. Thread-safe. */
final class Fetcher {
  private static final int MOST_REDIRECTS = 10;
  private static final Duration LONGEST_CRAWL_DELAY = Duration.ofMinutes(5);
  private static final int MOST_ROBOTS_BYTES = 4 << 20;

  /** Ends a fetch on purpose. The message is a short reason. */
  static final class SkippedException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The URL that was not requested. */
    final String url;

    SkippedException(String url, String reason) {
      super(reason);
      this.url = url;
    }
  }

  record Fetched(String url, Http.Reply reply) {}

  private final Http http;
  private final Addresses addresses;
  private final CrawlSettings settings;
  private final Map<String, BaseRobotRules> robotsByOrigin = new HashMap<>();

  Fetcher(Addresses addresses, CrawlSettings settings) {
    this.http = new Http(settings);
    this.addresses = addresses;
    this.settings = settings;
  }

  /**
   * The response at the end of the redirects.
   *
   * @param whyNot gives a reason not to follow a redirect, or null
   */
  Fetched fetch(
      String url,
      int maxBytes,
      Predicate<String> wantedType,
      Function<String, @Nullable String> whyNot)
      throws IOException {
    return follow(url, maxBytes, wantedType, whyNot, settings.obeysRobots());
  }

  private Fetched follow(
      String url,
      int maxBytes,
      Predicate<String> wantedType,
      Function<String, @Nullable String> whyNot,
      boolean obeysRobots)
      throws IOException {
    Set<String> passed = new HashSet<>();
    String at = url;
    while (true) {
      // A redirect to itself is no loop if it sets a cookie.
      if (!passed.add(at + " " + http.cookies.headerFor(addresses.onServer(at)))) {
        throw new IOException("redirects in a loop");
      }
      if (passed.size() > MOST_REDIRECTS + 1) {
        throw new IOException("redirects more than " + MOST_REDIRECTS + " times");
      }
      String onServer = addresses.onServer(at);
      if (obeysRobots && !robots(Urls.origin(onServer)).isAllowed(Urls.withoutFragment(onServer))) {
        throw new SkippedException(at, "disallowed by robots.txt");
      }
      Http.Reply reply = http.get(onServer, maxBytes, wantedType);
      if (!reply.isRedirect()) {
        return new Fetched(at, reply);
      }
      String written = Urls.resolve(onServer, asUtf8(reply.header("Location")));
      // A redirect keeps the fragment, unless it has its own.
      String fragment = at.substring(Urls.withoutFragment(at).length());
      at = addresses.exact(written.contains("#") ? written : written + fragment);
      String reason = at == null ? "not http or https" : whyNot.apply(at);
      if (at == null || reason != null) {
        throw new SkippedException(Urls.withoutUserInfo(written), "redirected: " + reason);
      }
    }
  }

  /** Headers arrive as Latin-1, but servers that send other letters send UTF-8. */
  private static String asUtf8(String header) {
    String text = new String(header.getBytes(ISO_8859_1), UTF_8);
    return text.indexOf(0xFFFD) < 0 ? text : header;
  }

  /** A missing file allows everything. One that cannot be had fails the page, as RFC 9309 asks. */
  synchronized BaseRobotRules robots(String origin) throws IOException {
    BaseRobotRules rules = robotsByOrigin.get(origin);
    if (rules != null) {
      return rules;
    }
    String url = origin + "/robots.txt";

    rules = new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_ALL);
    try {
      Http.Reply reply = follow(url, MOST_ROBOTS_BYTES, type -> true, to -> null, false).reply();
      if (reply.isSuccess()) {
        String name = settings.robotName();
        rules =
            new SimpleRobotRulesParser(Long.MAX_VALUE, 0)
                .parseContent(
                    url, reply.body(), "text/plain", name.isEmpty() ? List.of() : List.of(name));
      }
    } catch (SkippedException elsewhere) {
      // A redirect to something other than a web page says nothing.
    } catch (IOException e) {
      throw new IOException("robots.txt: " + Problems.describe(e), e);
    }
    if (rules.getCrawlDelay() > LONGEST_CRAWL_DELAY.toMillis()) {
      throw new IOException(
          "robots.txt asks for a crawl delay of "
              + rules.getCrawlDelay() / 1000
              + " s, and the limit is "
              + LONGEST_CRAWL_DELAY.toSeconds()
              + "; if you may, use --no-robots with --rate");
    }
    if (rules.getCrawlDelay() > 0) {
      http.pacer.slowTo(Duration.ofMillis(rules.getCrawlDelay()));
    }
    robotsByOrigin.put(origin, rules);
    return rules;
  }
}
