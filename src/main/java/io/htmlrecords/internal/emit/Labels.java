package io.htmlrecords.internal.emit;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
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
    StringJoiner text = new StringJoiner("\n");
    String anchor = blocks.get(labels.get(0)).section().anchor;
    for (int at : labels) {
      Block label = blocks.get(at);
      text.add(label.text());
      blocks.set(at, label.with(label.section(), "", Block.Use.PLACE));
    }
    Block block = blocks.get(index);
    Section section = block.section();
    // A link must not land below the start of its record.
    blocks.set(
        index,
        block.with(
            Objects.equals(anchor, section.anchor) ? section : section.linkedTo(anchor),
            text.add(block.text()).toString(),
            block.use()));
  }
}
