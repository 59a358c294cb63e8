package io.htmlrecords.crawl;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.docsearch.DocSearchConfig;
import io.htmlrecords.docsearch.internal.CrawlKeys;
import io.htmlrecords.docsearch.internal.RecordBudget;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.OptionalLibrary;
import io.htmlrecords.internal.PathFilter;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.site.PageFailure;
import io.htmlrecords.site.PageSource;
import io.htmlrecords.site.RunSummary;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Fetches a site's pages, each once and in a fixed order. Immutable and thread-safe. It needs the
 * optional dependency crawler-commons, and Selenium to render JavaScript.
 *
 * <pre>{@code
 * RunSummary summary =
 *     Crawler.builder("https://docs.example/").build().extract(DocsExtractor.create(), all::addAll);
 * }</pre>
 *
 * <p>A page that fails, or a limit that is reached, makes the run {@linkplain
 * RunSummary#isComplete() incomplete}. A dead link is only a warning.
 */
public final class Crawler {
  private final Target target;
  private final CrawlSettings settings;

  private Crawler(Target target, CrawlSettings settings) {
    this.target = target;
    this.settings = settings;
  }

  /** Starts at this URL, and stays in its folder. By default it obeys robots.txt. */
  public static Builder builder(String url) {
    requireNonNull(url, "url");
    return new Builder(baseUrl -> Target.of(url, baseUrl), true);
  }

  /** Crawls as the config says. Like the scraper, by default it does not read robots.txt. */
  public static Builder builder(DocSearchConfig config) {
    requireNonNull(config, "config");
    return new Builder(baseUrl -> Target.of(config, baseUrl), false);
  }

  /** Starts a crawl, for a {@link SiteRunner} to read and close. */
  public PageSource open() {
    return new Crawl(target, settings);
  }

  /**
   * Crawls and extracts.
   *
   * @throws IOException if the listener fails, or the records pass a config's {@code nb_hits_max}
   */
  public RunSummary extract(Extractor extractor, SiteRunner.Listener<List<Record>> listener)
      throws IOException {
    RecordBudget budget = new RecordBudget(target.keys().mostRecords());
    return SiteRunner.create()
        .run(
            open(),
            extractor::extract,
            new SiteRunner.Listener<List<Record>>() {
              @Override
              public void onResult(List<Record> records) throws IOException {
                budget.spend(records.size());
                listener.onResult(records);
              }

              @Override
              public void onFailure(PageFailure failure) throws IOException {
                listener.onFailure(failure);
              }
            });
  }

  /** Hears of what a crawl leaves out, on the thread that reads it. */
  public interface Listener {
    /**
     * Takes each URL that gives no page, once, with a short reason for people, such as {@code not
     * HTML}.
     */
    default void onSkip(String url, String reason) {}

    /** Takes what a site's owner should mend, such as a dead link. */
    default void onWarning(String message) {}
  }

  /** Configures a {@link Crawler}. Not thread-safe. */
  public static final class Builder {
    private final Function<@Nullable String, Target> target;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable String baseUrl;
    private boolean obeyRobots;
    private boolean normalizeIndexFiles = true;
    private @Nullable String userAgent;
    private int concurrency = 4;
    private Duration interval = Duration.ZERO;
    private Duration timeout = Duration.ofSeconds(20);
    private int retries = 3;
    private Duration firstDelay = Duration.ofMillis(500);
    private int maxPages = 100_000;
    private int maxDepth = Integer.MAX_VALUE;
    private PathFilter paths = PathFilter.ALL;
    private boolean cleanUrls;
    private boolean includeNoindex;
    private Map<String, String> proxyVariables = System.getenv();
    private @Nullable Path certificates;
    private Page.Reader reader = Page.reader();
    private @Nullable Duration renderWait;
    private @Nullable Path chromeDriver;
    private Listener listener = new Listener() {};

    private Builder(Function<@Nullable String, Target> target, boolean obeyRobots) {
      this.target = target;
      this.obeyRobots = obeyRobots;
    }

    /**
     * Gives pages their production URLs, although they are fetched from elsewhere. It replaces the
     * start URL's folder. With a config it means what it does to {@link
     * DocSearchConfig#withBaseUrl}, whose result you should extract with.
     */
    public Builder baseUrl(String baseUrl) {
      this.baseUrl = Urls.asFolder(baseUrl);
      return this;
    }

    /** Whether robots.txt, its crawl delay and a bare URL's {@code nofollow} are obeyed. */
    public Builder obeyRobots(boolean enabled) {
      obeyRobots = enabled;
      return this;
    }

    /**
     * Whether {@code index.html} is dropped from pages' URLs, as for a folder. By default it is.
     */
    public Builder normalizeIndexFiles(boolean enabled) {
      normalizeIndexFiles = enabled;
      return this;
    }

    /**
     * Reads only the start pages and those whose path matches this glob or another, such as {@code
     * guide/**}.
     */
    public Builder includePath(String glob) {
      paths = paths.including(glob);
      return this;
    }

    /** Leaves out the pages whose path matches this glob, even if they are included. */
    public Builder excludePath(String glob) {
      paths = paths.excluding(glob);
      return this;
    }

    /** Whether {@code a.html} gets the URL {@code a}. */
    public Builder cleanUrls(boolean enabled) {
      cleanUrls = enabled;
      return this;
    }

    /**
     * Says that the extractor keeps {@code noindex} pages, as for a preview. Their links are then
     * followed despite {@code nofollow}.
     */
    public Builder includeNoindex(boolean enabled) {
      includeNoindex = enabled;
      return this;
    }

    /**
     * Sets where {@code http_proxy}, {@code https_proxy} and {@code no_proxy} are read. The default
     * is the environment.
     */
    public Builder proxyVariables(Map<String, String> variables) {
      proxyVariables = Map.copyOf(variables);
      return this;
    }

    /** Trusts the certificates in this PEM file, beside Java's own. */
    public Builder trust(Path pemFile) {
      certificates = requireNonNull(pemFile, "pemFile");
      return this;
    }

    /** Sets the user agent. The default is the config's, else {@code html-records}. */
    public Builder userAgent(String userAgent) {
      this.userAgent = requireNonNull(userAgent, "userAgent");
      return this;
    }

    /** Adds a header that is sent only to the start URLs' origins, and is never logged. */
    public Builder header(String name, String value) {
      Credentials.check(name, value);
      headers.put(name, value);
      return this;
    }

    /** Sends Basic credentials, only to the start URLs' origins. */
    public Builder basicAuth(String user, String password) {
      return header("Authorization", Network.basic(user + ":" + password));
    }

    /** Sets how many requests may be open at once, from 1 to 64. The default is 4. */
    public Builder concurrency(int requests) {
      checkArgument(requests >= 1 && requests <= 64, "Concurrency is 1 to 64, not %s", requests);
      concurrency = requests;
      return this;
    }

    /** Limits how often a request starts. By default there is no limit. */
    public Builder requestsPerSecond(double rate) {
      checkArgument(rate >= 0.001, "The rate must be at least 0.001, not %s", rate);
      interval = Duration.ofNanos((long) (1e9 / rate));
      return this;
    }

    /**
     * Sets how long a server may stay silent. A whole response may take six times that. The default
     * is 20 seconds.
     */
    public Builder timeout(Duration timeout) {
      checkArgument(timeout.toMillis() > 0, "The time-out must be positive");
      this.timeout = timeout;
      return this;
    }

    /**
     * Sets how often a 429, a 5xx or a dropped connection is retried, from 0 to 10. The delay
     * doubles each time. The default is 3, from half a second.
     */
    public Builder retries(int retries, Duration firstDelay) {
      checkArgument(retries >= 0 && retries <= 10, "Retries are 0 to 10, not %s", retries);
      this.retries = retries;
      this.firstDelay = requireNonNull(firstDelay, "firstDelay");
      return this;
    }

    /** Sets how many URLs may be requested. The default is 100,000. */
    public Builder maxPages(int pages) {
      checkArgument(pages > 0, "The page limit must be positive, not %s", pages);
      maxPages = pages;
      return this;
    }

    /**
     * Sets how many links may lie between a start URL and a page. By default there is no limit.
     * With one, a bare URL's sitemap is not read.
     */
    public Builder maxDepth(int links) {
      checkArgument(links >= 0, "The depth limit must not be negative: %s", links);
      maxDepth = links;
      return this;
    }

    /**
     * Sets the size limit, which also holds after decompression. A charset of the reader's own
     * overrides meta tags, but not a response's header.
     */
    public Builder reader(Page.Reader reader) {
      this.reader = requireNonNull(reader, "reader");
      return this;
    }

    /** Renders pages in Chromium, and waits at least this long for each. Hash routes are pages. */
    public Builder renderJavaScript(Duration wait) {
      checkArgument(!wait.isNegative(), "The wait must not be negative");
      renderWait = wait;
      return this;
    }

    /** Names the ChromeDriver to use. By default it is found on the path. */
    public Builder chromeDriver(Path executable) {
      chromeDriver = requireNonNull(executable, "executable");
      return this;
    }

    /** Sets who hears of skipped URLs and warnings. */
    public Builder listener(Listener listener) {
      this.listener = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * The crawler. Later changes to this builder do not affect it.
     *
     * @throws IllegalArgumentException if there is no http or https URL to start from
     * @throws IllegalStateException naming an optional dependency that is missing
     */
    public Crawler build() {
      OptionalLibrary.CRAWLER_COMMONS.require();
      Target site = target.apply(baseUrl);
      CrawlKeys keys = site.keys();
      Duration wait =
          renderWait == null && keys.rendersJavaScript()
              ? Duration.ofSeconds(keys.renderWaitSeconds())
              : renderWait;
      if (wait != null || site.hasScriptedVariables()) {
        OptionalLibrary.SELENIUM.require();
      }
      String agent =
          requireNonNullElse(userAgent, requireNonNullElse(keys.userAgent(), "html-records"));
      Credentials.check("User-Agent", agent);
      return new Crawler(
          site,
          new CrawlSettings(
              site.credentials(headers),
              new Network(proxyVariables, certificates),
              paths,
              cleanUrls,
              includeNoindex,
              agent,
              obeyRobots,
              normalizeIndexFiles,
              concurrency,
              interval,
              timeout,
              retries,
              firstDelay,
              maxPages,
              maxDepth,
              reader,
              wait,
              chromeDriver,
              listener));
    }
  }
}
