package io.htmlrecords.crawl;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a page's robots meta tags and {@code X-Robots-Tag} headers ask of this crawler. */
record RobotsTags(boolean noindex, boolean nofollow) {
  private static final Pattern FOR_ONE =
      Pattern.compile("(?!max-|unavailable_after)([\\w-]+)\\s*:(.*)");

  static RobotsTags of(PageMeta meta, List<String> headers, String robotName) {
    Set<String> words = new HashSet<>();
    for (String value : Iterables.concat(headers, meta.all("robots"))) {
      boolean isOurs = true;
      for (String item : Words.splitOnCommas(Ascii.toLowerCase(value))) {
        Matcher named = FOR_ONE.matcher(item);
        isOurs = named.matches() ? named.group(1).equals(robotName) : isOurs;
        if (isOurs && (named.matches() || !item.contains(":"))) {
          words.addAll(Words.split(named.matches() ? named.group(2) : item));
        }
      }
    }
    return new RobotsTags(
        words.contains("noindex") || words.contains("none"),
        words.contains("nofollow") || words.contains("none"));
  }
}
