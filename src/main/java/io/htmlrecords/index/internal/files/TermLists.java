package io.htmlrecords.index.internal.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.index.internal.QueryWords;
import io.htmlrecords.index.internal.rank.Keys;
import io.htmlrecords.index.internal.rank.Order;
import io.htmlrecords.index.internal.rank.Tables;
import io.htmlrecords.index.internal.rank.Term;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Gathers the passages of each term, and writes the trees of terms and of spellings. */
final class TermLists implements Closeable {
  /** Stands for the passage of a key that no passage holds. */
  private static final int NONE = -1;

  private static final int MOST_PIECES_IN_ENTRY = 250;

  private final SortedTerms terms = new SortedTerms();
  private long postings;

  /** Takes the terms of the passage that came at this place. */
  void add(int place, List<Term> own) throws IOException {
    for (Term term : own) {
      // Equal numbers compress to nearly nothing, and no browser counts records.
      terms.add(term.text(), place, Keys.isRanked(term.text()) ? term.value() : 1);
    }
    postings += own.size();
  }

  long postings() {
    return postings;
  }

  void write(Tables tables, Pieces pieces, PieceSizes sizes, ObjectNode entry) throws IOException {
    for (String key : tables.keys()) {
      terms.add(key, NONE, 0);
    }
    Order order = new Order(tables.numbers().toArray());
    Set<String> small = tables.languages().smallWordsOf(List.of());
    TreeWriter lists = new TreeWriter(pieces, sizes.terms());
    TreeWriter spellings = new TreeWriter(pieces, sizes.spellings());
    try (SortedTerms words = new SortedTerms()) {
      terms.forEach(
          (term, pairs) -> {
            int most =
                !Keys.isRanked(term)
                    ? Integer.MAX_VALUE
                    : small.contains(term) ? Layout.MOST_LISTED_IF_SMALL : Layout.MOST_LISTED;
            lists.add(
                term, TreeWriter.ascii(pairs[0] == NONE ? "[0]" : listOf(pairs, order, most)));
            for (String key :
                QueryWords.typosAllowed(term) > 0 ? Layout.spellingKeys(term) : List.<String>of()) {
              words.add(key, NONE, 0);
            }
          });
      byte[] nothing = {'0'};
      words.forEach((key, unused) -> spellings.add(key, nothing));
    }
    entry.set("terms", lists.finish(MOST_PIECES_IN_ENTRY));
    entry.set("spellings", spellings.finish(20));
  }

  /** The count, and then for each passage its number's distance from the last, and its value. */
  private static CharSequence listOf(int[] pairs, Order order, int most) {
    long[] listed = new long[pairs.length / 2];
    if (listed.length > most) {
      Arrays.setAll(listed, i -> (long) pairs[2 * i + 1] << 32 | order.rankOf(pairs[2 * i]));
      Arrays.sort(listed);
      listed =
          Arrays.stream(listed, listed.length - most, listed.length)
              .map(both -> Long.rotateLeft(both, 32))
              .toArray();
    } else {
      for (int i = 0; i < listed.length; i++) {
        listed[i] = (long) order.rankOf(pairs[2 * i]) << 32 | pairs[2 * i + 1];
      }
    }
    Arrays.sort(listed);
    StringBuilder json =
        new StringBuilder(8 + 12 * listed.length).append('[').append(pairs.length / 2);
    long last = 0;
    for (long both : listed) {
      long number = order.keyAt((int) (both >> 32));
      json.append(',').append(number - last).append(',').append((int) both);
      last = number;
    }
    return json.append(']');
  }

  @Override
  public void close() throws IOException {
    terms.close();
  }
}
