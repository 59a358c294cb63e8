package io.htmlrecords.internal;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How far apart two spellings are. */
public final class Spelling {
  private Spelling() {}

  /** The choice that the word is probably a slip for, or null. */
  public static @Nullable String nearest(String word, Collection<String> choices) {
    String nearest = null;
    int least = Math.min(3, 1 + word.length() / 5) + 1;
    for (String choice : choices) {
      int distance = distance(Ascii.toLowerCase(word), Ascii.toLowerCase(choice), least);
      if (distance < least) {
        nearest = choice;
        least = distance;
      }
    }
    return nearest;
  }

  /** The insertions, deletions, replacements and swaps between two words, up to a limit. */
  public static int distance(String a, String b, int limit) {
    if (Math.abs(a.length() - b.length()) >= limit) {
      return limit;
    }
    int[] twoBack = new int[b.length() + 1];
    int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return Math.min(limit, previous[b.length()]);
  }
}
