package io.htmlrecords.check;

import com.google.common.collect.Sets;
import io.htmlrecords.format.internal.RecordFile;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * How many records a site is expected to give.
 *
 * @param byPage the baseline's counts, or none
 */
record Drift(OptionalInt expected, Map<String, Integer> byPage, Structure structure) {
  private static final int PAGES_NAMED = 5;

  static Drift from(OptionalInt expected) {
    return new Drift(expected, Map.of(), new Structure());
  }

  static Drift from(Path baseline) throws IOException {
    Map<String, Integer> byPage = new HashMap<>();
    Structure structure = new Structure();
    RecordFile.read(
        baseline,
        record -> {
          byPage.merge(Urls.page(record.path("url").asText()), 1, Integer::sum);
          structure.add(record);
        });
    if (byPage.isEmpty()) {
      throw new IOException(baseline + ": holds no records");
    }
    return new Drift(
        OptionalInt.of(byPage.values().stream().mapToInt(n -> n).sum()), byPage, structure);
  }

  Optional<Problem> check(int records, Map<String, Integer> now, double maxPercent) {
    int before = expected.orElse(records);
    if (100.0 * Math.abs(records - before) <= maxPercent * before) {
      return Optional.empty();
    }
    String message =
        String.format(
            Locale.ROOT,
            "the record count drifted by %+.1f%%: %,d, where %,d were expected",
            100.0 * (records - before) / before,
            records,
            before);
    return Optional.of(Problem.error(Problem.Kind.COUNT_DRIFT, "", message + causes(now)));
  }

  private String causes(Map<String, Integer> now) {
    if (byPage.isEmpty()) {
      return "";
    }
    ToIntFunction<String> change = page -> now.getOrDefault(page, 0) - byPage.getOrDefault(page, 0);
    return Sets.union(byPage.keySet(), now.keySet()).stream()
        .filter(page -> change.applyAsInt(page) != 0)
        .sorted(
            Comparator.<String>comparingInt(p -> -Math.abs(change.applyAsInt(p)))
                .thenComparing(p -> p))
        .limit(PAGES_NAMED)
        .map(page -> String.format(Locale.ROOT, "%s (%+d)", page, change.applyAsInt(page)))
        .collect(Collectors.joining(", ", "; most of all on ", ""));
  }
}
