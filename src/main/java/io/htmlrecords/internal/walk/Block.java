package io.htmlrecords.internal.walk;

import com.google.common.collect.ImmutableList;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the walk found for one record.
 *
 * @param level 0 to 6 for a heading, {@link #CONTENT} for content
 * @param match how many matches came before it on the page
 */
public record Block(
    Element element,
    int level,
    Section section,
    String text,
    @Nullable String html,
    int match,
    Use use) {
  /** What becomes of a block. */
  public enum Use {
    RECORD,
    /** A record of what an image shows. */
    IMAGE,
    /** It joins the text that it introduces, or stays a record if there is none. */
    TERM,
    /** It joins the text that it introduces, and says nothing without it. */
    LABEL,
    /** It only takes its place in the count, so that the IDs after it do not depend on a guess. */
    PLACE
  }

  public boolean makesRecord() {
    return use != Use.LABEL && use != Use.PLACE;
  }

  public Block with(Section newSection, String newText, Use newUse) {
    return new Block(element, level, newSection, newText, html, match, newUse);
  }

  public static final int CONTENT = Role.LEVELS;

  /** The record types, by level. */
  public static final ImmutableList<String> TYPES =
      ImmutableList.of("lvl0", "lvl1", "lvl2", "lvl3", "lvl4", "lvl5", "lvl6", "content");

  public static String typeOf(int level) {
    return TYPES.get(level);
  }
}
