package io.htmlrecords.internal.text;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** One block's text, with the stretches of it that are code, emphasis, links or cells. */
public record Passage(Element element, String text, List<Span> spans) {
  /** A stretch, and the element that made it. Spans are in the order of their start tags. */
  public record Span(Element element, int start, int end) {}

  /** A row whose cells are given as text. */
  public static Passage ofCells(Element row, List<String> cells) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (String cell : cells) {
      text.append(text.isEmpty() || cell.isEmpty() ? "" : " ").append(cell);
      spans.add(new Span(new Element("td"), text.length() - cell.length(), text.length()));
    }
    return new Passage(row, text.toString(), spans);
  }

  /** The part between two offsets. Cells outside it stay, as empty ones. */
  public Passage slice(int from, int to) {
    return new Passage(
        element,
        text.substring(from, to),
        spans.stream()
            .filter(span -> isCell(span.element()) || (span.start() < to && span.end() > from))
            .map(
                span ->
                    new Span(
                        span.element(),
                        Ints.constrainToRange(span.start(), from, to) - from,
                        Ints.constrainToRange(span.end(), from, to) - from))
            .toList());
  }

  public static boolean isCell(Element element) {
    return element.nameIs("td") || element.nameIs("th");
  }
}
