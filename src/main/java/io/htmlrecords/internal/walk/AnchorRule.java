package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.Urls;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the anchors of one page's headings, and links to them. */
public interface AnchorRule {
  /** The heading's own anchor, or null if it must use its parent's. Asked in document order. */
  @Nullable String anchorOf(Element heading);

  /** As {@link #anchorOf}, for a heading that is a text node or an attribute of this element. */
  default @Nullable String anchorOfPart(Element owner) {
    return anchorOf(owner);
  }

  default String link(String pageUrl, @Nullable String anchor) {
    return Urls.withAnchor(pageUrl, anchor);
  }
}
