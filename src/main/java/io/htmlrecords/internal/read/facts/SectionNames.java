package io.htmlrecords.internal.read.facts;

import io.htmlrecords.internal.Words;
import org.jspecify.annotations.Nullable;

/** Tells the names of a site's parts from the other words in its menus. */
public final class SectionNames {
  private static final int LONGEST_NAME = 80;

  private SectionNames() {}

  /** The name, or null if no section can be called that. */
  public static @Nullable String usable(@Nullable String name) {
    if (name == null || name.length() > LONGEST_NAME) {
      return null;
    }
    String letters = Words.letters(name);
    return letters.isEmpty()
            || Phrase.MENU_WORD.is(letters)
            || isSwitch(name)
            || Phrase.DATE.isIn(name)
        ? null
        : name;
  }

  /** Whether the name is a version's or a language's. */
  public static boolean isSwitch(String name) {
    return isVersion(name) || Phrase.LANGUAGE.is(Words.letters(name));
  }

  public static boolean isVersion(String name) {
    return name.length() <= LONGEST_NAME && Phrase.VERSION.is(name);
  }

  /** A menu may give a name twice, for two sizes of screen or as a link and its toggle. */
  public static String once(String name) {
    String half = name.substring(0, name.length() / 2);
    return half.length() > 2 && (name.equals(half + " " + half) || name.equals(half + half))
        ? half
        : name;
  }
}
