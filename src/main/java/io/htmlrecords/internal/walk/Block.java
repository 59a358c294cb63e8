package io.htmlrecords.internal.walk;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.text.Passage;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the walk found for one record.
 *
 * @param level 0 to 6 for a heading, {@link #CONTENT} for content
 * @param match how many matches came before it on the page
 * @param isApart whether it is counted apart from the blocks around it
 * @param passages the text with its markup, line by line, if Markdown is wanted
 * @param markdown that of a section, which is written while it is cut; else null
 */
public record Block(
    Element element,
    int level,
    Section section,
    String text,
    @Nullable String html,
    int match,
    Use use,
    boolean isApart,
    List<Passage> passages,
    @Nullable String markdown) {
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

  /** This block as one that only keeps its place in the count. */
  public Block asPlace() {
    return new Block(element, level, section, "", null, match, Use.PLACE, isApart, List.of(), null);
  }

  /** This block with other markup. */
  public Block with(List<Passage> others) {
    return new Block(element, level, section, text, html, match, use, isApart, others, null);
  }

  public static final int CONTENT = Role.LEVELS;

  /** The record types, by level. */
  public static final ImmutableList<String> TYPES =
      ImmutableList.of("lvl0", "lvl1", "lvl2", "lvl3", "lvl4", "lvl5", "lvl6", "content");

  public static String typeOf(int level) {
    return TYPES.get(level);
  }
}
