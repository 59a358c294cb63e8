package io.htmlrecords.index.internal.language;

import com.google.common.base.Strings;
import java.util.Collection;
import java.util.List;

/**
 * The keys that are tables of words. They stand among an index's terms, and forms.js reads the
 * same.
 */
public final class WordKeys {
  /** A reader finds a word's family by cutting off at most so many letters. */
  public static final int LONGEST_ENDING = 5;

  public static final int SHORTEST_STEM = 3;

  private WordKeys() {}

  /** How the keys of the families with this stem begin. Their forms follow, each before a space. */
  public static String families(String stem) {
    return stem + " =";
  }

  public static int shortestStemOf(String word) {
    return Math.max(Math.min(SHORTEST_STEM, word.length()), word.length() - LONGEST_ENDING);
  }

  static void addFamily(String stem, List<String> forms, Collection<String> keys) {
    String list = String.join(" ", forms) + " ";
    // The stem of "copy" is "copi".
    String shared = stem.endsWith("i") ? stem.substring(0, stem.length() - 1) : stem;
    if (shared.length() >= SHORTEST_STEM) {
      keys.add(families(shared) + list);
    }
    for (String form : forms) {
      int length = Math.max(Strings.commonPrefix(shared, form).length(), shortestStemOf(form));
      if (length != shared.length() || length < SHORTEST_STEM || !form.startsWith(shared)) {
        keys.add(families(form.substring(0, length)) + list);
      }
    }
  }

  /** How the keys of the compounds with a part that ends so begin. */
  public static String endingWith(String stem) {
    return " <" + new StringBuilder(stem).reverse();
  }

  static String compound(String stem, String word) {
    return endingWith(stem) + " " + word + " ";
  }
}
