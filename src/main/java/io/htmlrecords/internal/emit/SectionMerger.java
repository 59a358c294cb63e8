package io.htmlrecords.internal.emit;

import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Merges the content blocks of each section into as few as a budget allows. */
public final class SectionMerger {
  private SectionMerger() {}

  public static List<Block> merge(
      List<Block> all,
      Function<Block, Budget> budgets,
      @Nullable Markdown markdown,
      boolean keepsHeadings) {
    List<Block> blocks = all.stream().filter(Block::makesRecord).toList();
    List<Block> merged = new ArrayList<>();
    for (int start = 0, end = 1; start < blocks.size(); start = end++) {
      Block first = blocks.get(start);
      if (first.level() == Block.CONTENT) {
        while (end < blocks.size() && continues(first, blocks.get(end))) {
          end++;
        }
        merged.addAll(
            new SectionCutter(blocks.subList(start, end), budgets.apply(first), markdown).parts());
      } else if (keepsHeadings || end == blocks.size() || !continues(first, blocks.get(end))) {
        // The hierarchy has the whole of a heading that is over the budget.
        merged.add(
            markdown == null
                ? first
                : new SectionCutter(List.of(first), budgets.apply(first), markdown).parts().get(0));
      }
    }
    return merged;
  }

  private static boolean continues(Block first, Block next) {
    return next.level() == Block.CONTENT
        && next.section().above(Section.TARGET).equals(first.section().above(Section.TARGET));
  }
}
