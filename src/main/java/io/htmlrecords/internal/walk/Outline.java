package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.text.Visibility;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Says which parts of one page are headings, content or neither. */
public interface Outline {
  /** The selectors alone decide, and what a reader cannot see is left out. */
  Outline SELECTED = new Outline() {};

  /**
   * The element's role.
   *
   * @param selected its role according to the extractor's selectors
   * @param inText whether it lies inside content that is being read
   */
  default Role roleOf(Element element, Role selected, boolean inText) {
    return hides(element) ? Role.SKIP : selected;
  }

  /** The name of the rule that leaves the element out, or null if it stays. */
  default @Nullable String dropRule(Element element) {
    return Visibility.hides(element) ? Visibility.RULE : null;
  }

  default boolean hides(Element element) {
    return dropRule(element) != null;
  }

  /** Whether an id on this block is the link for its text. */
  default boolean isLinkTarget(Element element) {
    return false;
  }

  /** Called on the walk's thread when the page is done. */
  default void close() {}
}
