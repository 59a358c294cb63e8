package io.htmlrecords.internal.text;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Stands where an excluded element was. Replacing a node is constant time; removing one is not. */
public final class Gap extends TextNode {
  private final boolean separatesWords;

  public Gap(Element removed) {
    super("");
    this.separatesWords = Tags.separatesWords(removed);
  }

  boolean separatesWords() {
    return separatesWords;
  }
}
