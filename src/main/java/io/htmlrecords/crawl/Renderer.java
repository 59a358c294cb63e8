package io.htmlrecords.crawl;

import io.htmlrecords.Page;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A browser, without any of Selenium's types, which need not be on the class path. */
interface Renderer extends AutoCloseable {
  /**
   * The page as its scripts left it, under the URL that they left it at.
   *
   * @param mayNavigate tests each URL that the page or a frame tries to load
   */
  Page render(String url, Duration wait, Predicate<String> mayNavigate) throws IOException;

  /** Loads a page, and returns what a function body gives there. */
  @Nullable Object evaluate(String url, String script) throws IOException;

  @Override
  void close();
}
