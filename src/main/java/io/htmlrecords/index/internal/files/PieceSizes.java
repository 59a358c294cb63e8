package io.htmlrecords.index.internal.files;

import com.google.common.primitives.Doubles;

/**
 * How large the leaves of an index are. A new page touches nearly every leaf of terms, so those
 * must be few beside the leaves of passages. A search fetches one for each word, so they must be
 * small. And hosts limit the number of files. Each size grows smoothly with the index, since a step
 * would change every piece at once.
 */
record PieceSizes(int passages, int terms, int spellings) {
  private static final int MOST_PASSAGE_LEAVES = 2200;
  private static final int MOST_LEAVES = 2600;
  private static final double SHARE_OF_TERM_LEAVES = 0.07;
  private static final int BYTES_PER_POSTING = 9;

  static PieceSizes of(long passageBytes, long postings) {
    double termBytes = BYTES_PER_POSTING * (double) postings;
    double passageLeaves = Math.min(MOST_PASSAGE_LEAVES, passageBytes / 1800.0);
    double term =
        Doubles.constrainToRange(
            termBytes / (SHARE_OF_TERM_LEAVES * passageLeaves + 1), 32_000, 62_000);
    // Past that many files, a small search matters more than their number.
    double left = Math.max(MOST_LEAVES / 2.0, MOST_LEAVES - termBytes / term);
    double passage =
        Doubles.constrainToRange(passageBytes / Math.min(left, passageLeaves + 1), 1800, 40_000);
    return new PieceSizes(
        limit(passage), limit(term), limit(Doubles.constrainToRange(passage, 6000, 20_000)));
  }

  private static int limit(double usual) {
    return (int) (usual / TreeWriter.USUAL_FILL);
  }
}
