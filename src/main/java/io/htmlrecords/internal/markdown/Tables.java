package io.htmlrecords.internal.markdown;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Ints;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jsoup.nodes.Element;

/** Writes one page's tables. A row is written once, however often a section is tried. */
final class Tables {
  private static final int MOST_COLUMNS = 100;
  private static final ImmutableList<String> NAMING =
      ImmutableList.of("aria-label", "alt", "title");

  private final Targets targets;
  private final IdentityHashMap<Element, Passage> headers = new IdentityHashMap<>();
  private final IdentityHashMap<Passage, List<String>> rows = new IdentityHashMap<>();

  Tables(Targets targets) {
    this.targets = targets;
  }

  /** Takes each row of the page, in order. */
  void note(Passage row) {
    Element element = row.element();
    if (element.previousElementSibling() == null
        && (element.parentNameIs("thead")
            || element.children().stream().allMatch(cell -> cell.nameIs("th") || !cell.hasText()))
        && !row.text().isEmpty()) {
      headers.putIfAbsent(tableOf(row), row);
    }
  }

  static Element tableOf(Passage row) {
    Element group = requireNonNullElse(row.element().parent(), row.element());
    return group.nameIs("table") ? group : requireNonNullElse(group.parent(), group);
  }

  /**
   * Whether the row only arranges a call-out or a listing: a table of one row, or one with code and
   * no header.
   */
  boolean laysOut(Passage row) {
    Element element = row.element();
    return !headers.containsKey(tableOf(row))
        && ((element.previousElementSibling() == null
                && element.nextElementSibling() == null
                && tableOf(row).childrenSize() == 1)
            || row.spans().stream().anyMatch(span -> span.element().nameIs("pre")));
  }

  /** Such a row's paragraphs and blocks of code. */
  List<String> blocksOf(Excerpt row) {
    List<String> blocks = new ArrayList<>();
    int start = row.from();
    for (int index : row.spans()) {
      Passage.Span span = row.passage().spans().get(index);
      boolean isCode = span.element().nameIs("pre");
      int first = Ints.constrainToRange(span.start(), start, row.to());
      int end = Ints.constrainToRange(span.end(), first, row.to());
      if (isCode || span.kind() == Passage.Kind.CELL) {
        blocks.add(first > start ? paragraph(new Excerpt(row.passage(), start, first)) : "");
        // A space parts the code from the words before it.
        String code =
            isCode
                ? row.passage()
                    .text()
                    .substring(first, end)
                    .replaceFirst(
                        span.start() > 0 && first == span.start() ? "^ ?\\n*" : "^\\n*", "")
                    .stripTrailing()
                : "";
        blocks.add(code.isEmpty() ? "" : Fences.of(code, Fences.languageOf(span.element())));
        start = isCode ? end : first;
      }
    }
    blocks.add(
        start < row.to() || start == 0
            ? paragraph(new Excerpt(row.passage(), start, row.to()))
            : "");
    blocks.removeIf(String::isEmpty);
    return blocks;
  }

  private String paragraph(Excerpt words) {
    return Inlines.of(words, words.spans(), Inlines.Place.PARAGRAPH, targets);
  }

  /** Rows that were cut from their header get it again. A table with none gets an empty one. */
  String of(List<Excerpt> some) {
    Passage header = headers.get(tableOf(some.get(0).passage()));
    List<List<String>> grid = new ArrayList<>();
    if (header == null || !header.element().equals(some.get(0).passage().element())) {
      grid.add(header == null ? List.of() : cellsOf(Excerpt.of(header)));
    }
    for (Excerpt row : some) {
      List<String> cells = cellsOf(row);
      if (!row.passage().text().isEmpty() || cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        grid.add(cells);
      }
    }
    int columns = grid.stream().mapToInt(List::size).max().orElse(0);
    StringBuilder table = new StringBuilder();
    for (int row = 0; row < grid.size() && columns > 0; row++) {
      table.append(row == 0 ? "|" : "\n|");
      grid.get(row).forEach(cell -> table.append(cell).append(cell.endsWith("\\") ? " |" : "|"));
      table
          .append("|".repeat(columns - grid.get(row).size()))
          .append(row == 0 ? "\n|" + "---|".repeat(columns) : "");
    }
    return table.toString();
  }

  private List<String> cellsOf(Excerpt row) {
    return row.isWhole() ? rows.computeIfAbsent(row.passage(), unused -> write(row)) : write(row);
  }

  /** The cells outside an excerpt stay, as empty ones. */
  private List<String> write(Excerpt row) {
    List<Passage.Span> spans = row.passage().spans();
    List<String> cells = new ArrayList<>();
    int start = row.from();
    for (int index = 0; index < spans.size(); index++) {
      Passage.Span span = spans.get(index);
      if (span.kind() == Passage.Kind.CELL && span.outer() < 0) {
        int end = Ints.constrainToRange(span.end(), start, row.to());
        List<Integer> inner = new ArrayList<>();
        for (int at = index + 1; at < spans.size() && spans.get(at).outer() >= index; at++) {
          if (row.isWhole() || (spans.get(at).end() > start && spans.get(at).start() < end)) {
            inner.add(at);
          }
        }
        String icon = start == end && row.isWhole() ? iconIn(span.element()) : "";
        cells.add(
            icon.isEmpty()
                ? Inlines.of(
                    new Excerpt(row.passage(), start, end), inner, Inlines.Place.CELL, targets)
                : cell(icon));
        Integer width = Ints.tryParse(Tags.attribute(span.element(), "colspan"));
        cells.addAll(
            Collections.nCopies(
                width != null && width > 1 && cells.size() + width <= MOST_COLUMNS ? width - 1 : 0,
                ""));
        start = end;
      }
    }
    if (start < row.to()) {
      cells.add(cell(row.passage().text().substring(start, row.to())));
    }
    return cells;
  }

  private String cell(String text) {
    return Inlines.of(Excerpt.of(Passage.bare(text, 0)), List.of(), Inlines.Place.CELL, targets);
  }

  /** What a screen reader says for a cell that shows only a tick or a cross, or "". */
  private static String iconIn(Element cell) {
    for (Element at = cell; at != null; at = Dom.next(at, cell)) {
      boolean isSpoken =
          Tags.attribute(at, "class")
                  .matches("(?is).*(sr-only|visually-?hidden|screen-?reader|icons|symbols).*")
              || at.nameIs("title");
      String name =
          at.nameIs("input") && at.attr("type").equals("checkbox")
              ? (at.hasAttr("checked") ? "[x]" : "[ ]")
              : isSpoken && at.hasText()
                  ? at.text()
                  : at.nameIs("button") || at.attributesSize() == 0
                      ? ""
                      : NAMING.stream()
                          .map(at::attr)
                          .filter(value -> !value.isBlank())
                          .findFirst()
                          .orElse("");
      if (!name.isEmpty()) {
        // A long description belongs with its image.
        return at.nameIs("img") && Words.split(name).size() > 2
            ? ""
            : Words.clip(VisibleText.of(name), 80);
      }
    }
    return "";
  }
}
