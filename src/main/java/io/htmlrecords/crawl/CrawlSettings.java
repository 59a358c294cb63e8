package io.htmlrecords.crawl;

import io.htmlrecords.Page;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Crawler.Builder} set.
 *
 * @param renderWait null if pages are not rendered
 */
record CrawlSettings(
    Credentials credentials,
    String userAgent,
    boolean obeysRobots,
    boolean normalizesIndexFiles,
    int concurrency,
    Duration interval,
    Duration timeout,
    int retries,
    Duration firstDelay,
    int maxPages,
    int maxDepth,
    Page.Reader reader,
    @Nullable Duration renderWait,
    @Nullable Path chromeDriver,
    Crawler.Listener listener) {}
