package io.htmlrecords.internal.text;

import io.htmlrecords.internal.Dom;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Counts visible characters, without white space. */
public final class Lengths {
  private Lengths() {}

  /** Stops at the limit, so it is cheap on an element of any size. */
  public static boolean isShorterThan(Element root, int limit) {
    int length = 0;
    int steps = 0;
    Node at = root;
    while (at != null) {
      if (at instanceof TextNode text) {
        length += of(text.getWholeText());
      }
      if (length >= limit || ++steps > 200 + 4 * limit) {
        return false;
      }
      boolean descends =
          at.childNodeSize() > 0
              && !at.nameIs("svg")
              && !(at instanceof Element element && Tags.isUnrendered(element));
      at = descends ? at.firstChild() : Dom.nodeAfter(at, root);
    }
    return true;
  }

  public static int of(String text) {
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      // Without a branch, which the spaces of prose would mispredict.
      length += ((' ' - c) >>> 31) & (-(c ^ 0xA0) >>> 31);
    }
    return length;
  }
}
