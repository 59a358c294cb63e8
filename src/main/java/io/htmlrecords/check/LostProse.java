package io.htmlrecords.check;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.TreeMultiset;
import io.htmlrecords.Decision;
import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.text.Locator;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Finds the pages that have much of their prose in no record, and the rule that took it. */
final class LostProse {
  private static final int SHORTEST_PARAGRAPH = 40;
  private static final int LEAST_LOST = 200;

  /** What these leave out is not shown, or is in the records of another page. */
  private static final ImmutableSet<String> HARMLESS =
      ImmutableSet.of(Visibility.RULE, "site-frame", "teaser", "copied-passage");

  private LostProse() {}

  static Optional<Problem> on(Page page, List<Record> records, Extractor extractor) {
    List<String> paragraphs =
        page.document().getElementsByTag("p").stream()
            .filter(paragraph -> paragraph.ownText().length() >= SHORTEST_PARAGRAPH)
            .map(VisibleText::of)
            .toList();
    Set<String> kept =
        records.stream().flatMap(record -> record.text().lines()).collect(Collectors.toSet());
    int prose = paragraphs.stream().mapToInt(String::length).sum();
    List<String> missing = paragraphs.stream().filter(text -> !kept.contains(text)).toList();
    if (!isMuch(missing.stream().mapToInt(String::length).sum(), prose)) {
      return Optional.empty();
    }
    Multiset<String> lost = TreeMultiset.create();
    Set<String> sought = new HashSet<>(missing);
    Locator locator = new Locator(page.document());
    Map<String, String> rules = new HashMap<>();
    for (Decision decision : extractor.explain(page)) {
      if (decision.kind().equals(Verdict.DROPPED) && !decision.rule().startsWith("exclude")) {
        rules.put(decision.selector(), decision.rule());
      }
    }
    for (Element at = page.document(); at != null && !rules.isEmpty(); ) {
      String rule = rules.remove(locator.of(at));
      if (rule != null && !HARMLESS.contains(rule)) {
        lost.add(
            rule,
            at.getElementsByTag("p").stream()
                .map(VisibleText::of)
                .filter(sought::remove)
                .mapToInt(String::length)
                .sum());
      }
      at = rule != null ? Dom.nextOutside(at, page.document()) : Dom.next(at, page.document());
    }
    return isMuch(lost.size(), prose)
        ? Optional.of(
            Problem.warning(
                Problem.Kind.LOST_PROSE,
                page.url(),
                "%d%% of its prose is in no record, by the rule %s; explain shows where"
                    .formatted(
                        100L * lost.size() / prose,
                        String.join(" and ", Multisets.copyHighestCountFirst(lost).elementSet()))))
        : Optional.empty();
  }

  private static boolean isMuch(int lost, int prose) {
    return lost >= LEAST_LOST && 5L * lost >= 2L * prose;
  }
}
