package io.htmlrecords.index.internal.rank;

import io.htmlrecords.index.internal.Facets;
import java.util.Locale;

/** The terms of an index that are no words. Each has a space, which no word has. */
public final class Keys {
  /** The one field in which the records of a passage may differ. */
  static final String TYPE = "type";

  /** Held by every passage. */
  public static final String ALL = " *";

  static final String FACETS = " :";

  private Keys() {}

  /** Held by a passage that is about this very name. It sorts beside the word, in one piece. */
  static String name(String joinedWords) {
    return joinedWords + " ";
  }

  /** Held by a passage whose heading has a name in camel case with these initials. */
  static String initials(String letters) {
    return letters + " ^ ";
  }

  static String field(String field) {
    return FACETS + Facets.name(field).replace('\n', ' ') + '\n';
  }

  /** How the terms of a value begin, whatever its case. */
  static String value(String field, String value) {
    return field(field) + value.toLowerCase(Locale.ROOT).replace('\n', ' ') + '\n';
  }

  static String facet(String field, String value) {
    return value(field, value) + value;
  }

  /** Whether the weights rank the passages, so that the lightest matter least. */
  public static boolean isRanked(String term) {
    return !term.startsWith(" ");
  }
}
