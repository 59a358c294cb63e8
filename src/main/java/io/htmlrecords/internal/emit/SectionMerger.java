package io.htmlrecords.internal.emit;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.markdown.Markdown;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Merges the content blocks of each section into as few as a budget allows, and tiny sections with
 * their neighbours.
 */
public final class SectionMerger {
  private final Function<Block, Budget> budgets;
  private final @Nullable Markdown markdown;
  private final List<Block> merged = new ArrayList<>();

  /** The sections that have been joined so far, each as its blocks. */
  private List<List<Block>> waiting = List.of();

  private SectionMerger(Function<Block, Budget> budgets, @Nullable Markdown markdown) {
    this.budgets = budgets;
    this.markdown = markdown;
  }

  public static List<Block> merge(
      List<Block> all,
      Function<Block, Budget> budgets,
      @Nullable Markdown markdown,
      boolean keepsHeadings) {
    List<Block> blocks = all.stream().filter(Block::makesRecord).toList();
    SectionMerger merger = new SectionMerger(budgets, markdown);
    for (int start = 0, end = 1; start < blocks.size(); start = end++) {
      Block first = blocks.get(start);
      if (first.level() == Block.CONTENT) {
        while (end < blocks.size()
            && blocks.get(end).level() == Block.CONTENT
            && sectionOf(blocks.get(end)).equals(sectionOf(first))) {
          end++;
        }
        merger.add(blocks.subList(start, end));
      } else if (keepsHeadings
          || end == blocks.size()
          || first.passages().size() > 1
          || !sectionOf(blocks.get(end))
              .above(sectionOf(first).level + 1)
              .equals(sectionOf(first))) {
        merger.flush();
        // The hierarchy has the whole of a heading that is over the budget.
        merger.merged.add(markdown == null ? first : merger.cut(List.of(first)).get(0));
      }
    }
    merger.flush();
    return merger.merged;
  }

  private static Section sectionOf(Block block) {
    return block.section().above(Section.TARGET);
  }

  private List<Block> cut(List<Block> blocks) {
    return new SectionCutter(new SectionText(blocks, markdown), budgets.apply(blocks.get(0)))
        .parts();
  }

  private String write(List<Block> blocks) {
    SectionText section = new SectionText(blocks, markdown);
    return section.write(0, section.text.length(), false);
  }

  private void add(List<Block> section) {
    Predicate<String> isTiny = waiting.isEmpty() ? null : budgets.apply(section.get(0)).isTiny();
    if (isTiny != null && (isTiny.test(write(joined(waiting))) || isTiny.test(write(section)))) {
      List<List<Block>> more =
          ImmutableList.<List<Block>>builder().addAll(waiting).add(section).build();
      List<Block> blocks = joined(more);
      if (budgets.apply(blocks.get(0)).fits().test(write(blocks))) {
        waiting = more;
        return;
      }
    }
    flush();
    waiting = List.of(section);
  }

  private void flush() {
    merged.addAll(waiting.isEmpty() ? List.of() : cut(joined(waiting)));
    waiting = List.of();
  }

  /** The sections as blocks of the one that holds them all, with their own headings among them. */
  private List<Block> joined(List<List<Block>> sections) {
    if (sections.size() == 1) {
      return sections.get(0);
    }
    Section common = sectionOf(sections.get(0).get(0));
    for (List<Block> section : sections) {
      while (!sectionOf(section.get(0)).above(common.level + 1).equals(common)) {
        common = common.above(common.level);
      }
    }
    // A link must not land below the start of its record.
    Section linked = common.linkedTo(sections.get(0).get(0).section().anchor);
    List<Block> blocks = new ArrayList<>();
    Section last = common;
    for (List<Block> section : sections) {
      Block first = section.get(0);
      Section own = sectionOf(first);
      @Nullable String[] headings = own.headings();
      for (int level =
              Math.max(
                  0, Math.min(common.level + 1, own.equals(last) ? Section.TARGET : own.level));
          level <= own.level;
          level++) {
        String heading = headings[level];
        if (heading != null
            && (level == own.level || !own.above(level + 1).equals(last.above(level + 1)))) {
          List<Passage> passages =
              markdown == null ? List.of() : List.of(Passage.bare(heading, Math.max(1, level)));
          blocks.add(
              new Block(
                  first.element(),
                  Block.CONTENT,
                  linked,
                  heading,
                  first.html() == null ? null : "",
                  first.match(),
                  Block.Use.TERM,
                  false,
                  passages,
                  null));
        }
      }
      section.forEach(
          block ->
              blocks.add(
                  new Block(
                      block.element(),
                      block.level(),
                      linked,
                      block.text(),
                      block.html(),
                      block.match(),
                      block.use(),
                      false,
                      block.passages(),
                      null)));
      last = own;
    }
    return blocks;
  }
}
