package io.htmlrecords;

import io.htmlrecords.internal.walk.Role;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the walk found for one record.
 *
 * @param level 0 to 6 for a heading, {@link #CONTENT} for content
 * @param match how many matches came before it on the page
 */
record Block(
    Element element, int level, Section section, String text, @Nullable String html, int match) {
  static final int CONTENT = Role.LEVELS;
}
