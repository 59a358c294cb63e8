package io.htmlrecords.internal.emit;

import com.google.common.collect.Lists;
import io.htmlrecords.internal.markdown.Excerpt;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.walk.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** One section's blocks as one text, on lines of their own. All offsets are into that. */
final class SectionText {
  /**
   * A block, or one of the passages that were joined in it.
   *
   * @param leads whether it introduces the next
   * @param passages its own, with the pictures before and after it
   */
  record Unit(
      int start, int end, int block, Element element, boolean leads, List<Passage> passages) {}

  final List<Block> blocks;
  final String text;
  final List<Unit> units = new ArrayList<>();
  private final @Nullable Markdown markdown;
  private final int[] starts;

  SectionText(List<Block> blocks, @Nullable Markdown markdown) {
    this.blocks = blocks;
    this.markdown = markdown;
    text =
        blocks.size() == 1
            ? blocks.get(0).text()
            : String.join("\n", Lists.transform(blocks, Block::text));
    for (int index = 0, start = 0;
        index < blocks.size();
        start += blocks.get(index++).text().length() + 1) {
      addUnits(index, start);
    }
    starts = units.stream().mapToInt(Unit::start).toArray();
  }

  private void addUnits(int index, int from) {
    Block block = blocks.get(index);
    List<Passage> passages = Markdown.passagesOf(block);
    int end = from + block.text().length();
    boolean leads =
        block.text().endsWith(":") || block.text().endsWith("：") || block.use() == Block.Use.TERM;
    int start = from;
    for (int first = 0, at = 0; at < passages.size(); at++) {
      int own = start + passages.get(at).text().length();
      if (own > start) {
        units.add(
            new Unit(
                start,
                own,
                index,
                passages.get(at).element(),
                own < end || leads,
                passages.subList(first, own < end ? at + 1 : passages.size())));
        start = own + 1;
        first = at + 1;
      }
    }
    if (passages.isEmpty()) {
      units.add(new Unit(from, end, index, block.element(), leads, passages));
    }
  }

  int indexAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  Unit unitAt(int offset) {
    return units.get(indexAt(offset));
  }

  /**
   * What is embedded of a stretch.
   *
   * @param isBare whether tables, lists, fences and pictures are given up
   */
  String write(int from, int to, boolean isBare) {
    if (markdown == null || isBare) {
      return markdown == null
          ? text.substring(from, to)
          : Markdown.ofText(text.substring(from, to));
    }
    List<Excerpt> excerpts = new ArrayList<>();
    for (Unit unit : units.subList(indexAt(from), indexAt(to - 1) + 1)) {
      boolean isBefore = true;
      for (Passage passage : unit.passages()) {
        int first = Math.max(from, unit.start()) - unit.start();
        int last = Math.min(to, unit.end()) - unit.start();
        if (passage.text().isEmpty() ? (isBefore ? first == 0 : to >= unit.end()) : first < last) {
          excerpts.add(
              passage.text().isEmpty() ? Excerpt.of(passage) : new Excerpt(passage, first, last));
        }
        isBefore &= passage.text().isEmpty();
      }
    }
    return markdown.of(excerpts);
  }

  boolean hasMarkup() {
    return markdown != null;
  }

  /** The record of a stretch, whose new text begins at {@code start}. */
  Block part(int from, int start, int to, String written) {
    int firstUnit = indexAt(from);
    int lastUnit = indexAt(to - 1);
    List<Block> held =
        blocks.subList(units.get(firstUnit).block(), units.get(lastUnit).block() + 1);
    Block first = blocks.get(unitAt(start).block());
    String own = text.substring(from, to);
    boolean isWhole =
        first.html() != null
            && own.length() + 1 == held.stream().mapToInt(block -> block.text().length() + 1).sum();
    String html = isWhole ? held.stream().map(Block::html).collect(Collectors.joining()) : null;
    return new Block(
        first.element(),
        first.level(),
        first.section(),
        own,
        html,
        first.match(),
        Block.Use.RECORD,
        false,
        List.of(),
        markdown == null ? null : written);
  }
}
