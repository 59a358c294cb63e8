package io.htmlrecords.internal.text;

import io.htmlrecords.internal.NameSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Collects text as another collector does, and notes where its inline elements begin and end. */
public final class SpanRecorder implements TextCollector {
  private static final NameSet TEX_CLASSES = new NameSet("math arithmatex");

  private final VisibleText text;
  private List<Passage.Span> spans = new ArrayList<>();

  /** Where in the list each open element's span is. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private List<Passage.Span> taken = List.of();
  private int cells;

  public SpanRecorder(VisibleText text) {
    this.text = text;
  }

  private Passage.@Nullable Kind kindOf(Element element) {
    return switch (element.normalName()) {
      case "a" -> element.hasAttr("href") ? Passage.Kind.LINK : null;
      case "b", "strong" -> Passage.Kind.STRONG;
      case "i", "em" -> Passage.Kind.EMPHASIS;
      case "del", "s", "strike" -> Passage.Kind.STRUCK;
      case "code", "kbd", "samp", "tt" -> Passage.Kind.CODE;
      case "td", "th" -> Passage.Kind.CELL;
      case "img" -> Passage.Kind.IMAGE;
      case "input" ->
          Tags.attribute(element, "type").equals("checkbox") ? Passage.Kind.CHECKBOX : null;
      case "math" -> Passage.Kind.FORMULA;
      case "br" -> Passage.Kind.LINE;
      case "pre" -> cells > 0 ? Passage.Kind.CODE : null;
      case "p", "li", "dt", "dd" -> cells > 0 ? Passage.Kind.LINE : null;
      case "span", "div" ->
          TEX_CLASSES.anyIn(Tags.attribute(element, "class")) ? Passage.Kind.FORMULA : null;
      default -> null;
    };
  }

  private void begin(Passage.Kind kind, Element element) {
    spans.add(
        new Passage.Span(
            kind,
            element,
            text.length(),
            Integer.MAX_VALUE,
            open.isEmpty() ? -1 : open.getFirst()));
    open.push(spans.size() - 1);
    cells += kind == Passage.Kind.CELL ? 1 : 0;
  }

  private void end() {
    int index = open.pop();
    Passage.Span span = spans.get(index);
    spans.set(
        index,
        new Passage.Span(span.kind(), span.element(), span.start(), text.length(), span.outer()));
    cells -= span.kind() == Passage.Kind.CELL ? 1 : 0;
  }

  @Override
  public void enter(Element element) {
    Passage.Kind kind = kindOf(element);
    if (kind != null) {
      begin(kind, element);
    }
    text.enter(element);
  }

  @Override
  public void exit(Element element) {
    text.exit(element);
    if (!open.isEmpty() && spans.get(open.getFirst()).element().equals(element)) {
      end();
    }
  }

  @Override
  public void append(Node leaf) {
    text.append(leaf);
  }

  @Override
  public void skip(Element element) {
    text.skip(element);
    if (element.nameIs("script") && Tags.attribute(element, "type").startsWith("math/tex")) {
      begin(Passage.Kind.FORMULA, element);
      end();
    }
  }

  @Override
  public String clean(String value) {
    return text.clean(value);
  }

  @Override
  public String take() {
    String run = text.take();
    taken = spans.isEmpty() ? List.of() : spans;
    if (!spans.isEmpty()) {
      // What is struck out stays so in each block that it holds.
      Passage.Span struck =
          open.stream()
              .map(taken::get)
              .filter(span -> span.kind() == Passage.Kind.STRUCK)
              .findFirst()
              .orElse(null);
      spans = new ArrayList<>();
      open.clear();
      cells = 0;
      if (struck != null) {
        begin(struck.kind(), struck.element());
      }
    }
    return run;
  }

  /** Whether the last run, which had no text, may show something all the same. */
  public boolean tookPicture() {
    return !taken.isEmpty()
        && taken.stream()
            .anyMatch(
                span ->
                    span.kind() == Passage.Kind.IMAGE
                        || span.kind() == Passage.Kind.FORMULA
                        || (span.kind() == Passage.Kind.CELL && span.end() == 0));
  }

  /** The passage for a text, which has spans if it is the one that was last taken. */
  public Passage passage(Element element, String content, boolean wasTaken) {
    List<Passage.Span> own =
        element.nameIs("img")
            ? List.of(new Passage.Span(Passage.Kind.IMAGE, element, 0, content.length(), -1))
            : wasTaken ? taken : List.of();
    return new Passage(element, content, own, 0);
  }
}
