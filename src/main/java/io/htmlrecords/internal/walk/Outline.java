package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.text.Visibility;
import java.util.List;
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

  /** The text of a heading or a whole block where it is not simply the element's, else null. */
  default @Nullable String textOf(Element element) {
    return null;
  }

  /** A row's cells where they are not simply its own, else null. */
  default @Nullable List<String> cellsOf(Element element) {
    return null;
  }

  /** The card, call-out or the like with which this heading ends, or null. */
  default @Nullable Element containerOf(Element heading) {
    return null;
  }

  default Block.Use useOf(Element block, String text) {
    return Block.Use.RECORD;
  }

  /**
   * Whether an entry counts as a block of its own section, so that the IDs below it do not depend
   * on a guess.
   */
  default boolean countsEntries() {
    return false;
  }

  /** Whether the blocks in this one are counted apart from those around it, for their IDs. */
  default boolean isCountedApart(Element element) {
    return false;
  }

  /** What the page says of a block's importance, where 1 is usual, or null. */
  default @Nullable Double boostOf(Element block) {
    return null;
  }

  /** Whether an id on this block is the link for its text. */
  default boolean isLinkTarget(Element element) {
    return false;
  }

  /** Called on the walk's thread when the page is done. */
  default void close() {}
}
