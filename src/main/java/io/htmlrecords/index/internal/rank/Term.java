package io.htmlrecords.index.internal.rank;

import org.jspecify.annotations.Nullable;

/** One term of a passage. */
public final class Term {
  static final int ALL_FOLLOWERS = 0xFF;
  private static final int FOLLOWER_BITS = 8;

  final String text;
  int value;

  /** The word with its accents, if the term stood as an ordinary word. */
  @Nullable String spelling;

  // Tallied while the passage is weighed.
  float heading;
  float definition;
  float mentions;
  int followers;

  Term(String text, int value) {
    this.text = text;
    this.value = value;
  }

  public String text() {
    return text;
  }

  /**
   * For a facet, a count of records. Else a weight, and below it the {@link #markOf marks} of the
   * words that follow the term.
   */
  public int value() {
    return value;
  }

  void setWeight(int weight) {
    value = weight << FOLLOWER_BITS | followers;
  }

  /** The value of a weight whose followers are unknown. */
  public static int withAnyFollower(int weight) {
    return weight << FOLLOWER_BITS | ALL_FOLLOWERS;
  }

  static int weightOf(int value) {
    return value >> FOLLOWER_BITS;
  }

  /**
   * Two bits that a word's forms share. They stand in for positions, which would double the index.
   */
  static int markOf(String word) {
    int hash = 0;
    for (int i = 0; i < Math.min(3, word.length()); i++) {
      hash = hash * 37 + word.charAt(i);
    }
    int first = hash % 8;
    return 1 << first | 1 << (first + 1 + hash / 8 % 7) % 8;
  }

  /** A word that may stand between two others which still count as neighbours. */
  static boolean isSlight(String word) {
    return word.length() < 3 || word.equals("the");
  }
}
