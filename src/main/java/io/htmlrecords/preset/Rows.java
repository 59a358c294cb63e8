package io.htmlrecords.preset;

import com.google.common.collect.Maps;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the rows of tables, each as one fact. One instance serves one page. */
final class Rows {
  /** A row with more blocks than this lays out a page; it is not one fact. */
  private static final int MOST_BLOCKS = 24;

  private static final int LONGEST_REPEATED_CELL = 80;
  private static final int MOST_COLUMNS = 100;

  private record Span(String text, int rowsLeft) {}

  private final Predicate<Element> hidden;
  private final NavigableMap<Integer, Span> spans = new TreeMap<>();
  private @Nullable Element group;

  Rows(Predicate<Element> hidden) {
    this.hidden = hidden;
  }

  static boolean isOneFact(Element row) {
    int blocks = 0;
    for (Element at = row.firstElementChild(); at != null; at = Dom.next(at, row)) {
      blocks += Tags.isBlock(at) && !row.equals(at.parent()) ? 1 : 0;
      if (blocks > MOST_BLOCKS || Tags.headingRank(at) > 0 || at.nameIs("tr")) {
        return false;
      }
    }
    return true;
  }

  /** The row's cells with those that reach into it from above, or null if there are none. */
  @Nullable List<String> cellsOf(Element row) {
    if (!Objects.equals(row.parent(), group)) {
      group = row.parent();
      spans.clear();
    }
    NavigableMap<Integer, Span> above =
        spans.isEmpty() ? Collections.emptyNavigableMap() : new TreeMap<>(spans);
    spans.replaceAll((column, span) -> new Span(span.text(), span.rowsLeft() - 1));
    spans.values().removeIf(span -> span.rowsLeft() == 0);
    NavigableMap<Integer, String> texts = new TreeMap<>(Maps.transformValues(above, Span::text));
    int column = 0;
    for (Element cell = row.firstElementChild(); cell != null; cell = cell.nextElementSibling()) {
      while (above.containsKey(column)) {
        column++;
      }
      int rows = count(cell, "rowspan");
      if (rows > 1 || !above.isEmpty()) {
        String text = hidden.test(cell) ? "" : new VisibleText().read(cell, hidden);
        texts.put(column, text);
        if (rows > 1 && column < MOST_COLUMNS) {
          spans.put(column, new Span(text.length() <= LONGEST_REPEATED_CELL ? text : "", rows - 1));
        }
      }
      column += count(cell, "colspan");
    }
    return above.isEmpty() ? null : List.copyOf(texts.values());
  }

  private static int count(Element cell, String attribute) {
    String value = Tags.attribute(cell, attribute);
    return !value.isEmpty() && value.matches("[1-9]\\d{0,2}") ? Integer.parseInt(value) : 1;
  }
}
