package io.htmlrecords.internal;

import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * One decision about a page, and the rule that made it.
 *
 * @param element what it is about, or where its evidence stands
 * @param text what was decided, or null for the element's own text
 */
public record Verdict(String kind, String rule, @Nullable Element element, @Nullable String text) {
  public static final String MAIN = "main";
  public static final String SECTION = "section";
  public static final String TITLE = "title";
  public static final String PROFILE = "profile";
  public static final String LEARNED = "learned";
  public static final String DROPPED = "dropped";
  public static final String SKIPPED = "skipped";
}
