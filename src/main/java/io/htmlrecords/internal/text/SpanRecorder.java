package io.htmlrecords.internal.text;

import io.htmlrecords.internal.NameSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Collects text as another collector does, and notes where its inline elements begin and end. */
public final class SpanRecorder implements TextCollector {
  private static final NameSet STYLED = new NameSet("a b strong em i code kbd samp tt td th");

  private final VisibleText text;
  private final List<Passage.Span> spans = new ArrayList<>();

  /** Where in the list each open element's span is. */
  private final Deque<Integer> open = new ArrayDeque<>();

  private List<Passage.Span> taken = List.of();

  public SpanRecorder(VisibleText text) {
    this.text = text;
  }

  @Override
  public void enter(Element element) {
    text.enter(element);
    if (STYLED.contains(element.normalName())) {
      open.push(spans.size());
      spans.add(new Passage.Span(element, text.length(), Integer.MAX_VALUE));
    }
  }

  @Override
  public void exit(Element element) {
    text.exit(element);
    if (!open.isEmpty() && spans.get(open.peek()).element().equals(element)) {
      int index = open.pop();
      spans.set(index, new Passage.Span(element, spans.get(index).start(), text.length()));
    }
  }

  @Override
  public void append(Node leaf) {
    text.append(leaf);
  }

  @Override
  public void skip(Element element) {
    text.skip(element);
  }

  @Override
  public String clean(String value) {
    return text.clean(value);
  }

  @Override
  public String take() {
    taken = List.copyOf(spans);
    spans.clear();
    open.clear();
    return text.take();
  }

  /** The passage for a text, which has spans if it is the one that was last taken. */
  public Passage passage(Element element, String content, boolean wasTaken) {
    return new Passage(element, content, wasTaken ? taken : List.of()).slice(0, content.length());
  }
}
