package io.htmlrecords.internal.learn;

import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** A site's pages, in any order, each of which can be read more than once. */
public interface Pages {
  /** How much of a page {@link #scan} needs. */
  int LONGEST_START = 1 << 13;

  int count();

  String url(int page);

  long bytes(int page);

  /**
   * Parses some pages side by side. A page that fails is passed over.
   *
   * @param job gives null to pass over a page too
   */
  <T> List<T> parse(List<Integer> pages, BiFunction<Integer, Document, @Nullable T> job)
      throws IOException;

  /** As {@link #parse}, for the start of their source. */
  <T> List<T> scan(List<Integer> pages, BiFunction<Integer, String, @Nullable T> job)
      throws IOException;
}
