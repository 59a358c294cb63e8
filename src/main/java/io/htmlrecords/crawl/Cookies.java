package io.htmlrecords.crawl;

import com.google.common.base.Strings;
import io.htmlrecords.internal.Urls;
import java.net.HttpCookie;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One crawl's cookies. Each goes back only to the origin that set it, just as it was set.
 * Thread-safe.
 */
final class Cookies {
  private static final int MOST_FOR_AN_ORIGIN = 100;
  private static final int LONGEST_COOKIE = 4096;

  private record Cookie(String pair, String path, HttpCookie rules) {}

  private final Map<String, Map<String, Cookie>> byOrigin = new HashMap<>();

  synchronized void keep(String url, List<String> headers) {
    for (String header : headers) {
      String pair = header.replaceFirst("(?s);.*", "").strip();
      HttpCookie rules =
          pair.length() <= LONGEST_COOKIE && pair.matches("[^=\\s]+=[ -~]*")
              ? rulesOf(header.replaceFirst("^[^;]*", "name=value"))
              : null;
      if (rules != null) {
        String path =
            Strings.nullToEmpty(rules.getPath()).startsWith("/")
                ? rules.getPath()
                : Urls.path(url).replaceFirst("/[^/]*$", "");
        Map<String, Cookie> jar =
            byOrigin.computeIfAbsent(Urls.origin(url), origin -> new LinkedHashMap<>());
        String key = pair.substring(0, pair.indexOf('=')) + ";" + path.replaceFirst("/$", "");
        jar.remove(key);
        if (jar.size() < MOST_FOR_AN_ORIGIN && !rules.hasExpired()) {
          jar.put(key, new Cookie(pair, path, rules));
        }
      }
    }
  }

  private static @Nullable HttpCookie rulesOf(String header) {
    try {
      return HttpCookie.parse(header).get(0);
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** The Cookie header for a request, or "". */
  synchronized String headerFor(String url) {
    String path = Urls.path(url) + "/";
    return byOrigin.getOrDefault(Urls.origin(url), Map.of()).values().stream()
        .filter(
            cookie ->
                path.startsWith(cookie.path().endsWith("/") ? cookie.path() : cookie.path() + "/")
                    && !cookie.rules().hasExpired())
        .filter(cookie -> !cookie.rules().getSecure() || url.startsWith("https:"))
        .sorted(Comparator.comparingInt(cookie -> -cookie.path().length()))
        .map(Cookie::pair)
        .collect(Collectors.joining("; "));
  }
}
