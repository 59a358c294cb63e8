package io.htmlrecords.internal.selector;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Gap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Takes the matches of selectors out of a document, one selector after the other. */
public final class Exclusions {
  /** Selectors that cannot be affected by each other's removals share one pass. */
  private final List<List<Query>> passes = new ArrayList<>();

  public Exclusions(List<Query> queries) {
    for (Query query : queries) {
      if (passes.isEmpty() || !(query instanceof CssQuery css) || css.isStructural()) {
        passes.add(new ArrayList<>());
      }
      passes.get(passes.size() - 1).add(query);
    }
  }

  public boolean isEmpty() {
    return passes.isEmpty();
  }

  /** Changes the document, which must be the caller's own. */
  public void removeFrom(Document document) {
    for (List<Query> pass : passes) {
      List<Object> matches = new ArrayList<>();
      List<CssQuery> css = new ArrayList<>();
      for (Query query : pass) {
        if (query instanceof CssQuery cssQuery) {
          css.add(cssQuery);
        } else {
          matches.addAll(query.select(document));
        }
      }
      collect(document, css.toArray(CssQuery[]::new), matches);
      for (Object match : matches) {
        if (match instanceof Element element && element.hasParent()) {
          element.replaceWith(new Gap(element));
        } else if (match instanceof TextNode text) {
          text.text("");
        }
      }
    }
  }

  private static void collect(Document document, CssQuery[] queries, List<Object> matches) {
    try {
      Element at = document.firstElementChild();
      while (at != null) {
        boolean matched = false;
        for (int i = 0; i < queries.length && !matched; i++) {
          matched = queries[i].matches(document, at);
        }
        if (matched) {
          matches.add(at);
        }
        at = matched ? Dom.nextOutside(at, document) : Dom.next(at, document);
      }
    } finally {
      Arrays.stream(queries).forEach(CssQuery::forget);
    }
  }
}
