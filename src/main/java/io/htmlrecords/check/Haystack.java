package io.htmlrecords.check;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A long text in which many short ones are sought, most of them in order, some in vain. */
final class Haystack {
  private static final int RUN = 6;

  private final String text;
  private final BitSet runs = new BitSet();
  private final Map<String, Boolean> answers = new HashMap<>();
  private int cursor;

  Haystack(String text) {
    this.text = text;
    for (int at = 0; at + RUN <= text.length(); at++) {
      runs.set(bitOf(text, at));
    }
  }

  boolean contains(String needle) {
    return IntStream.rangeClosed(0, needle.length() - RUN).allMatch(i -> runs.get(bitOf(needle, i)))
        && answers.computeIfAbsent(needle, this::search);
  }

  private boolean search(String needle) {
    int at = text.indexOf(needle, cursor);
    at = at >= 0 ? at : text.indexOf(needle);
    // A short needle is found anywhere by chance, and says nothing of where the next one is.
    cursor = at >= 0 && needle.length() >= 2 * RUN ? at : cursor;
    return at >= 0;
  }

  private int bitOf(String source, int start) {
    int hash = 0;
    for (int at = start; at < start + RUN; at++) {
      hash = hash * 8191 + source.charAt(at);
    }
    return Math.floorMod(hash, Ints.saturatedCast(8L * text.length() + 1));
  }
}
