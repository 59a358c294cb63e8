package io.htmlrecords.docsearch.internal;

import io.htmlrecords.internal.Urls;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A start, stop or sitemap pattern. It may be a plain URL, and http and https are the same to it.
 */
public final class UrlPattern implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Pattern SCHEME = Pattern.compile("^(\\^?)https?\\??://");
  private static final Pattern PLAIN_PART = Pattern.compile("(?:[^\\\\*\\[({|$]|\\\\\\p{Punct})*+");

  private final String source;
  private final Pattern asWritten;
  private final Pattern anyScheme;

  /** The text before any regex syntax, with dots, pluses and question marks taken as they are. */
  private final String plainPart;

  private final boolean isPlain;

  /** A URL with a query, a plus or a space does not match itself as a regex; this one does. */
  private final @Nullable Pattern literal;

  private UrlPattern(String source) {
    this.source = source;
    asWritten = PythonRegex.compile(source);
    anyScheme = PythonRegex.compile(SCHEME.matcher(source).replaceFirst("$1https?://"));
    String bare = source.replaceFirst("^\\^", "").replaceFirst("^https\\?", "https");
    Matcher plain = PLAIN_PART.matcher(bare);
    String start = plain.lookingAt() ? plain.group() : "";
    String rest = bare.substring(start.length());
    isPlain = rest.isEmpty() || rest.equals("$");
    plainPart = start.replaceAll("\\\\(.)", "$1");
    String afterScheme = Urls.decode(plainPart.substring(plainPart.indexOf(':') + 1));
    literal =
        rest.isEmpty() && SCHEME.matcher(plainPart).find()
            ? Pattern.compile("^https?:" + Pattern.quote(afterScheme))
            : null;
  }

  /** Compiles it, or throws an {@link IllegalArgumentException} that quotes it. */
  public static UrlPattern compile(String source) {
    return new UrlPattern(source);
  }

  static List<UrlPattern> compileAll(List<ConfigNode> items) {
    List<UrlPattern> patterns = new ArrayList<>();
    for (ConfigNode item : items) {
      String source = item.requiredText();
      Optional.ofNullable(item.attempt(() -> compile(source))).ifPresent(patterns::add);
    }
    return List.copyOf(patterns);
  }

  public String source() {
    return source;
  }

  /** Whether this is one page's URL, as far as can be told. */
  public boolean isPlain() {
    return isPlain;
  }

  /** The URL to request: the plain URL, or the folder that the pattern begins in. */
  public String firstUrl() {
    if (isPlain) {
      return plainPart;
    }
    String origin = Urls.origin(plainPart);
    int slash = plainPart.lastIndexOf('/');
    return slash >= origin.length()
        ? plainPart.substring(0, slash + 1)
        : origin.replaceFirst("\\.$", "");
  }

  /** Whether the pattern occurs anywhere in the URL. */
  public boolean isIn(String url) {
    return find(url, false) != null;
  }

  /**
   * The first match in the URL, or null.
   *
   * @param exact whether the scheme and spelling must be as written
   */
  @Nullable Matcher find(String url, boolean exact) {
    Matcher match = (exact ? asWritten : anyScheme).matcher(url);
    if (match.find()) {
      return match;
    }
    if (exact || literal == null) {
      return null;
    }
    match = literal.matcher(url.indexOf('%') < 0 ? url : Urls.decode(url));
    return match.lookingAt() ? match : null;
  }
}
