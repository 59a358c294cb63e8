package io.htmlrecords.internal.read.facts;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A page's own address, and which links lead to it. */
public final class Address {
  private static final ImmutableSet<String> ENDINGS = Words.setOf(".html .htm .xhtml .xhtm");

  private static final Pattern SOURCE =
      Pattern.compile("https?://[^/]*git[^/]*/[^?#]+?/((edit|new)/|(blob|tree)/[^#]+#L\\d)");

  /** The path as it is written. */
  private final String path;

  /** The path without {@code .html} or an index file, such as {@code /guide/install}. */
  private final String key;

  /** The key's last name. */
  private final String slug;

  private final String ownFile;
  private final String writtenSlug;
  private final String host;
  private final String canonical;

  public Address(String url, PageMeta meta) {
    String written = Urls.path(url);
    path = written.startsWith("/") ? written : "/" + written;
    key = keyOf(path);
    ownFile = path.substring(path.lastIndexOf('/') + 1) + "#";
    slug = key.substring(key.lastIndexOf('/') + 1);
    writtenSlug = Urls.encodeComponent(slug);
    host = Urls.origin(url);
    canonical = Strings.nullToEmpty(meta.link("canonical", "href"));
  }

  public String path() {
    return path;
  }

  public String key() {
    return key;
  }

  public String slug() {
    return slug;
  }

  /** Whether the link leads to a place on this page. */
  public boolean isInPage(String href) {
    return href.startsWith("#") || href.startsWith(ownFile);
  }

  public static String keyOf(String path) {
    int start = path.lastIndexOf('/') + 1;
    String stem = stemOf(path.substring(start));
    boolean isFolder = start == path.length() || (stem.equals("index") && !path.endsWith(stem));
    return Urls.decode(
        path.substring(0, isFolder ? Math.max(0, start - 1) : start + stem.length()));
  }

  private static String stemOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot >= 0 && ENDINGS.contains(name.substring(dot)) ? name.substring(0, dot) : name;
  }

  /** Whether the link opens a repository's editor, or a line of its source. */
  public static boolean leadsToSource(String href) {
    return href.startsWith("http")
        && (href.contains("/edit/") || href.contains("/new/") || href.contains("#L"))
        && SOURCE.matcher(href).lookingAt();
  }

  /** Whether the link leads to the top of this page. */
  public boolean isTargetOf(String href) {
    boolean namesFile = !slug.isEmpty() && (href.contains(slug) || href.contains(writtenSlug));
    boolean isNear =
        href.length() < 14
            && (href.endsWith("index.html")
                || href.endsWith(".")
                || href.endsWith("./")
                || href.equals("/"));
    String target = namesFile || isNear ? keyOfLink(href) : null;
    if (target == null) {
      return false;
    }
    // A folder does not know under which prefix its site will be served.
    return target.equals(key)
        || (!href.startsWith(".") && !key.isEmpty() && href.contains("/") && target.endsWith(key))
        || (!canonical.isEmpty() && target.equals(keyOf(Urls.path(canonical))));
  }

  /** Whether the link leads to the front page of a folder that holds this page. */
  boolean isBelow(String href) {
    // Most links name a file that is no folder of this page, and need not be resolved.
    String link = Urls.path(href);
    String stem = Urls.decode(stemOf(link.substring(link.lastIndexOf('/') + 1)));
    if (key.lastIndexOf('/') <= 0
        || !(key.contains(stem + "/") || stem.equals("index") || stem.endsWith("."))) {
      return false;
    }
    String target = keyOfLink(href);
    return target != null && !target.isEmpty() && key.startsWith(target + "/");
  }

  /** Null for a link that leaves the site, or leads to a place within a page. */
  public @Nullable String keyOfLink(String href) {
    String origin = Urls.origin(href);
    String link = Urls.path(href);
    if (link.isEmpty()
        || link.contains(":")
        || (href.contains("#") && !href.endsWith("#"))
        || !(origin.isEmpty() || origin.equals(host) || origin.equals(Urls.origin(canonical)))) {
      return null;
    }
    Deque<String> names = new ArrayDeque<>();
    String whole =
        link.startsWith("/") ? link : path.substring(0, path.lastIndexOf('/') + 1) + link;
    for (String name : Splitter.on('/').omitEmptyStrings().split(whole)) {
      if (name.equals("..")) {
        if (names.pollLast() == null) {
          return null;
        }
      } else if (!name.equals(".")) {
        names.add(name);
      }
    }
    return keyOf("/" + String.join("/", names));
  }
}
