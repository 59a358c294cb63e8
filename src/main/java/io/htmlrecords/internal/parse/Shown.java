package io.htmlrecords.internal.parse;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Gives the tree that a reader is shown, where that is not the tree that was sent. */
public final class Shown {
  private static final int LONGEST_SHELL = 600;
  private static final int SHORTEST_FALLBACK = 150;

  private Shown() {}

  /** The document, or a changed copy of it. Only one that {@code mayChange} is changed itself. */
  public static Document tree(Document document, boolean mayChange) {
    boolean hasShadows = ShadowRoots.areIn(document);
    boolean isStreamed = Streamed.isPending(document);
    if (!isStreamed && !hasShadows && fallbackOf(document) == null) {
      return document;
    }
    Document tree = mayChange ? document : document.clone();
    if (isStreamed) {
      Streamed.complete(tree);
    }
    if (hasShadows) {
      ShadowRoots.compose(tree);
    }
    Element fallback = fallbackOf(tree);
    if (fallback != null) {
      fallback.tagName("div");
    }
    return tree;
  }

  /**
   * The {@code noscript} that holds the content of an otherwise empty page. A plea for JavaScript
   * does not.
   */
  private static @Nullable Element fallbackOf(Document document) {
    Element html = document.firstElementChild();
    Element body = html == null ? null : html.lastElementChild();
    if (body == null || !Lengths.isShorterThan(body, LONGEST_SHELL)) {
      return null;
    }
    return Dom.find(
        body,
        at ->
            at.nameIs("noscript")
                && at.text().length() > SHORTEST_FALLBACK
                && at.stream()
                        .filter(part -> part.nameIs("p") || Tags.headingRank(part) > 0)
                        .count()
                    >= 3);
  }
}
