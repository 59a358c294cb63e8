package io.htmlrecords.index.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of the indexes that are built aside on a server. Two runs never share one. */
public record DraftNames(String prefix) {
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  public String next() {
    return prefix
        + "_"
        + Instant.now().getEpochSecond()
        + "_"
        + UUID.randomUUID().toString().substring(0, 8);
  }

  /**
   * Whether an index is another draft that began no later than this one. Its run was killed, or has
   * been overtaken and will fail when its index is gone.
   */
  public boolean precedes(String index, String draft) {
    return !index.equals(draft)
        && startOf(index).orElse(Long.MAX_VALUE) <= startOf(draft).orElse(0);
  }

  /** When the run that made an index began, in seconds, or empty if no run of ours made it. */
  private OptionalLong startOf(String index) {
    Matcher name =
        Pattern.compile(Pattern.quote(prefix) + "_(\\d{10})_\\p{XDigit}{8}").matcher(index);
    return name.matches() ? OptionalLong.of(Long.parseLong(name.group(1))) : OptionalLong.empty();
  }

  /** Whether the index is ours, and too old for its run to be going on. */
  public boolean isAbandoned(String index) {
    return startOf(index).orElse(Long.MAX_VALUE)
        < Instant.now().minus(ABANDONED_AFTER).getEpochSecond();
  }
}
