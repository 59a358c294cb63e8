package io.htmlrecords.internal.emit;

import io.htmlrecords.internal.TextSplitter;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Merges the content blocks of each section into as few as a length limit allows. */
public final class SectionMerger {
  private SectionMerger() {}

  public static List<Block> merge(List<Block> all, int maxLength, boolean keepsHeadings) {
    List<Block> blocks = all.stream().filter(Block::makesRecord).toList();
    List<Block> merged = new ArrayList<>();
    int start = 0;
    while (start < blocks.size()) {
      Block first = blocks.get(start);
      int end = start + 1;
      if (first.level() == Block.CONTENT) {
        long length = first.text().length();
        while (end < blocks.size() && continues(first, blocks.get(end))) {
          length += 1 + blocks.get(end).text().length();
          if (length > maxLength) {
            break;
          }
          end++;
        }
        join(blocks.subList(start, end), maxLength, merged);
      } else if (keepsHeadings || end == blocks.size() || !continues(first, blocks.get(end))) {
        merged.add(first);
      }
      start = end;
    }
    return merged;
  }

  private static boolean continues(Block first, Block next) {
    return next.level() == Block.CONTENT
        && next.section().above(Section.TARGET).equals(first.section().above(Section.TARGET));
  }

  private static void join(List<Block> parts, int maxLength, List<Block> merged) {
    Block first = parts.get(0);
    String text = parts.stream().map(Block::text).collect(Collectors.joining("\n"));
    boolean keepsHtml = first.html() != null && text.length() <= maxLength;
    String html = keepsHtml ? parts.stream().map(Block::html).collect(Collectors.joining()) : null;
    for (String piece : TextSplitter.byLength(text, maxLength)) {
      merged.add(
          new Block(
              first.element(),
              Block.CONTENT,
              first.section(),
              piece,
              html,
              first.match(),
              Block.Use.RECORD));
    }
  }
}
