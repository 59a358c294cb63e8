package io.htmlrecords.internal.emit;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Joins each label, term or header row to the text that it introduces. */
public final class Labels {
  /** A longer run of terms is a list of its own. */
  private static final int MOST_LABELS = 12;

  private Labels() {}

  /** The text keeps its own ID, and the label's block keeps its place in the count. */
  public static List<Block> join(List<Block> blocks) {
    List<Integer> waiting = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      if (block.use() == Block.Use.PLACE) {
        continue;
      }
      if (!waiting.isEmpty()
          && (waiting.size() > MOST_LABELS
              || !introduces(blocks.get(waiting.get(waiting.size() - 1)), block))) {
        waiting.clear();
      }
      if (block.use() == Block.Use.TERM || block.use() == Block.Use.LABEL) {
        waiting.add(i);
      } else if (!waiting.isEmpty()) {
        attach(blocks, waiting, i);
        waiting.clear();
      }
    }
    return blocks;
  }

  private static boolean introduces(Block label, Block next) {
    Element scope = label.element().parent();
    // A header row stands in a thead, and a call-out's title often in wrappers of its own.
    while (scope != null
        && (scope.nameIs("thead") || scope.childrenSize() == 1)
        && !scope.nameIs("dl")) {
      scope = scope.parent();
    }
    return next.level() == Block.CONTENT
        && next.section().above(Section.TARGET).equals(label.section().above(Section.TARGET))
        && (label.use() == Block.Use.LABEL || scope == null || Dom.holds(scope, next.element()));
  }

  private static void attach(List<Block> blocks, List<Integer> labels, int index) {
    List<Block> parts = new ArrayList<>();
    for (int at : labels) {
      parts.add(blocks.set(at, blocks.get(at).asPlace()));
    }
    Block block = blocks.get(index);
    parts.add(block);
    // A link must not land below the start of its record.
    String anchor = parts.get(0).section().anchor;
    Section section =
        Objects.equals(anchor, block.section().anchor)
            ? block.section()
            : block.section().linkedTo(anchor);
    StringJoiner text = new StringJoiner("\n");
    List<Passage> passages = new ArrayList<>();
    for (Block part : parts) {
      text.add(part.text());
      passages.addAll(part.passages());
    }
    String html =
        block.html() == null ? null : parts.stream().map(Block::html).collect(Collectors.joining());
    blocks.set(
        index,
        new Block(
            block.element(),
            block.level(),
            section,
            text.toString(),
            html,
            block.match(),
            block.use(),
            block.isApart(),
            passages,
            null));
  }
}
