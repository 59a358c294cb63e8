package io.htmlrecords.internal.learn;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.hash.Hashing;
import com.google.common.io.Files;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.read.facts.Address;
import java.util.Arrays;
import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Knows a site's pages by their keys, which do not depend on where the site is served. It holds no
 * strings.
 */
final class Paths {
  private static final Pattern EDITION =
      Pattern.compile(
          "(?i)v?\\d+(\\.[\\dx]+)+\\S*|v\\d+|latest|stable|current|dev|next|master|main|[a-z]{2}([-_][a-z]{2,4})?");

  static final Comparator<String> TOP_DOWN =
      Comparator.<String>comparingInt(CharMatcher.is('/')::countIn)
          .thenComparing(Comparator.naturalOrder());

  private final Pages pages;
  private final int top;

  /** The hash of each page's key, with the page's number in its low bits, sorted. */
  private final long[] order;

  private final long numberBits;

  Paths(Pages pages) {
    this.pages = pages;
    String shared = pathOf(0);
    for (int page = 1; page < pages.count(); page++) {
      shared = Strings.commonPrefix(shared, pathOf(page));
    }
    top = Math.max(0, shared.lastIndexOf('/'));
    numberBits = Long.highestOneBit(pages.count()) * 2 - 1;
    order =
        IntStream.range(0, pages.count())
            .mapToLong(page -> hashOf(keyOf(page)) | page)
            .sorted()
            .toArray();
  }

  private String pathOf(int page) {
    String path = Urls.path(pages.url(page));
    return path.startsWith("/") ? path : "/" + path;
  }

  private long hashOf(String key) {
    return Hashing.farmHashFingerprint64().hashString(key, UTF_8).asLong() & ~numberBits;
  }

  String keyOf(int page) {
    return Address.keyOf(pathOf(page).substring(top));
  }

  /** All pages, in an order that looks random and that one page more or less does not change. */
  IntStream shuffled() {
    return Arrays.stream(order).mapToInt(entry -> (int) (entry & numberBits));
  }

  /** The number of the page with this key, or -1. */
  int find(String key) {
    int at = Arrays.binarySearch(order, hashOf(key));
    at = at < 0 ? -at - 1 : at;
    int page = at < order.length ? (int) (order[at] & numberBits) : -1;
    return page >= 0 && keyOf(page).equals(key) ? page : -1;
  }

  /**
   * The key of the page that a link on another leads to, or null. A link may name the host or path
   * of the live site.
   */
  @Nullable String target(int from, String href) {
    String link = Urls.path(href);
    if (link.isEmpty() || link.contains(":")) {
      return null;
    }
    String path = pathOf(from).substring(top);
    String key =
        Address.keyOf(
            Files.simplifyPath(
                link.startsWith("/") ? link : path.substring(0, path.lastIndexOf('/') + 1) + link));
    boolean isForeign = !Urls.origin(href).isEmpty();
    for (int start = 0;
        start >= 0;
        start = link.startsWith("/") ? key.indexOf('/', start + 1) : -1) {
      if (find(key.substring(start)) >= 0 && !(isForeign && key.length() - start < 2)) {
        return key.substring(start);
      }
    }
    return null;
  }

  /** Whether a folder's name is that of a version or a language. */
  static boolean isEdition(String name) {
    return EDITION.matcher(name).matches();
  }

  /** What the editions of one page share. */
  static String withoutEditions(String key) {
    return Splitter.on('/')
        .splitToStream(key)
        .filter(name -> !isEdition(name))
        .collect(Collectors.joining("/"));
  }

  static String folderOf(String key) {
    return key.substring(0, Math.max(0, key.lastIndexOf('/')));
  }
}
