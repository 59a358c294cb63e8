package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.htmlrecords.Page;
import io.htmlrecords.crawl.Frontier.Request;
import io.htmlrecords.crawl.Visitor.Visit;
import io.htmlrecords.docsearch.internal.UrlRules;
import io.htmlrecords.internal.PathFilter;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.site.PageSource;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One crawl. Requests run side by side, but their results are taken in the order of the queue, so
 * the same site always gives the same pages in the same order.
 */
final class Crawl implements PageSource {
  private record Pending(Request request, Future<Visit> visit) {}

  private record Copy(String canonical, String title) {}

  private final Traps traps = new Traps();

  private final Target target;
  private final CrawlSettings settings;
  private final Addresses addresses;
  private final Fetcher fetcher;
  private final Frontier frontier;
  private final ExecutorService workers;
  private final Duplicates indexed = new Duplicates();
  private final Set<String> stubs = new HashSet<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final Deque<Entry> ready = new ArrayDeque<>();

  /** Pages that name another as canonical, which get a second look if that one is not indexed. */
  private final Map<Request, Copy> putOff = new LinkedHashMap<>();

  /** What to do each time that the queue runs dry. */
  private final Deque<Stage> stages =
      new ArrayDeque<>(List.of(this::start, this::readSitemaps, this::lookAgain, this::finish));

  private Scope scope;
  private @Nullable Renderer renderer;
  private int delivered;

  private interface Stage {
    void run() throws IOException;
  }

  Crawl(Target target, CrawlSettings settings) {
    this.target = target;
    this.settings = settings;
    this.addresses = Addresses.of(target, settings);
    this.fetcher = new Fetcher(addresses, settings);
    this.frontier = new Frontier(settings);
    this.scope =
        target.startUrl() != null
            ? new FolderScope(target.startUrl())
            : new ConfigScope(target.keys(), target.keys().urls());
    this.workers =
        Executors.newFixedThreadPool(
            settings.concurrency(),
            new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat("html-records-crawl-%d")
                .build());
  }

  @Override
  public @Nullable Entry next() throws IOException {
    while (ready.isEmpty()) {
      submitRequests();
      if (!pending.isEmpty()) {
        take(pending.remove());
      } else if (!stages.isEmpty()) {
        stages.remove().run();
      } else {
        return null;
      }
    }
    delivered++;
    return ready.remove();
  }

  @Override
  public OptionalInt size() {
    return OptionalInt.of(delivered + pending.size() + frontier.waiting());
  }

  private void start() throws IOException {
    if (settings.renderWait() != null || target.hasScriptedVariables()) {
      renderer = Browser.start(settings);
      if (target.hasScriptedVariables()) {
        UrlRules rules = ScriptedVariables.resolve(target.keys().urls(), addresses, renderer);
        scope = new ConfigScope(target.keys(), rules);
      }
    }
    for (String written : scope.startUrls()) {
      offer(written, addresses.exact(written), null, 0, this::whyNotStarted);
    }
  }

  private @Nullable String whyNotStarted(String url) {
    return scope.allowsHost(url) ? null : scope.whyNotFollowed(url);
  }

  private void offer(
      String written,
      @Nullable String url,
      @Nullable String source,
      int depth,
      Function<String, @Nullable String> whyNot) {
    if (url == null) {
      frontier.skipUnusable(written);
    } else {
      frontier.offer(new Request(url, source, depth, true, false), whyNot);
    }
  }

  private void readSitemaps() {
    Sitemaps sitemaps =
        new Sitemaps(
            fetcher, addresses, scope, target.keys(), frontier, settings, this::whyNotByPath);
    if (target.startUrl() == null) {
      sitemaps
          .read(target.keys().sitemaps())
          .forEach((url, failure) -> ready.add(new Failed(url, failure)));
    } else if (settings.maxDepth() == Integer.MAX_VALUE && delivered > 0) {
      sitemaps.discover(target.startUrl());
    }
  }

  private void lookAgain() {
    putOff.forEach(
        (request, copy) -> {
          if (indexed.standsFor(copy.canonical(), copy.title())) {
            frontier.skip(request.url(), "duplicate of its canonical page");
          } else {
            frontier.requeue(new Request(request.url(), request.source(), 0, false, true));
          }
        });
  }

  private void finish() {
    frontier.limitsReached().forEach((url, limit) -> ready.add(new Failed(url, limit)));
    if (delivered == 0 && ready.isEmpty()) {
      String why = frontier.firstSkip() == null ? "" : " (" + frontier.firstSkip() + ")";
      ready.add(new Failed("the crawl", new IOException("found no page" + why)));
    }
  }

  private void submitRequests() {
    Visitor visitor = new Visitor(fetcher, addresses, scope, settings, renderer);
    while (pending.size() < settings.concurrency() && frontier.waiting() > 0) {
      Request request = requireNonNull(frontier.poll());
      if (indexed.has(request.url())) {
        frontier.skip(request.url(), "duplicate");
      } else {
        Callable<Visit> visit = () -> visitor.visit(request.url(), request.source() == null);
        pending.add(new Pending(request, workers.submit(visit)));
      }
    }
  }

