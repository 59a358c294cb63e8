package io.htmlrecords.preset;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.read.Content;
import io.htmlrecords.internal.read.Drop;
import io.htmlrecords.internal.read.Kind;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Role;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** A documentation page's outline: every block of its main content, and none of its chrome. */
final class DocsOutline implements Outline {
  private final Content content;
  private final boolean selectsContent;
  private final Set<Element> roots = Sets.newIdentityHashSet();
  private final Rows rows = new Rows(this::hides);

  /** The grid whose cells are being joined into rows. */
  private @Nullable Element grid;

  /** Whether a later h1 has come, under which all lesser headings then stand. */
  private boolean isInChapter;

  private @Nullable String description;

  DocsOutline(Content content, boolean selectsContent) {
    this.content = content;
    this.selectsContent = selectsContent;
    roots.addAll(content.roots());
  }

  @Override
  public @Nullable String dropRule(Element element) {
    Drop drop = content.drop(element);
    return drop == null ? null : drop.label();
  }

  @Override
  public Role roleOf(Element element, Role selected, boolean inText) {
    if (element.equals(content.titleElement())) {
      isInChapter = false;
      return Role.LVL1;
    }
    boolean isRoot = !inText && roots.contains(element);
    Drop drop = isRoot ? null : content.drop(element);
    if (drop != null) {
      return drop.isCounted()
              && Tags.isBlock(element)
              && Tags.headingRank(element) == 0
              && !selectsContent
          ? Role.MUTED
          : Role.SKIP;
    }
    int rank = content.headings().rankOf(element);
    if (rank > 0) {
      return Role.heading(levelOf(element, rank));
    }
    if (!isRoot && content.headings().isEntry(element)) {
      return Role.ENTRY;
    }
    if (selectsContent) {
      return selected;
    }
    return isRoot || Tags.isBlock(element) ? roleOfBlock(element) : roleOfInline(element);
  }

  private int levelOf(Element heading, int rank) {
    if (rank == 1 && !content.title().isEmpty()) {
      isInChapter |= containerOf(heading) == null;
      return 2;
    }
    return Math.min(isInChapter ? rank + 1 : rank, Role.LEVELS - 1);
  }

  private Role roleOfInline(Element element) {
    if (element.nameIs("img")) {
      Element around =
          element.parentNameIs("a") || element.parentNameIs("picture")
              ? requireNonNull(element.parent())
              : element;
      description =
          isInSentence(around) || content.kind() != Kind.MANUAL
              ? null
              : content.captions().description(element);
      return description == null ? Role.NONE : Role.WHOLE;
    }
    return element.nameIs("svg") && element.childNodeSize() > 8 ? Role.WHOLE : Role.NONE;
  }

  private static boolean isInSentence(Element image) {
    return Stream.of(image.previousSibling(), image.nextSibling())
        .anyMatch(node -> node instanceof TextNode text && !text.isBlank());
  }

  private Role roleOfBlock(Element element) {
    if (content.startsRow(element)) {
      grid = element.parent();
      return Role.BREAK;
    }
    if (grid != null && Dom.holds(grid, element)) {
      return Role.NONE;
    }
    grid = null;
    return Tags.isPreformatted(element) || (element.nameIs("tr") && Rows.isOneFact(element))
        ? Role.WHOLE
        : Role.BLOCK;
  }

  @Override
  public @Nullable String textOf(Element element) {
    if (element.equals(content.titleElement())) {
      return element.nameIs("title") ? content.title() : null;
    }
    return element.nameIs("img") ? description : null;
  }

  @Override
  public @Nullable List<String> cellsOf(Element element) {
    return element.nameIs("tr") && !selectsContent ? rows.cellsOf(element) : null;
  }

  @Override
  public @Nullable Element containerOf(Element heading) {
    return heading.equals(content.titleElement()) ? null : content.headings().containerOf(heading);
  }

  @Override
  public Block.Use useOf(Element block, String text) {
    if (selectsContent) {
      return Block.Use.RECORD;
    }
    if (block.nameIs("img")) {
      return Block.Use.IMAGE;
    }
    if (content.captions().isBareLabel(block, text)) {
      return Block.Use.LABEL;
    }
    return content.captions().introduces(block, text) ? Block.Use.TERM : Block.Use.RECORD;
  }

  @Override
  public boolean countsEntries() {
    return !selectsContent && content.headings().guessesEntries();
  }

  @Override
  public boolean isLinkTarget(Element element) {
    return switch (element.normalName()) {
      case "dt", "tr", "li" -> true;
      case "p" -> HeadingAnchors.before(element) != null;
      case "details" -> !element.id().isEmpty();
      default ->
          content.isNamedAsEntry(element) && !element.id().isEmpty() && !roots.contains(element);
    };
  }

  @Override
  public void close() {
    content.close();
  }
}
