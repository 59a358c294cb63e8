package io.htmlrecords.internal.markdown;

import com.google.common.collect.Sets;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.walk.Block;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Writes one page's passages as GitHub's Markdown. A whole passage is written once, however often a
 * section is tried.
 */
public final class Markdown {
  private final Targets targets;
  private final Tables tables;
  private final Containers containers;
  private final IdentityHashMap<Passage, String> written = new IdentityHashMap<>();
  private final IdentityHashMap<Element, String> languages = new IdentityHashMap<>();

  public Markdown(@Nullable Document page, String pageUrl, List<Block> blocks, boolean keepsLinks) {
    targets = new Targets(page, pageUrl, keepsLinks);
    tables = new Tables(targets);
    Set<Element> headings = Sets.newIdentityHashSet();
    for (Block block : blocks) {
      if (block.level() != Block.CONTENT) {
        headings.add(block.element());
      }
      for (Passage passage : block.passages()) {
        if (passage.element().nameIs("tr")) {
          tables.note(passage);
        }
      }
    }
    containers = new Containers(headings);
  }

  /** A text whose markup is not known, as a paragraph. */
  public static String ofText(String text) {
    return ofHeading(text, 0);
  }

  public static String ofHeading(String text, int level) {
    return new Markdown(null, "", List.of(), false)
        .of(List.of(Excerpt.of(Passage.bare(text, level))));
  }

  public static String ofLink(String words, String url) {
    return "[" + Inlines.label(words) + "](" + Targets.escape(url) + ")";
  }

  public String of(Block block) {
    return of(passagesOf(block).stream().map(Excerpt::of).toList());
  }

  /** A block's passages, of which a heading's own is marked as one. */
  public static List<Passage> passagesOf(Block block) {
    return block.level() == Block.CONTENT
        ? block.passages()
        : block.passages().stream()
            .map(
                own ->
                    own.text().isEmpty()
                        ? own
                        : Passage.bare(own.text(), Math.max(1, block.level())))
            .toList();
  }

  public String of(List<Excerpt> excerpts) {
    Layout layout = new Layout();
    for (int start = 0, end = 1; start < excerpts.size(); start = end++) {
      Excerpt first = excerpts.get(start);
      Element element = first.passage().element();
      boolean isRow = element.nameIs("tr");
      if (isRow && tables.laysOut(first.passage())) {
        tables
            .blocksOf(first)
            .forEach(block -> layout.add(containers.around(element), block, false));
        continue;
      }
      while (isRow
          && end < excerpts.size()
          && excerpts.get(end).passage().element().nameIs("tr")
          && !tables.laysOut(excerpts.get(end).passage())
          && Tables.tableOf(excerpts.get(end).passage()).equals(Tables.tableOf(first.passage()))) {
        end++;
      }
      String block =
          isRow
              ? tables.of(excerpts.subList(start, end))
              : first.isWhole()
                  ? written.computeIfAbsent(first.passage(), unused -> write(first))
                  : write(first);
      if (!block.isEmpty() && !(Containers.isLabelBar(element) && end < excerpts.size())) {
        layout.add(containers.around(element), block, !isRow && !Tags.isPreformatted(element));
      }
    }
    return layout.toString();
  }

  private String write(Excerpt excerpt) {
    Passage passage = excerpt.passage();
    if (passage.level() > 0) {
      String words = Inlines.of(excerpt, List.of(), Inlines.Place.HEADING, targets);
      return "#".repeat(Math.min(6, passage.level()))
          + " "
          + (words.endsWith("#") ? words.replaceFirst("(^| )(#+)$", "$1\\\\$2") : words);
    }
    return Tags.isPreformatted(passage.element()) && !passage.text().isEmpty()
        ? Fences.of(
            passage.text().substring(excerpt.from(), excerpt.to()),
            languages.computeIfAbsent(passage.element(), Fences::languageOf))
        : Inlines.of(excerpt, excerpt.spans(), Inlines.Place.PARAGRAPH, targets);
  }
}
