package io.htmlrecords.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/**
 * One block's text, with the stretches of it that are code, emphasis, links, pictures or cells.
 *
 * @param text "" for a block that has only pictures
 * @param level from 1, if it is to be written as a heading; else 0
 */
public record Passage(Element element, String text, List<Span> spans, int level) {
  /** What a span is. */
  public enum Kind {
    LINK,
    STRONG,
    EMPHASIS,
    STRUCK,
    CODE,
    CELL,
    IMAGE,
    CHECKBOX,
    FORMULA,
    /** A line begins at its start and at its end. */
    LINE
  }

  /**
   * A stretch, and the element that made it. Spans are in the order of their start tags. One may
   * reach past the text's end.
   *
   * @param outer the index of the span around it, or -1
   */
  public record Span(Kind kind, Element element, int start, int end, int outer) {}

  /** A text whose markup is not known. */
  public static Passage bare(String text, int level) {
    return new Passage(new Element("p"), text, List.of(), level);
  }

  /** A row whose cells are given as text. */
  public static Passage ofCells(Element row, List<String> cells) {
    StringBuilder text = new StringBuilder();
    List<Span> spans = new ArrayList<>();
    for (String cell : cells) {
      text.append(text.isEmpty() || cell.isEmpty() ? "" : " ").append(cell);
      spans.add(
          new Span(Kind.CELL, new Element("td"), text.length() - cell.length(), text.length(), -1));
    }
    return new Passage(row, text.toString(), spans, 0);
  }
}
