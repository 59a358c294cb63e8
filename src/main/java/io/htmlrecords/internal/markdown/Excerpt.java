package io.htmlrecords.internal.markdown;

import io.htmlrecords.internal.text.Passage;
import java.util.ArrayList;
import java.util.List;

/** A passage's text from one offset up to another. */
public record Excerpt(Passage passage, int from, int to) {
  public static Excerpt of(Passage passage) {
    return new Excerpt(passage, 0, passage.text().length());
  }

  boolean isWhole() {
    return from == 0 && to == passage.text().length();
  }

  /**
   * The indexes of the spans that reach into it, in order. A long passage is not read to find them.
   */
  List<Integer> spans() {
    List<Passage.Span> all = passage.spans();
    int first = 0;
    for (int after = from == 0 ? 0 : all.size(); first < after; ) {
      int middle = (first + after) >>> 1;
      first = all.get(middle).start() < from ? middle + 1 : first;
      after = all.get(middle).start() < from ? after : middle;
    }
    List<Integer> indexes = new ArrayList<>();
    for (int at = first - 1; at >= 0; at = all.get(at).outer()) {
      if (all.get(at).end() > from) {
        indexes.add(0, at);
      }
    }
    for (int at = first;
        at < all.size() && (all.get(at).start() < to || to == passage.text().length());
        at++) {
      indexes.add(at);
    }
    return indexes;
  }
}