  private void take(Pending next) throws IOException {
    Request request = next.request();
    try {
      accept(request, next.visit().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted at " + request.url());
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      if (cause instanceof Fetcher.SkippedException skipped) {
        frontier.skip(request.url(), Problems.describe(skipped));
        boolean needsLogin = Visitor.LOGIN.equals(skipped.getMessage());
        if ((request.source() == null || needsLogin) && !skipped.url.equals(request.url())) {
          settings
              .listener()
              .onWarning(
                  request.url()
                      + " redirects to "
                      + (needsLogin ? "a login form; check the credentials" : skipped.url));
        }
      } else if (cause instanceof FileNotFoundException) {
        frontier.skip(request.url(), "dead");
        String from = request.source() == null ? "" : ", linked from " + request.source();
        settings.listener().onWarning(request.url() + ": " + cause.getMessage() + from);
      } else {
        ready.add(new Failed(request.url(), cause));
      }
    }
  }

  private void accept(Request request, Visit visit) {
    if (request.source() == null) {
      scope.started(request.url(), visit.url());
      indexed.noteStartPage(visit);
    }
    String url = nameOf(request, visit);
    String reason = scope.whyNotIndexed(url);
    // A scraper's config never saw such stubs. For a bare URL the extractor decides.
    if (reason == null && target.startUrl() == null && visit.meta().isRedirect()) {
      reason = "redirect";
    }
    reason = reason == null ? whyNotByPath(url) : reason;
    String canonical = canonicalOf(url, visit);
    if (reason != null) {
      frontier.skip(request.url(), reason);
    } else if (canonical != null && !request.isSecondLook()) {
      putOff.put(request, new Copy(canonical, visit.title()));
      frontier.offer(
          new Request(canonical, url, request.depth(), request.followsLinks(), false), any -> null);
    } else {
      deliver(request, url, visit, canonical);
    }
    if (request.followsLinks() && mayFollow(request, url, visit)) {
      for (String link : visit.links()) {
        offer(link, addresses.ofLink(link), url, request.depth() + 1, this::whyNotFollowed);
      }
    }
  }

  private void deliver(Request request, String url, Visit visit, @Nullable String canonical) {
    boolean isCopy =
        (canonical != null && indexed.standsFor(canonical, visit.title()))
            || indexed.has(visit.url());
    Page page = visit.page().withUrl(settings.cleansUrls() ? Urls.clean(url) : url);
    // The extractor will skip such a page, so no other may give way to it.
    boolean isStub =
        target.startUrl() != null
            && (visit.meta().isRedirect()
                || (visit.robots().noindex() && !settings.includesNoindex()));
    if (isCopy || !(isStub ? stubs.add(Addresses.key(url)) : indexed.add(url, visit))) {
      frontier.skip(request.url(), "duplicate");
    } else {
      ready.add(new Fetched(page));
      if (!isStub && indexed.isSuspect(visit)) {
        settings
            .listener()
            .onWarning(
                url
                    + " has the same text as two other pages; it may be a soft 404, or need JavaScript");
      }
    }
    Stream.of(request.url(), visit.url(), canonical)
        .filter(name -> name != null && !isStub)
        .forEach(indexed::alias);
  }

  private boolean mayFollow(Request request, String url, Visit visit) {
    if (traps.isEndless(visit.shape(), request.depth())) {
      frontier.endless(url);
      return false;
    }
    boolean isPreview = settings.includesNoindex() && visit.robots().noindex();
    boolean isRefused =
        visit.robots().nofollow()
            && target.startUrl() != null
            && settings.obeysRobots()
            && !isPreview;
    if (isRefused && request.source() == null) {
      settings.listener().onWarning(url + " says nofollow; --no-robots follows its links");
    }
    return !isRefused;
  }

  private @Nullable String whyNotFollowed(String url) {
    String reason = scope.whyNotFollowed(url);
    return reason != null ? reason : whyNotByPath(url);
  }

  /** A glob may start at the server's root or at a bare URL's folder. */
  private @Nullable String whyNotByPath(String url) {
    String path = Urls.path(url);
    String folder = scope.folder();
    return settings
            .paths()
            .accepts(
                path.substring(1), path.substring(path.startsWith(folder) ? folder.length() : 1))
        ? null
        : PathFilter.REASON;
  }

  /** Where the redirects ended, unless a config lets them end outside its patterns. */
  private String nameOf(Request request, Visit visit) {
    boolean keepsRequested =
        !target.keys().hasStrictRedirects() && scope.whyNotFollowed(visit.url()) != null;
    String url = keepsRequested ? request.url() : visit.url();
    String shorter = url.replaceFirst("^([^?#]*/)index\\.html(?=$|[?#])", "$1");
    return settings.normalizesIndexFiles() && scope.whyNotIndexed(shorter) == null ? shorter : url;
  }

  /** The other page of this crawl that the page is a copy of, or null. */
  private @Nullable String canonicalOf(String url, Visit visit) {
    String canonical = visit.canonical();
    boolean counts =
        canonical != null
            && !url.contains("#")
            && !Addresses.key(canonical).equals(Addresses.key(url))
            && whyNotFollowed(canonical) == null
            && scope.areAlike(url, canonical)
            && indexed.believes(visit, canonical);
    return counts ? canonical : null;
  }

  @Override
  public void close() {
    workers.shutdownNow();
    if (renderer != null) {
      renderer.close();
    }
  }

  private record Fetched(Page page) implements Entry {
    @Override
    public String name() {
      return page.url();
    }

    @Override
    public Page read() {
      return page;
    }

    @Override
    public long sizeInBytes() {
      return page.sizeInBytes();
    }
  }

  private record Failed(String name, Throwable cause) implements Entry {
    @Override
    public Page read() throws IOException {
      throw Problems.asIoException(cause);
    }
  }
}
