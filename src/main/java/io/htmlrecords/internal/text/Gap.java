package io.htmlrecords.internal.text;

import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Stands where an excluded element was. Replacing a node is constant time; removing one is not. */
public final class Gap extends TextNode {
  private final Element removed;

  public Gap(Element removed) {
    super("");
    this.removed = removed;
  }

  boolean separatesWords() {
    return Tags.separatesWords(removed);
  }

  /** The ids that went with the element. */
  Stream<String> ids() {
    return removed.stream().map(element -> Tags.attribute(element, "id"));
  }
}
