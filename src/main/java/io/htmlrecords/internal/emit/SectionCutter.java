package io.htmlrecords.internal.emit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.TextSplitter;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.walk.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one section into parts that fit: between blocks, else between lines of code, sentences or
 * words.
 */
final class SectionCutter {
  private static final int FIRST_TRY = 256;

  private final List<Block> blocks;
  private final Budget budget;
  private final @Nullable Markdown markdown;

  /** The blocks' texts, on lines of their own. All offsets are into this. */
  private final String text;

  private final NavigableMap<Integer, Integer> blockByStart = new TreeMap<>();
  private final NavigableMap<Integer, Passage> passageByStart = new TreeMap<>();

  /**
   * Whether tables, lists and fences are given up for the current part, because they leave no room.
   */
  private boolean isBare;

  SectionCutter(List<Block> blocks, Budget budget, @Nullable Markdown markdown) {
    this.blocks = blocks;
    this.budget = budget;
    this.markdown = markdown;
    this.text = blocks.stream().map(Block::text).collect(Collectors.joining("\n"));
    int start = 0;
    for (Block block : blocks) {
      blockByStart.put(start, blockByStart.size());
      int at = start;
      for (Passage passage : block.passages()) {
        passageByStart.put(at, passage);
        at += passage.text().length() + 1;
      }
      start += block.text().length() + 1;
    }
  }

  List<Block> parts() {
    List<Block> parts = new ArrayList<>();
    for (int earlier = 0, start = 0; start < text.length(); ) {
      isBare = false;
      int from = overlapStart(earlier, start);
      int end = from < start ? end(from, start) : start;
      if (end <= start || (end < text.length() && !TextSplitter.endsSentence(text, end))) {
        from = start;
        end = end(start, start);
      }
      if (end <= start && markdown != null) {
        isBare = true;
        end = end(start, start);
      }
      checkArgument(end > start, "The section's limit leaves no room for even one character");
      int to = from + text.substring(from, end).stripTrailing().length();
      if (to > start) {
        parts.add(part(from, start, to));
      }
      earlier = from;
      start = TextSplitter.nextStart(text, end);
    }
    return parts;
  }

  /** Where the last sentences before {@code start} begin. Code and rows are not repeated. */
  private int overlapStart(int earlier, int start) {
    int from = start;
    for (int at = start - 2; at > earlier && isProse(at); at--) {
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

  private boolean isProse(int offset) {
    return !elementAt(offset).nameIs("pre") && !elementAt(offset).nameIs("tr");
  }

  private Element elementAt(int offset) {
    return blocks.get(indexAt(offset)).element();
  }

  private int indexAt(int offset) {
    return requireNonNull(blockByStart.floorEntry(offset)).getValue();
  }

  /** Where a part ends that begins at {@code from}, and whose new text begins at {@code start}. */
  private int end(int from, int start) {
    // The rest of a block that was cut makes a part of its own.
    Integer next = blockByStart.higherKey(start);
    int limit =
        reach(from, next == null || blockByStart.containsKey(start) ? text.length() : next - 1);
    while (limit > start) {
      int end = boundary(start, limit);
      if (fits(from, end)) {
        return end;
      }
      limit = end - 1;
    }
    return start;
  }

  private int boundary(int start, int limit) {
    int blockEnd =
        limit == text.length() ? limit : requireNonNull(blockByStart.floorKey(limit + 1)) - 1;
    if (blockEnd > start) {
      return blockEnd;
    }
    int lineEnd = markdown != null && !isProse(start) ? text.lastIndexOf('\n', limit) : -1;
    if (lineEnd > start) {
      return lineEnd;
    }
    return TextSplitter.cut(
        text, start, Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit);
  }

  /** The farthest end that fits. Doubling first keeps the cost near the size of one part. */
  private int reach(int from, int most) {
    int good = from;
    int bad = most + 1;
    for (long step = FIRST_TRY; bad - good > 1; step *= bad > most ? 2 : 1) {
      int tried = bad > most ? (int) Math.min(most, good + step) : (good + bad) >>> 1;
      if (fits(from, tried)) {
        good = tried;
      } else {
        bad = tried;
      }
    }
    return good;
  }

  private boolean fits(int from, int to) {
    return budget
        .fits()
        .test(
            markdown == null
                ? text.substring(from, to)
                : markdown.of(passages(from, to), blocks.get(0).level()));
  }

  private List<Passage> passages(int from, int to) {
    if (isBare) {
      return List.of(Markdown.bare(text.substring(from, to)));
    }
    List<Passage> passages = new ArrayList<>();
    passageByStart
        .subMap(requireNonNullElse(passageByStart.floorKey(from), 0), to)
        .forEach(
            (start, passage) -> {
              int first = Math.max(0, from - start);
              int last = Math.min(passage.text().length(), to - start);
              if (first < last) {
                passages.add(passage.slice(first, last));
              }
            });
    return passages;
  }

  private Block part(int from, int start, int to) {
    List<Block> held = blocks.subList(indexAt(from), indexAt(to - 1) + 1);
    Block first = blocks.get(indexAt(start));
    boolean isWhole =
        blockByStart.containsKey(from) && (to == text.length() || blockByStart.containsKey(to + 1));
    String html =
        isWhole && first.html() != null
            ? held.stream().map(Block::html).collect(Collectors.joining())
            : null;
    return new Block(
        first.element(),
        first.level(),
        first.section(),
        text.substring(from, to),
        html,
        first.match(),
        Block.Use.RECORD,
        false,
        passages(from, to));
  }
}
