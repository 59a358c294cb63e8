package io.htmlrecords.index.internal.rank;

import java.util.Comparator;

/** How well one passage matches a query. */
final class Match {
  static final Comparator<Match> BEST_FIRST =
      (a, b) ->
          a.bias != b.bias
              ? Integer.compare(b.bias, a.bias)
              // Rounding hides what Java and JavaScript compute differently.
              : (float) a.score != (float) b.score
                  ? Double.compare(b.score, a.score)
                  : a.position != b.position
                      ? Integer.compare(a.position, b.position)
                      : Long.compare(a.place, b.place);

  static final int UNREAD = Integer.MAX_VALUE;

  final long number;

  /** The rarities of the words that it has, or its page has. */
  float covered;

  boolean isComplete = true;
  boolean mayQuote = true;

  /** Whether it has only the words of an identifier that other passages have whole. */
  boolean lacksIdentifier;

  /** The score without a phrase, and what a whole phrase adds. */
  double base;

  double phrase;
  double score;
  int bias;

  /** Breaks ties as the passages were published. */
  long place;

  /** Its place on its page, once it has been read. */
  int position = UNREAD;

  Match(long number) {
    this.number = number;
  }

  long page() {
    return number / Numbers.PER_PAGE;
  }

  long section() {
    return number / Numbers.PER_SECTION;
  }

  void scale(double share) {
    base *= share;
    phrase *= share;
    score *= share;
  }
}
