package io.htmlrecords.check;

import com.google.common.collect.Maps;
import io.htmlrecords.check.Problem.Kind;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.site.PageFailure;
import io.htmlrecords.site.SiteRunner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the problems that show only across pages. */
final class Audit implements SiteRunner.Listener<PageAudit> {
  /** Configs list deep headings in case a page ever has them. */
  private static final Pattern DEEP_HEADING = Pattern.compile("(?s)lvl([2-6]): .*\\bh[3-6]\\s*");

  private final @Nullable HtmlReport report;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<String, Long> selectorMatches = new LinkedHashMap<>();
  private final Map<String, String> pageById = new HashMap<>();
  private final Map<String, String> pageByContent = new HashMap<>();
  private final Map<String, Integer> countByPage = new HashMap<>();
  private final Set<String> skipReasons = new TreeSet<>();

  private final Structure structure = new Structure();
  private final Drift drift;

  Audit(Drift drift, @Nullable HtmlReport report) {
    this.drift = drift;
    this.report = report;
  }

  @Override
  public void onResult(PageAudit page) throws IOException {
    String url = page.url();
    List<Problem> found = new ArrayList<>(page.problems());
    List<String> clashes = new ArrayList<>();
    for (String id : page.ids()) {
      String first = pageById.putIfAbsent(id, url);
      if (first != null) {
        clashes.add("the objectID " + id + " is already used on " + first);
      }
    }
    if (!clashes.isEmpty()) {
      String more = clashes.size() == 1 ? "" : ", and " + (clashes.size() - 1) + " more clash";
      found.add(Problem.error(Kind.DUPLICATE_ID, url, clashes.get(0) + more));
    }
    String twin = page.count() == 0 ? null : pageByContent.putIfAbsent(page.contentHash(), url);
    if (twin != null) {
      found.add(Problem.warning(Kind.DUPLICATE_PAGE, url, "is a duplicate of " + twin));
    }
    if (page.skipReason() != null && drift.byPage().containsKey(Urls.page(url))) {
      found.add(
          Problem.warning(
              Kind.NO_RECORDS,
              url,
              "is in the baseline, and is now skipped: " + page.skipReason()));
    }
    structure.addAll(page.structure());
    page.selectorMatches().forEach((label, n) -> selectorMatches.merge(label, (long) n, Long::sum));
    Optional.ofNullable(page.skipReason()).ifPresent(skipReasons::add);
    countByPage.merge(Urls.page(url), page.count(), Integer::sum);
    problems.addAll(found);
    if (report != null) {
      report.add(page, found);
    }
  }

  @Override
  public void onFailure(PageFailure failure) {
    String why = Problems.reason(failure.name(), failure.cause());
    problems.add(Problem.error(Kind.FAILED_PAGE, failure.name(), why));
  }

  Map<String, Long> selectorMatches() {
    return selectorMatches;
  }

  CheckResult finish(int pages, double maxDriftPercent) {
    int records = countByPage.values().stream().mapToInt(Integer::intValue).sum();
    List<Problem> all = new ArrayList<>();
    Maps.filterValues(selectorMatches, count -> count == 0)
        .keySet()
        .forEach(l -> all.add(unused(l)));
    if (records == 0) {
      String skipped =
          skipReasons.isEmpty() ? "" : "; pages were skipped: " + String.join(", ", skipReasons);
      all.add(Problem.error(Kind.NO_RECORDS, "", "the site gives no records" + skipped));
    }
    drift.check(records, countByPage, maxDriftPercent).ifPresent(all::add);
    all.addAll(structure.lostSince(drift.structure()));
    all.addAll(problems);
    return new CheckResult(pages, records, all);
  }

  private Problem unused(String label) {
    if (label.startsWith("exclude: ")) {
      return Problem.warning(Kind.UNUSED_SELECTOR, "", label + " removes nothing on any page");
    }
    Matcher deep = DEEP_HEADING.matcher(label);
    String message = label + " matches nothing on any page";
    return deep.matches() && !matchesBelow(deep.group(1))
        ? Problem.warning(Kind.UNUSED_SELECTOR, "", message)
        : Problem.error(Kind.UNUSED_SELECTOR, "", message);
  }

  private boolean matchesBelow(String level) {
    Pattern deeper = Pattern.compile("(?s)lvl(?!" + level + ")[" + level + "-6]: .*");
    return selectorMatches.entrySet().stream()
        .anyMatch(other -> other.getValue() > 0 && deeper.matcher(other.getKey()).matches());
  }
}
