package io.htmlrecords.internal.emit;

import static com.google.common.base.Preconditions.checkArgument;

import io.htmlrecords.internal.TextSplitter;
import io.htmlrecords.internal.emit.SectionText.Unit;
import io.htmlrecords.internal.walk.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Cuts one section into parts that fit: between blocks, else between lines of code, sentences or
 * words.
 */
final class SectionCutter {
  /** A section of up to this length is tried whole first. */
  private static final int FIRST_TRY = 1000;

  private static final int LONGEST_LEAD_IN = 200;

  /** A shorter part is not worth a record, if it can have more. */
  private static final int SHORTEST_PART = 100;

  private final SectionText section;
  private final String text;
  private final Budget budget;

  /** Whether markup is given up for the current part, because it leaves no room. */
  private boolean isBare;

  SectionCutter(SectionText section, Budget budget) {
    this.section = section;
    this.budget = budget;
    text = section.text;
  }

  List<Block> parts() {
    String whole = text.length() <= FIRST_TRY ? section.write(0, text.length(), false) : null;
    if (whole != null && budget.fits().test(whole)) {
      return List.of(section.part(0, 0, text.length(), whole));
    }
    List<Block> parts = new ArrayList<>();
    for (int earlier = 0, start = 0; start < text.length(); ) {
      isBare = false;
      int from = overlapStart(earlier, start);
      int end = end(start, start);
      int overlapped = from < start ? end(from, start) : start;
      // An overlap gives way where it would cut a block or a sentence that is whole without it.
      if (overlapped > start
          && cleanness(overlapped) >= cleanness(end)
          && cleanness(overlapped) > 0) {
        end = overlapped;
      } else {
        from = start;
      }
      if (section.hasMarkup() && (end <= start || isCrowdedOut(start, end))) {
        isBare = true;
        from = start;
        end = end(start, start);
      }
      checkArgument(end > start, "The section's limit leaves no room for even one character");
      int to = end;
      while (to > start && Character.isWhitespace(text.charAt(to - 1))) {
        to--;
      }
      if (to > start) {
        parts.add(section.part(from, start, to, section.write(from, to, isBare)));
      }
      earlier = from;
      start = TextSplitter.nextStart(text, end);
    }
    return parts;
  }

  private int cleanness(int end) {
    Unit unit = section.unitAt(Math.max(0, end - 1));
    return end >= unit.end()
        ? (unit.leads() && end < text.length() ? 1 : 2)
        : end > 0 && TextSplitter.endsSentence(text, end) ? (isProse(unit) ? 2 : 1) : 0;
  }

  /** Whether a row is cut because its table's header takes most of the room. */
  private boolean isCrowdedOut(int start, int end) {
    Unit unit = section.unitAt(start);
    return end < unit.end()
        && unit.element().nameIs("tr")
        && !budget.fits().test(section.write(start, start + 1, false).repeat(2));
  }

  /** Where the last sentences before {@code start} begin. Code and rows are not repeated. */
  private int overlapStart(int earlier, int start) {
    int from = start;
    for (int at = budget.mayRepeat().test("") ? start - 2 : earlier;
        at > earlier && isProse(section.unitAt(at));
        at--) {
      if (TextSplitter.endsSentence(text, at)) {
        int sentence = TextSplitter.nextStart(text, at);
        if (sentence < from && !budget.mayRepeat().test(text.substring(sentence, start).strip())) {
          break;
        }
        from = Math.min(from, sentence);
      }
    }
    return from;
  }

  private static boolean isProse(Unit unit) {
    return !unit.element().nameIs("pre") && !unit.element().nameIs("tr");
  }

  /** Where a part ends that begins at {@code from}, and whose new text begins at {@code start}. */
  private int end(int from, int start) {
    List<Unit> units = section.units;
    int first = section.indexAt(start);
    int reach = within(from, start, units.get(first));
    // The rest of a block that was cut makes a part of its own, so that an edit in it moves no
    // later cut.
    boolean isRest =
        start > units.get(first).start()
            && !units.get(first).leads()
            && (reach - start >= SHORTEST_PART || !budget.fits().test("x ".repeat(SHORTEST_PART)));
    if (reach < units.get(first).end() || isRest) {
      return reach;
    }
    int last = farthest(first, units.size() - 1, 4, at -> fits(from, units.get(at).end()));
    int end = units.get(last).end();
    if (last == units.size() - 1) {
      return end;
    }
    // A lead-in goes with what it introduces.
    int kept = last;
    while (kept >= first
        && units.get(kept).leads()
        && end - units.get(kept).start() <= LONGEST_LEAD_IN) {
      kept--;
    }
    int before =
        kept < first
            ? start
            : kept == last && units.get(last).leads()
                ? lastSentenceEnd(start, end)
                : units.get(kept).end();
    Unit next = units.get(last + 1);
    int rest = TextSplitter.nextStart(text, before);
    if (before > start
        && (before - from >= SHORTEST_PART || within(rest, next.start(), next) == next.end())) {
      return before;
    }
    int inside = within(from, next.start(), next);
    return inside > next.start() && (before == start || TextSplitter.endsSentence(text, inside))
        ? inside
        : before > start ? before : end;
  }

  private int lastSentenceEnd(int start, int end) {
    for (int at = end - 1; at > Math.max(start, end - LONGEST_LEAD_IN); at--) {
      if (TextSplitter.endsSentence(text, at)) {
        return at;
      }
    }
    return end;
  }

  /**
   * The last good place to end in a unit, which is its end if it all fits. It is {@code start} if
   * nothing does.
   */
  private int within(int from, int start, Unit unit) {
    int limit = farthest(start, unit.end(), FIRST_TRY, at -> fits(from, at));
    while (limit > start && limit < unit.end()) {
      int end = boundary(start, limit, unit);
      if (end > start && fits(from, end)) {
        return end;
      }
      limit = end - 1;
    }
    return Math.max(start, limit);
  }

  private int boundary(int start, int limit, Unit unit) {
    for (int at = section.hasMarkup() && !isProse(unit) ? limit : start; at > start; at--) {
      if (text.charAt(at) == '\n') {
        return at;
      }
    }
    return TextSplitter.cut(
        text, start, Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit);
  }

  /**
   * The greatest number that passes, where the least is taken to. Doubling first keeps the cost
   * near the size of one part.
   */
  private static int farthest(int least, int most, long firstStep, IntPredicate passes) {
    int good = least;
    int bad = most + 1;
    for (long step = firstStep; bad - good > 1; step *= bad > most ? 2 : 1) {
      int tried = bad > most ? (int) Math.min(most, good + step) : (good + bad) >>> 1;
      if (passes.test(tried)) {
        good = tried;
      } else {
        bad = tried;
      }
    }
    return good;
  }

  private boolean fits(int from, int to) {
    return budget.fits().test(section.write(from, to, isBare));
  }
}
