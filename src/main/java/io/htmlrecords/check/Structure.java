package io.htmlrecords.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.internal.Urls;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A site's distinct links, headings and sections. A broken template loses these, and no text. */
final class Structure {
  private static final int LEAST_TO_MISS = 3;

  private final Set<Long> links = new HashSet<>();
  private final Set<Long> headings = new HashSet<>();
  private final Set<Long> sections = new HashSet<>();
  private final Set<String> formats = new HashSet<>();

  void add(JsonNode json) {
    StoredRecord record = StoredRecord.of(json);
    links.add(Fingerprints.of(record.url()));
    headings.add(Fingerprints.of(Urls.page(record.url()) + record.title()));
    sections.add(Fingerprints.of(record.levels().get(0)));
    formats.add(String.valueOf(StoredRecord.formatOf(json)));
  }

  void addAll(Structure page) {
    links.addAll(page.links);
    headings.addAll(page.headings);
    sections.addAll(page.sections);
    formats.addAll(page.formats);
  }

  /** Formats keep different levels, so only records of the same one are compared. */
  List<Problem> lostSince(Structure baseline) {
    List<Problem> problems = new ArrayList<>();
    if (formats.equals(baseline.formats)) {
      compare("links", baseline.links, links, problems);
      compare("headings", baseline.headings, headings, problems);
      compare("sections (lvl0)", baseline.sections, sections, problems);
    }
    return problems;
  }

  private static void compare(
      String what, Set<Long> before, Set<Long> now, List<Problem> problems) {
    if (before.size() >= LEAST_TO_MISS && 2 * now.size() < before.size()) {
      problems.add(
          Problem.warning(
              Problem.Kind.COUNT_DRIFT,
              "",
              String.format(
                  Locale.ROOT,
                  "the distinct %s fell from %,d to %,d; has the template changed?",
                  what,
                  before.size(),
                  now.size())));
    }
  }
}
