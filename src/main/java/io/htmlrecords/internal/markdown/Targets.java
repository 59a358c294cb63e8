package io.htmlrecords.internal.markdown;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.io.BaseEncoding;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.text.Tags;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * The addresses of one page's links and images. None runs a script, or names a file of this
 * machine.
 */
final class Targets {
  private static final String STAND_IN = "https://relative.invalid";
  private static final Pattern PLAIN_FILE = Pattern.compile("\\w[\\w.-]*(#[\\w.-]+)?");
  private static final CharMatcher UNSAFE = CharMatcher.anyOf(" <>()\\|`\"").precomputed();

  /** Null where a relative link can only stay as it is. */
  private final @Nullable String base;

  private final boolean isWanted;
  private final Map<String, String> resolved = new HashMap<>();
  private @Nullable String folder;

  Targets(@Nullable Document page, String pageUrl, boolean isWanted) {
    this.isWanted = isWanted;
    String own =
        Urls.origin(pageUrl).isEmpty()
            ? STAND_IN + (pageUrl.startsWith("/") ? "" : "/") + pageUrl
            : pageUrl;
    Element head =
        page == null || page.firstElementChild() == null
            ? null
            : requireNonNull(page.firstElementChild()).firstElementChild();
    Element tag =
        head == null ? null : Dom.find(head, at -> at.nameIs("base") && at.hasAttr("href"));
    base =
        !Urls.isWebLink(pageUrl)
            ? null
            : tag != null && Urls.isWebLink(tag.attr("href"))
                ? Urls.resolve(own, tag.attr("href"))
                : own;
  }

  /** "" if the link is to be only text. */
  String of(String href) {
    return isWanted ? resolved.computeIfAbsent(href, this::resolve) : "";
  }

  String ofImage(Element image) {
    String src = Tags.attribute(image, "src");
    String late = Tags.attribute(image, "data-src");
    return of(late.isEmpty() ? src : late);
  }

  private String resolve(String written) {
    String href = CharMatcher.javaIsoControl().removeFrom(written.strip());
    String url;
    if (base != null && PLAIN_FILE.matcher(href).matches()) {
      // Most links are to a neighbour, and resolving costs more than all else in a paragraph.
      folder = folder != null ? folder : Urls.resolve(base, "./");
      url = folder + href;
    } else if (href.isEmpty()
        || !(Urls.isWebLink(href) || href.regionMatches(true, 0, "mailto:", 0, 7))) {
      return "";
    } else {
      url = base == null ? href : Urls.resolve(base, href);
    }
    return escape(url.startsWith(STAND_IN) ? url.substring(STAND_IN.length()) : url);
  }

  static String escape(String url) {
    if (UNSAFE.matchesNoneOf(url) && url.indexOf(';') < 0) {
      return url;
    }
    boolean isBalanced = url.matches("[^()]*+(\\([^()]*+\\)[^()]*+){0,9}");
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < url.length(); i++) {
      char c = url.charAt(i);
      if (UNSAFE.matches(c) && !(isBalanced && (c == '(' || c == ')'))) {
        safe.append('%').append(BaseEncoding.base16().encode(new byte[] {(byte) c}));
      } else {
        // Else "&colon;" could make a scheme.
        safe.append(c == '&' && url.indexOf(';', i) > 0 ? "\\&" : String.valueOf(c));
      }
    }
    return safe.toString();
  }
}
