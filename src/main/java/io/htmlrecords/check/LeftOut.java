package io.htmlrecords.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Decision;
import io.htmlrecords.Record;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Locator;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/**
 * Finds the visible text that no record holds. It reads the results, so it suits any extractor, and
 * names the rule where the extractor explains itself.
 */
final class LeftOut {
  /** A shorter run could be in a record by chance. */
  private static final int TELLING_LETTERS = 12;

  private static final ImmutableSet<String> LANDMARKS =
      Words.setOf("nav aside header footer main article form dialog");

  /** Neighbouring blocks of text, the element around them, and the rule that dropped them or "". */
  record Passage(String where, String rule, String text) {}

  private record Region(Element element, String rule) {}

  private final Haystack indexed;
  private final Map<Region, StringJoiner> textByRegion = new LinkedHashMap<>();
  private final List<TextNode> leaves = new ArrayList<>();
  private final TextCollector text = new VisibleText();
  private final Map<String, String> ruleBySelector = new HashMap<>();
  private final IdentityHashMap<Element, String> ruleByElement = new IdentityHashMap<>();
  private final Locator locator;

  private LeftOut(Document document, List<Record> records, List<Decision> decisions) {
    locator = new Locator(document);
    for (Decision decision : decisions) {
      if (decision.kind().equals(Verdict.DROPPED)) {
        ruleBySelector.put(decision.selector(), decision.rule());
      } else if (decision.kind().equals(Verdict.SKIPPED)) {
        ruleBySelector.put("body", decision.rule());
      }
    }
    StringBuilder all = new StringBuilder();
    records.forEach(record -> all.append(Words.letters(record.text())));
    records.stream()
        .flatMap(r -> r.hierarchy().headings().stream())
        .distinct()
        .forEach(h -> all.append(' ').append(Words.letters(h)));
    indexed = new Haystack(all.toString());
  }

  static List<Passage> of(Document document, List<Record> records, List<Decision> decisions) {
    LeftOut leftOut = new LeftOut(document, records, decisions);
    Optional.ofNullable(Dom.find(document, element -> element.nameIs("body")))
        .ifPresent(leftOut::read);
    return leftOut.textByRegion.entrySet().stream()
        .map(
            region ->
                new Passage(
                    describe(region.getKey().element()),
                    region.getKey().rule(),
                    region.getValue().toString()))
        .toList();
  }

  private void read(Element body) {
    NodeTraversor.filter(
        new NodeFilter() {
          @Override
          public FilterResult head(Node node, int depth) {
            if (node instanceof TextNode leaf) {
              text.append(leaf);
              leaves.add(leaf);
            } else if (node instanceof Element element) {
              if (Visibility.hides(element)) {
                return FilterResult.SKIP_ENTIRELY;
              }
              if (Tags.separatesWords(element)) {
                endBlock(requireNonNullElse(element.parent(), element));
              }
            }
            return FilterResult.CONTINUE;
          }

          @Override
          public FilterResult tail(Node node, int depth) {
            if (node instanceof Element element && Tags.separatesWords(element)) {
              endBlock(element);
            }
            return FilterResult.CONTINUE;
          }
        },
        body);
  }

  private void endBlock(Element owner) {
    String block = text.take();
    String letters = Words.letters(block);
    if (!letters.isEmpty() && !indexed.contains(letters)) {
      // A block that only lost a button or a marker is indexed all the same.
      int found =
          leaves.stream()
              .map(leaf -> Words.letters(leaf.getWholeText()))
              .filter(run -> run.length() >= TELLING_LETTERS && indexed.contains(run))
              .mapToInt(String::length)
              .sum();
      if (2 * found < letters.length()) {
        textByRegion
            .computeIfAbsent(
                new Region(regionOf(owner), ruleOfBlock()), region -> new StringJoiner(" · "))
            .add(block);
      }
    }
    leaves.clear();
  }

  private String ruleOfBlock() {
    return leaves.stream()
        .filter(leaf -> !leaf.isBlank())
        .map(leaf -> ruleOf(leaf.parentElement()))
        .filter(rule -> !rule.isEmpty())
        .findFirst()
        .orElse("");
  }

  private String ruleOf(@Nullable Element element) {
    String rule = "";
    for (Element at = element; at != null && rule.isEmpty(); at = at.parent()) {
      rule =
          ruleByElement.computeIfAbsent(
              at, key -> ruleBySelector.getOrDefault(locator.of(key), ""));
    }
    return rule;
  }

  private static Element regionOf(Element owner) {
    Element at = owner;
    while (!at.nameIs("body") && !LANDMARKS.contains(at.normalName()) && !isNamedBox(at)) {
      at = requireNonNull(at.parent());
    }
    return at;
  }

  private static boolean isNamedBox(Element element) {
    return (element.nameIs("div") || element.nameIs("section") || element.nameIs("table"))
        && (element.hasAttr("id") || element.hasAttr("class"));
  }

  private static String describe(Element element) {
    String id = Tags.attribute(element, "id");
    Stream<String> classes = Words.split(Tags.attribute(element, "class")).stream().limit(2);
    return element.normalName()
        + (id.isEmpty() ? classes.map(c -> "." + c).collect(Collectors.joining()) : "#" + id);
  }
}
