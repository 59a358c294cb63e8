package io.htmlrecords.internal.selector;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Gap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Takes the matches of selectors out of a document, one selector after the other. */
public final class Exclusions {
  private final List<Query> queries;

  /** Selectors that cannot be affected by each other's removals share one pass. */
  private final List<int[]> passes = new ArrayList<>();

  public Exclusions(List<Query> queries) {
    this.queries = List.copyOf(queries);
    int start = 0;
    for (int end = 1; end <= queries.size(); end++) {
      if (end == queries.size()
          || !(queries.get(end) instanceof CssQuery css)
          || css.isStructural()) {
        passes.add(IntStream.range(start, end).toArray());
        start = end;
      }
    }
  }

  public boolean isEmpty() {
    return queries.isEmpty();
  }

  /** Changes the document, which must be the caller's own. Returns each selector's removals. */
  public int[] removeFrom(Document document) {
    return removeFrom(document, (element, query) -> {});
  }

  /** Also shows each element before it goes, with the number of the query that matched it. */
  public int[] removeFrom(Document document, ObjIntConsumer<Element> witness) {
    int[] counts = new int[queries.size()];
    for (int[] pass : passes) {
      List<Object> matches = new ArrayList<>();
      if (queries.get(pass[0]) instanceof XPathQuery xpath) {
        matches.addAll(xpath.select(document));
        counts[pass[0]] = matches.size();
        for (Object match : matches) {
          if (match instanceof Element element) {
            witness.accept(element, pass[0]);
          }
        }
      }
      collect(document, pass, matches, counts, witness);
      for (Object match : matches) {
        if (match instanceof Element element && element.hasParent()) {
          element.replaceWith(new Gap(element));
        } else if (match instanceof TextNode text) {
          text.text("");
        }
      }
    }
    return counts;
  }

  private void collect(
      Document document,
      int[] pass,
      List<Object> matches,
      int[] counts,
      ObjIntConsumer<Element> witness) {
    try {
      Element at = document.firstElementChild();
      while (at != null) {
        boolean matched = false;
        for (int i = 0; i < pass.length && !matched; i++) {
          matched = queries.get(pass[i]) instanceof CssQuery css && css.matches(document, at);
          if (matched) {
            counts[pass[i]]++;
            witness.accept(at, pass[i]);
          }
        }
        if (matched) {
          matches.add(at);
        }
        at = matched ? Dom.nextOutside(at, document) : Dom.next(at, document);
      }
    } finally {
      for (int index : pass) {
        if (queries.get(index) instanceof CssQuery css) {
          css.forget();
        }
      }
    }
  }
}
