package io.htmlrecords.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart URLs without rejecting the untidy ones that real sites have. */
public final class Urls {
  private static final Escaper FRAGMENT = new PercentEscaper("-._~!$&'()*+,;=:@/?", false);
  private static final Escaper COMPONENT = new PercentEscaper("-._~", false);

  private static final CharMatcher LETTER =
      CharMatcher.inRange('a', 'z').or(CharMatcher.inRange('A', 'Z'));
  private static final CharMatcher SCHEME = LETTER.or(CharMatcher.anyOf("0123456789+.-"));
  private static final Pattern INDEX_FILE = Pattern.compile("/(index\\.html?)?$");

  private static final Pattern FILE_NAME = Pattern.compile("\\.[a-zA-Z]+$");

  private static final Pattern USER_INFO = Pattern.compile("^((?:\\w+:)?//|(?=[^/]*:))([^/?#]*)@");

  private Urls() {}

  /** Points the URL at an anchor. A hash route, such as {@code #/guide}, has no room for one. */
  public static String withAnchor(String url, @Nullable String anchor) {
    if (anchor == null || isHashRoute(url)) {
      return url;
    }
    return withoutFragment(url) + '#' + FRAGMENT.escape(wellFormed(anchor));
  }

  public static boolean isHashRoute(String url) {
    int hash = url.indexOf('#');
    return hash >= 0 && (url.startsWith("#/", hash) || url.startsWith("#!", hash));
  }

  /** The URL of the page that a link leads to: without its anchor, but with its hash route. */
  public static String page(String url) {
    return isHashRoute(url) ? url : withoutFragment(url);
  }

  /** What the spellings of one page's URL share: no scheme, index file or trailing slash. */
  public static String pageKey(String url) {
    String page = page(url);
    String origin = origin(page);
    String path = path(page);
    String rest = page.substring(origin.length() + path.length());
    return Ascii.toLowerCase(origin.substring(origin.indexOf('/') + 1))
        + INDEX_FILE.matcher(path).replaceFirst("")
        + rest.replaceFirst("#!?/?$", "");
  }

  /** The path and each folder above it, widest first: {@code /a/} and {@code /a/b/}. */
  public static List<String> segments(String url) {
    List<String> segments = new ArrayList<>();
    StringBuilder path = new StringBuilder("/");
    for (String name : Splitter.on('/').omitEmptyStrings().split(path(url))) {
      segments.add(path.append(name).append('/').toString());
    }
    if (FILE_NAME.matcher(path(url)).find()) {
      segments.set(segments.size() - 1, path.substring(0, path.length() - 1));
    }
    return segments;
  }

  /** A base URL with its closing slash. Refuses one with a query or fragment. */
  public static String asFolder(String baseUrl) {
    checkArgument(
        CharMatcher.anyOf("?#").matchesNoneOf(baseUrl),
        "The base URL \"%s\" must have no query or fragment",
        baseUrl);
    return baseUrl.isEmpty() || baseUrl.endsWith("/") ? baseUrl : baseUrl + "/";
  }

  public static String withoutQueryOrFragment(String url) {
    return origin(url) + path(url);
  }

  /** The host in lower case, without user or port, or "" for a relative URL. */
  public static String host(String url) {
    return Ascii.toLowerCase(
        origin(url).replaceFirst("(?s)^.*//(.*@)?", "").replaceFirst(":\\d*$", ""));
  }

  /** The user and password in a URL, or null. */
  public static @Nullable String userInfo(String url) {
    Matcher user = USER_INFO.matcher(url);
    return user.find() ? user.group(2) : null;
  }

  public static String withoutUserInfo(String url) {
    return url.indexOf('@') < 0 ? url : USER_INFO.matcher(url).replaceFirst("$1");
  }

  public static boolean isLoopback(String url) {
    return host(url).matches("localhost|.+\\.localhost|127(\\.\\d+){3}|\\[::1]");
  }

  /**
   * Whether following the link loads a page, and cannot run a script: it is http(s) or relative.
   */
  public static boolean isWebLink(String url) {
    return url.matches("(?is)https?://.*|[^:/?#]*([/?#].*)?");
  }

  /** The values of a query string, by name. */
  public static Map<String, String> parameters(@Nullable String query) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String pair : Splitter.on('&').omitEmptyStrings().split(Strings.nullToEmpty(query))) {
      List<String> parts = Splitter.on('=').limit(2).splitToList(pair.replace('+', ' '));
      parameters.put(decode(parts.get(0)), parts.size() == 2 ? decode(parts.get(1)) : "");
    }
    return parameters;
  }

  /** A link's target. It stays as it is written if the page's own URL is relative. */
  public static String resolve(String pageUrl, String link) {
    Element anchor = new Element("a").attr("href", link);
    anchor.setBaseUri(pageUrl);
    String absolute = anchor.absUrl("href");
    return absolute.isEmpty() ? link : absolute;
  }

  public static String withoutFragment(String url) {
    int hash = url.indexOf('#');
    return hash < 0 ? url : url.substring(0, hash);
  }

  /** The scheme, host and port, or "" for a relative URL. */
  public static String origin(String url) {
    return url.substring(0, originEnd(url));
  }

  public static String path(String url) {
    int start = originEnd(url);
    int end = start;
    while (end < url.length() && url.charAt(end) != '?' && url.charAt(end) != '#') {
      end++;
    }
    return url.substring(start, end);
  }

  /** Every link of a menu comes here, so it uses no regular expression. */
  private static int originEnd(String url) {
    int slash = url.indexOf('/');
    boolean hasScheme =
        slash > 1
            && url.charAt(slash - 1) == ':'
            && LETTER.matches(url.charAt(0))
            && SCHEME.matchesAllOf(url.substring(0, slash - 1));
    if (!url.startsWith("//", slash) || (slash > 0 && !hasScheme)) {
      return 0;
    }
    int end = slash + 2;
    while (end < url.length() && "/?#".indexOf(url.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  public static String encodeComponent(String text) {
    return COMPONENT.escape(wellFormed(text));
  }

  /** Decodes percent escapes, or returns the text as it is if they are malformed. */
  public static String decode(String text) {
    try {
      return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  /** The percent-encoded names of a file's absolute path, whatever the platform's locale. */
  public static List<String> encodedNames(Path file) {
    // Path.toString() garbles non-ASCII names under the C locale; the URI keeps their bytes.
    String path = URI.create(file.toUri().toASCIIString()).getRawPath();
    List<String> names = new ArrayList<>();
    for (String name : Splitter.on('/').omitEmptyStrings().split(path == null ? "" : path)) {
      String decoded = decode(name);
      names.add(decoded.indexOf(0xFFFD) >= 0 ? name : encodeComponent(decoded));
    }
    return names;
  }

  /** Replaces unpaired surrogates, which the escapers refuse. */
  private static String wellFormed(String text) {
    return new String(text.getBytes(UTF_8), UTF_8);
  }

  /** The URL as a host that hides {@code .html} has it. */
  public static String clean(String url) {
    return url.replaceFirst("^([^?#]*[^/?#])\\.html(?=$|[?#])", "$1");
  }
}
