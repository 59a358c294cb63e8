package io.htmlrecords.internal.walk;

import io.htmlrecords.internal.text.Visibility;
import java.util.List;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Says which parts of one page are headings, content or neither. */
public interface Outline {
  /** The selectors alone decide, and what a reader cannot see is left out. */
  Outline SELECTED =
      new Outline() {
        @Override
        public boolean followsSelectors() {
          return true;
        }
      };

  /** Why the page gives no records, or null if it is to be walked. */
  default @Nullable String skipReason() {
    return null;
  }

  /**
   * Whether only a selector's match can be a heading or content, so the rest may be passed over.
   */
  default boolean followsSelectors() {
    return false;
  }

  /** Where the walk goes, in order. */
  default List<Element> roots(Document document) {
    return List.of(document);
  }

  /**
   * The element's role.
   *
   * @param selected its role according to the extractor's selectors
   * @param inText whether it lies inside content that is being read
   */
  default Role roleOf(Element element, Role selected, boolean inText) {
    return hides(element) ? Role.SKIP : selected;
  }

  /** Whether the element is left out of the text around it. */
  default boolean hides(Element element) {
    return Visibility.hides(element);
  }

  /** Whether an id on this block is the link for its text. */
  default boolean isLinkTarget(Element element) {
    return false;
  }

  /** The text for a level while no heading has set it. */
  default @Nullable String fallback(int level) {
    return null;
  }

  /** Whether matches of this level make records. Content is {@link Role#LEVELS}. */
  default boolean isIndexed(int level) {
    return true;
  }

  /** Whether a heading keeps its record when merged content follows, which names it anyway. */
  default boolean keepsHeadingOfMergedSection() {
    return true;
  }

  /**
   * A longer heading is clipped, since every record below repeats it, and kept whole as content.
   */
  default int longestHeading() {
    return Integer.MAX_VALUE;
  }

  /** Called on the walk's thread when the page is done. */
  default void close() {}
}
