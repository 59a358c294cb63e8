package io.htmlrecords.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.escape.Escaper;
import com.google.common.net.PercentEscaper;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart URLs without rejecting the untidy ones that real sites have. */
public final class Urls {
  private static final Escaper FRAGMENT = new PercentEscaper("-._~!$&'()*+,;=:@/?", false);
  private static final Escaper COMPONENT = new PercentEscaper("-._~", false);
  private static final Pattern PARTS =
      Pattern.compile("(?s)^((?:[a-zA-Z][a-zA-Z0-9+.-]*:)?//[^/?#]*)?([^?#]*)");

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

  public static String withoutFragment(String url) {
    int hash = url.indexOf('#');
    return hash < 0 ? url : url.substring(0, hash);
  }

  /** The scheme, host and port, or "" for a relative URL. */
  public static String origin(String url) {
    return Strings.nullToEmpty(parts(url).group(1));
  }

  public static String path(String url) {
    return parts(url).group(2);
  }

  private static Matcher parts(String url) {
    Matcher parts = PARTS.matcher(url);
    if (!parts.lookingAt()) {
      throw new AssertionError("Every part of the pattern is optional");
    }
    return parts;
  }

  public static String encodeComponent(String text) {
    return COMPONENT.escape(wellFormed(text));
  }

  /** Decodes percent escapes, or returns the text as it is if they are malformed. */
  public static String decode(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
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
}
