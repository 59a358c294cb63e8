package io.htmlrecords.crawl;

import com.google.common.base.Splitter;
import io.htmlrecords.internal.Urls;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Notices a site that makes pages without end, such as a calendar. */
final class Traps {
  private static final int LONGEST_URL = 2000;
  private static final int MOST_REPEATED_NAMES = 8;
  private static final int MOST_NAMES = 64;
  private static final int DEEP = 100;
  private static final int MOST_DEEP_LOOKALIKES = 2000;

  private final Set<String> deepShapes = new HashSet<>();
  private int deepLookalikes;

  /** Whether the URL has grown as only a link to itself makes it. */
  static boolean hasGrown(String url, int depth) {
    List<String> names = Splitter.on('/').omitEmptyStrings().splitToList(Urls.path(url));
    return depth > 2
        && (url.length() > LONGEST_URL
            || names.size() > MOST_NAMES
            || names.size() - Set.copyOf(names).size() > MOST_REPEATED_NAMES);
  }

  /**
   * Notes a page by its text without digits, and says whether its links lead only to more of the
   * same.
   */
  boolean isEndless(String shape, int depth) {
    return depth > DEEP && !deepShapes.add(shape) && ++deepLookalikes > MOST_DEEP_LOOKALIKES;
  }
}
