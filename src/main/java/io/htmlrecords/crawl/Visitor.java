package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.Page;
import io.htmlrecords.internal.Digest;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.read.PageMeta;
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
  private static final Pattern HTML_TYPE =
      Pattern.compile("(?i)\\s*(text/html|application/xhtml\\+xml|$)");

  /**
   * A page that was fetched.
   *
   * @param url where the redirects ended
   * @param textHash tells pages apart that differ only in their query or fragment
   */
  record Visit(
      String url,
      Page page,
      List<String> links,
      @Nullable String canonical,
      String textHash,
      PageMeta meta) {}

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
    return read(url, page.parsed());
  }

  private boolean mayNavigate(String loaded, String written) {
    String url = addresses.exact(written);
    return url != null
        && (Urls.withoutFragment(url).equals(Urls.withoutFragment(loaded))
            || scope.whyNoRedirectTo(url) == null);
  }

  private Visit read(String url, Page page) {
    Document document = page.document();
    String canonical = Links.canonical(document);
    return new Visit(
        url,
        page,
        Links.in(document, addresses.fragments() != Addresses.Fragments.NONE),
        canonical == null ? null : addresses.exact(canonical),
        new Digest().add(VisibleText.of(document.body())).take(),
        PageMeta.of(document));
  }
}
