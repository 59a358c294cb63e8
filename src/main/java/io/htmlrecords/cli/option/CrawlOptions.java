package io.htmlrecords.cli.option;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Maps;
import io.htmlrecords.crawl.Crawler;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a site is fetched. */
public final class CrawlOptions {
  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "Write this URL in place of the one that is crawled.")
  public @Nullable String baseUrl;

  @Option(
      names = "--header",
      paramLabel = "'NAME: VALUE'",
      description = "A header for the start URLs' origins. Repeatable.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--basic-auth",
      paramLabel = "USER:PASSWORD",
      description = "Default: DOCSEARCH_BASICAUTH_USERNAME and DOCSEARCH_BASICAUTH_PASSWORD.")
  @Nullable String basicAuth;

  @Option(names = "--user-agent", paramLabel = "TEXT", description = "Default: html-records.")
  @Nullable String userAgent;

  @Option(
      names = "--robots",
      negatable = true,
      description = "Obey robots.txt. Default: yes for a URL, no for a config.")
  @Nullable Boolean robots;

  @Option(names = "--concurrency", paramLabel = "N", description = "Open requests. Default: 4.")
  @Nullable Integer concurrency;

  @Option(names = "--rate", paramLabel = "N", description = "At most this many requests a second.")
  @Nullable Double rate;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long a server may stay silent. Default: 20.")
  @Nullable Double timeout;

  @Option(names = "--retries", paramLabel = "N", description = "Default: 3.")
  @Nullable Integer retries;

  @Option(names = "--max-pages", paramLabel = "N", description = "Default: 100000.")
  @Nullable Integer maxPages;

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "Links from the start. Default: no limit.")
  @Nullable Integer maxDepth;

  @Option(names = "--js-render", description = "Render pages in Chromium.")
  boolean jsRender;

  @Option(names = "--js-wait", paramLabel = "SECONDS", description = "Render, and wait this long.")
  @Nullable Double jsWait;

  @Mixin PathOptions pages;

  public Crawler.Builder configure(
      Crawler.Builder builder, Map<String, String> environment, @Nullable Path certificates) {
    pages.included.forEach(builder::includePath);
    pages.excluded.forEach(builder::excludePath);
    builder.cleanUrls(pages.cleanUrls).proxyVariables(environment);
    Optional.ofNullable(certificates).ifPresent(builder::trust);
    Optional.ofNullable(baseUrl).ifPresent(builder::baseUrl);
    Optional.ofNullable(userAgent).ifPresent(builder::userAgent);
    Optional.ofNullable(robots).ifPresent(builder::obeyRobots);
    Optional.ofNullable(concurrency).ifPresent(builder::concurrency);
    Optional.ofNullable(rate).ifPresent(builder::requestsPerSecond);
    Optional.ofNullable(timeout).map(CrawlOptions::seconds).ifPresent(builder::timeout);
    Optional.ofNullable(retries).ifPresent(n -> builder.retries(n, Duration.ofMillis(500)));
    Optional.ofNullable(maxPages).ifPresent(builder::maxPages);
    Optional.ofNullable(maxDepth).ifPresent(builder::maxDepth);
    if (jsRender || jsWait != null) {
      builder.renderJavaScript(seconds(requireNonNullElse(jsWait, 0.0)));
    }
    Map<String, String> set = Maps.filterValues(environment, value -> !value.isEmpty());
    Optional.ofNullable(set.get("CHROMEDRIVER_PATH"))
        .map(Path::of)
        .ifPresent(builder::chromeDriver);
    addCredentials(builder, set);
    return builder;
  }

  private void addCredentials(Crawler.Builder builder, Map<String, String> environment) {
    String user = environment.get("DOCSEARCH_BASICAUTH_USERNAME");
    if (basicAuth != null) {
      int colon = basicAuth.indexOf(':');
      checkArgument(colon >= 0, "--basic-auth must be USER:PASSWORD");
      builder.basicAuth(basicAuth.substring(0, colon), basicAuth.substring(colon + 1));
    } else if (user != null) {
      builder.basicAuth(user, environment.getOrDefault("DOCSEARCH_BASICAUTH_PASSWORD", ""));
    }
    Optional.ofNullable(environment.get("CF_ACCESS_CLIENT_ID"))
        .ifPresent(id -> builder.header("CF-Access-Client-Id", id));
    Optional.ofNullable(environment.get("CF_ACCESS_CLIENT_SECRET"))
        .ifPresent(secret -> builder.header("CF-Access-Client-Secret", secret));
    for (String header : headers) {
      int colon = header.indexOf(':');
      checkArgument(colon > 0, "--header must be 'NAME: VALUE'");
      builder.header(header.substring(0, colon).strip(), header.substring(colon + 1).strip());
    }
  }

  private static Duration seconds(double seconds) {
    checkArgument(seconds <= 86_400, "A wait of %s seconds is too long", seconds);
    return Duration.ofMillis((long) (seconds * 1000));
  }
}
