package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.VisibleText;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Fetches one page, and reads what the crawl needs of it. Thread-safe. */
final class Visitor {
  static final String LOGIN = "login form";
  private static final int LONGEST_LOGIN_PAGE = 400;
  private static final Pattern LOGIN_PATH =
      Pattern.compile("(?i)log-?[io]n|sign[-_]?in|auth|sso|session");
  private static final Pattern HTML_TYPE =
      Pattern.compile("(?i)\\s*(text/html|application/xhtml\\+xml|$)");

  /**
   * A page that was fetched.
   *
   * @param url where the redirects ended
   * @param shape a hash of the text without its digits
   * @param textHash tells pages apart that differ only in their query or fragment
   */
  record Visit(
      String url,
      Page page,
      List<String> links,
      @Nullable String canonical,
      String textHash,
      PageMeta meta,
      String shape,
      String title,
      RobotsTags robots) {}

  private final Fetcher fetcher;
  private final Addresses addresses;
  private final Scope scope;
  private final CrawlSettings settings;
  private final @Nullable Renderer renderer;

  Visitor(
      Fetcher fetcher,
      Addresses addresses,
      Scope scope,
      CrawlSettings settings,
      @Nullable Renderer renderer) {
    this.fetcher = fetcher;
    this.addresses = addresses;
    this.scope = scope;
    this.settings = settings;
    this.renderer = renderer;
  }

  private static boolean isHtml(String contentType) {
    return HTML_TYPE.matcher(contentType).lookingAt();
  }

  /**
   * Fetches the page.
   *
   * @throws FileNotFoundException for a dead link
   * @throws Fetcher.SkippedException if the page is left out on purpose
   */
  Visit visit(String requested, boolean isStart) throws IOException {
    // A start URL may be a folder that only leads into the scope.
    Function<String, @Nullable String> whyNot =
        to ->
            isStart && scope.allowsHost(to) && Addresses.key(to).equals(Addresses.key(requested))
                ? null
                : scope.whyNoRedirectTo(to);
    Fetcher.Fetched fetched =
        fetcher.fetch(requested, settings.reader().maxPageBytes(), Visitor::isHtml, whyNot);
    Http.Reply reply = fetched.reply();
    String url = fetched.url();
    if (reply.isGone()) {
      throw new FileNotFoundException("HTTP " + reply.status());
    }
    if (!reply.isSuccess()) {
      boolean isDenied = reply.status() == 401 || reply.status() == 403;
      throw new IOException("HTTP " + reply.status() + (isDenied ? "; check the credentials" : ""));
    }
    String type = reply.header("Content-Type");
    Page page =
        settings
            .reader()
            .withContentType(type)
            .read(addresses.onServer(url), new ByteArrayInputStream(reply.body()));
    if (!isHtml(type) || (type.isBlank() && !page.html().stripLeading().startsWith("<"))) {
      throw new Fetcher.SkippedException(url, "not HTML");
    }
    Duration wait = settings.renderWait();
    if (renderer != null && wait != null) {
      String loaded = url;
      page = renderer.render(page.url(), wait, to -> mayNavigate(loaded, to));
      url = requireNonNullElse(addresses.exact(page.url()), url);
    }
    return read(requested, url, page.parsed(), reply);
  }

  private boolean mayNavigate(String loaded, String written) {
    String url = addresses.exact(written);
    return url != null
        && (Urls.withoutFragment(url).equals(Urls.withoutFragment(loaded))
            || scope.whyNoRedirectTo(url) == null);
  }

  /** A password field proves little: it may be in every page's header. */
  private static boolean isLoginForm(Document document, String url, boolean wasRedirected) {
    boolean isNamed = LOGIN_PATH.matcher(Urls.path(url)).find();
    boolean isShort =
        (isNamed || wasRedirected) && Lengths.isShorterThan(document.body(), LONGEST_LOGIN_PAGE);
    return (isShort || (isNamed && wasRedirected))
        && document.selectFirst("form input[type=password]") != null;
  }

  private Visit read(String requested, String url, Page page, Http.Reply reply) throws IOException {
    Document document = page.document();
    boolean wasRedirected = !Addresses.key(requested).equals(Addresses.key(url));
    if (isLoginForm(document, url, wasRedirected)) {
      throw new Fetcher.SkippedException(url, LOGIN);
    }
    // The site's own error page is not a dead link, and is the extractor's to judge.
    if (!Urls.path(requested).contains("404") && PageReader.isErrorPage(document, url)) {
      throw new FileNotFoundException("a soft 404, which answers 200 with an error page");
    }
    RobotsTags robots =
        RobotsTags.of(
            PageMeta.of(document), reply.headers().allValues("X-Robots-Tag"), settings.robotName());
    if (robots.noindex()) {
      // So the extractor treats the header just as it does the tag.
      document.head().appendElement("meta").attr("name", "robots").attr("content", "noindex");
    }
    Page marked = robots.noindex() ? Page.of(page.url(), document) : page;
    String text = VisibleText.of(document.body());
    String canonical = Links.canonical(document);
    return new Visit(
        url,
        marked,
        Links.in(document, addresses.fragments() != Addresses.Fragments.NONE),
        canonical == null ? null : addresses.exact(canonical),
        new Digest().add(text).take(),
        PageMeta.of(document),
        new Digest().add(CharMatcher.inRange('0', '9').removeFrom(text)).take(),
        requireNonNullElse(VisibleText.ofFirstH1(document), document.title()),
        robots);
  }
}
