package io.htmlrecords.internal.site;

import com.google.common.collect.ImmutableSet;
import java.io.Serializable;
import java.util.List;

/**
 * One place of a site's frame. A line that it does not explain stays, so a stale slot takes no new
 * text.
 *
 * @param words the words that recur there
 */
public record Slot(Holds holds, ImmutableSet<String> words) implements Serializable {
  private static final int LONGEST_NAME = 30;
  private static final int LONGEST_MONTH = 14;

  /** What stands in a slot. */
  public enum Holds {
    /** The same words on every page, but for numbers and dates. */
    TEXT,
    /** As text, in a place that content shares: it counts only at the page's start or end. */
    EDGE,
    /** A label with a name or links that vary, as a byline has. */
    LABEL,
    /** Links that vary, as a post's tags or neighbours do. */
    LINKS,
    /** A file's name and line. */
    SOURCE,
    /** A link such as "More...", whose words say nothing of its target. */
    CONTROL
  }

  public boolean explains(Line line) {
    if (holds == Holds.SOURCE) {
      return line.locatesSource();
    }
    boolean linksVary = holds == Holds.LINKS || holds == Holds.LABEL;
    int known = lengthOf(line.words(), true);
    int unknown = lengthOf(linksVary ? line.plainWords() : line.words(), false);
    if (unknown > LONGEST_NAME || line.hasPrice()) {
      return false;
    }
    if (unknown == 0) {
      return known > 0
          || holds == Holds.LINKS
          || line.isDate()
          || (line.words().isEmpty() && holds == Holds.LABEL);
    }
    if (holds == Holds.CONTROL || line.isHeading()) {
      return false;
    }
    if (line.isDate() && unknown <= LONGEST_MONTH && (holds != Holds.EDGE || known > unknown)) {
      return true;
    }
    return linksVary && lengthOf(line.plainWords(), true) > (line.isSentence() ? 2 * unknown : 0);
  }

  private int lengthOf(List<String> some, boolean isKnown) {
    int length = 0;
    for (String word : some) {
      length += words.contains(word) == isKnown ? word.length() : 0;
    }
    return length;
  }
}
