package io.htmlrecords.helper;

import com.google.common.collect.Iterables;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a price as shops print it. */
final class Prices {
  private static final Pattern AMOUNT =
      Pattern.compile("(\\d{1,3}(?:[ .,'’]\\d{3})+|\\d+)(?:[.,](\\d\\d?))?(?!\\d)");

  private Prices() {}

  /** The text's one amount as a plain decimal, or null if it has none or several. */
  static @Nullable String plain(@Nullable String text) {
    if (text == null || text.length() > 60 || text.contains("%")) {
      return null;
    }
    Set<String> amounts =
        AMOUNT
            .matcher(text)
            .results()
            .map(
                amount ->
                    amount.group(1).replaceAll("\\D", "")
                        + (amount.group(2) == null ? "" : "." + amount.group(2)))
            .collect(Collectors.toSet());
    return amounts.size() == 1 ? Iterables.getOnlyElement(amounts) : null;
  }

  /** A value that is meant for programs stays as it is, if it is a plain decimal. */
  static @Nullable String ofData(@Nullable String text) {
    return text != null && text.matches("\\d+(\\.\\d+)?") ? text : plain(text);
  }
}
