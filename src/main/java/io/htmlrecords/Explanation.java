package io.htmlrecords;

import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Locator;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Turns a page's verdicts into decisions, which hold nothing of its tree. */
final class Explanation {
  private static final int QUOTED_CONTENT = 300;

  private final Locator locator;
  private final List<Decision> decisions = new ArrayList<>();

  Explanation(Document document) {
    locator = new Locator(document);
  }

  void add(Verdict verdict) {
    Element element = verdict.element();
    String text = verdict.text();
    if (text == null) {
      text = element == null ? "" : VisibleText.of(element);
    }
    if (verdict.kind().equals(Verdict.MAIN)) {
      text = Words.clip(text, QUOTED_CONTENT);
    }
    if (!verdict.kind().equals(Verdict.DROPPED) || !Words.letters(text).isEmpty()) {
      String selector = element == null ? "" : locator.of(element);
      decisions.add(new Decision(verdict.kind(), verdict.rule(), selector, text));
    }
  }

  List<Decision> decisions() {
    return List.copyOf(decisions);
  }
}
