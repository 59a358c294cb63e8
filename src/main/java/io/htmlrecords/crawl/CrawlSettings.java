package io.htmlrecords.crawl;

import com.google.common.base.Ascii;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.PathFilter;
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
    Network network,
    PathFilter paths,
    boolean cleansUrls,
    boolean includesNoindex,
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
    Crawler.Listener listener) {

  /** What robots rules call this crawler. */
  String robotName() {
    return Ascii.toLowerCase(userAgent).replaceFirst("(?s)[^a-z_-].*", "");
  }
}
