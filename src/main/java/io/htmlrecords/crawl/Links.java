package io.htmlrecords.crawl;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import crawlercommons.filters.basic.BasicURLNormalizer;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds a page's links, and makes them fit to request. */
final class Links {
  private static final int LONGEST_URL = 4096;
  private static final BasicURLNormalizer NORMALIZER = new BasicURLNormalizer();
  private static final Pattern HTTP = Pattern.compile("(?i)https?://[^/?#]");

  private static final Pattern ILLEGAL =
      Pattern.compile("[^\\w!$&'()*+,./:;=?@~%-]|%(?!\\p{XDigit}{2})");
  private static final Pattern REFRESH_URL =
      Pattern.compile("(?i)^\\s*[\\d.]*\\s*[;,]\\s*(?:url\\s*=\\s*)?['\"]?([^'\"]+)");
  private static final ImmutableSet<String> OTHER_FILES =
      Words.setOf(
          """
          7z apk avi bmp bz2 deb dmg docx epub exe gif gz ico iso jar jpeg jpg mov mp3 mp4 msi ogg pdf
          png pptx rar rpm tgz tiff ttf wav webm webp whl woff woff2 xlsx xz zip""");

  private Links() {}

  /**
   * The URL as it is written, less its fragment, user and dot segments, or null if it is not a
   * usable http or https URL.
   */
  static @Nullable String normalize(String url) {
    String bare = Urls.withoutUserInfo(Urls.withoutFragment(url.strip()));
    if (bare.length() > LONGEST_URL || !HTTP.matcher(bare).lookingAt()) {
      return null;
    }
    try {
      String root = NORMALIZER.filter(Urls.origin(bare) + "/");
      if (root == null) {
        return null;
      }
      String origin = Urls.origin(root);
      String path = Urls.path(bare);
      String rest = withoutDots(path) + bare.substring(Urls.origin(bare).length() + path.length());
      String normal =
          origin + ILLEGAL.matcher(rest).replaceAll(c -> Urls.encodeComponent(c.group()));
      URI parsed = URI.create(normal);
      return parsed.getHost() == null || parsed.getPort() > 0xFFFF ? null : normal;
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return null;
    }
  }

  private static String withoutDots(String path) {
    Deque<String> names = new ArrayDeque<>();
    for (String name :
        Splitter.on('/').split(path.replaceFirst("^/", "").replaceFirst("(^|/)\\.\\.?$", "$0/"))) {
      if (name.matches("(?i)(\\.|%2e){2}")) {
        names.pollLast();
      } else if (!name.matches("(?i)\\.|%2e")) {
        names.add(name);
      }
    }
    return "/" + String.join("/", names);
  }

  /**
   * What two spellings of one request share, whatever their escapes and the order of their
   * parameters.
   */
  static String comparable(String url) {
    String bare = Urls.withoutFragment(url);
    int query = bare.indexOf('?');
    return query < 0
        ? Urls.decode(url)
        : Urls.decode(bare.substring(0, query))
            + Splitter.on('&')
                .omitEmptyStrings()
                .splitToStream(bare.substring(query + 1))
                .map(Urls::decode)
                .sorted()
                .collect(Collectors.joining("&", "?", ""))
                .replaceFirst("^\\?$", "")
            + url.substring(bare.length());
  }

  static String folder(String url) {
    String bare = Urls.withoutQueryOrFragment(url);
    return bare.substring(0, bare.lastIndexOf('/') + 1);
  }

  /** Whether the name alone says that this is a download. */
  static boolean namesOtherFile(String url) {
    String path = Urls.path(url);
    return OTHER_FILES.contains(Ascii.toLowerCase(path.substring(path.lastIndexOf('.') + 1)));
  }

  /** The targets of links, frames and a meta refresh, absolute but otherwise as written. */
  static List<String> in(Document document, boolean keepsFragments) {
    Set<String> written = new LinkedHashSet<>();
    for (Element at = document; at != null; at = Dom.next(at, document)) {
      String link =
          switch (at.normalName()) {
            case "a", "area" -> Tags.attribute(at, "href");
            case "iframe", "frame" -> Tags.attribute(at, "src");
            case "meta" -> refreshTarget(at);
            default -> "";
          };
      written.add(keepsFragments ? link : Urls.withoutFragment(link));
    }
    String base = document.baseUri();
    return written.stream().filter(l -> !l.isBlank()).map(l -> Urls.resolve(base, l)).toList();
  }

  private static String refreshTarget(Element meta) {
    Matcher target = REFRESH_URL.matcher(Tags.attribute(meta, "content"));
    return Ascii.equalsIgnoreCase(Tags.attribute(meta, "http-equiv"), "refresh") && target.find()
        ? target.group(1)
        : "";
  }

  static @Nullable String canonical(Document document) {
    for (Element link : document.head().children()) {
      String href = Tags.attribute(link, "href");
      if (Ascii.equalsIgnoreCase(Tags.attribute(link, "rel"), "canonical") && !href.isBlank()) {
        return Urls.resolve(document.baseUri(), href);
      }
    }
    return null;
  }
}
