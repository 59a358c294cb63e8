package io.htmlrecords.preset;

import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.read.Content;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Role;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A documentation page's outline: every block of its main content, and none of its chrome. */
final class DocsOutline implements Outline {

  /** A row with more blocks than this lays out a page; it is not one fact. */
  private static final int MOST_BLOCKS_IN_A_ROW = 24;

  private final Content content;
  private final boolean selectsContent;
  private final Set<Element> rootSet = Sets.newIdentityHashSet();

  /** The grid whose cells are being joined into rows. */
  private @Nullable Element grid;

  DocsOutline(Content content, boolean selectsContent) {
    this.content = content;
    this.selectsContent = selectsContent;
    rootSet.addAll(content.roots());
  }

  @Override
  public @Nullable String dropRule(Element element) {
    return content.dropRule(element);
  }

  @Override
  public Role roleOf(Element element, Role selected, boolean inText) {
    boolean isRoot = !inText && rootSet.contains(element);
    if (element.equals(content.titleElement())) {
      return Role.LVL1;
    }
    if (!isRoot && hides(element)) {
      return Role.SKIP;
    }
    int rank = Tags.headingRank(element);
    if (rank > 0 && !titlesANote(element)) {
      return Role.heading(rank);
    }
    if (content.isEntry(element)) {
      return Role.ENTRY;
    }
    if (selectsContent) {
      return selected;
    }
    if (!isRoot && !Tags.isBlock(element)) {
      return element.nameIs("svg") && element.childNodeSize() > 8 ? Role.WHOLE : Role.NONE;
    }
    if (content.startsRow(element)) {
      grid = element.parent();
      return Role.BREAK;
    }
    if (grid != null && Dom.holds(grid, element)) {
      return Role.NONE;
    }
    grid = null;
    return Tags.isPreformatted(element) || (element.nameIs("tr") && isOneFact(element))
        ? Role.WHOLE
        : Role.BLOCK;
  }

  /** "Note" above a note is a label: the text after the note is not about it. */
  private boolean titlesANote(Element heading) {
    Element parent = heading.parent();
    return parent != null
        && content.isNote(parent)
        && heading.previousElementSibling() == null
        && heading.id().isEmpty()
        && parent.id().isEmpty();
  }

  private static boolean isOneFact(Element row) {
    int blocks = 0;
    for (Element at = row.firstElementChild(); at != null; at = Dom.next(at, row)) {
      blocks += Tags.isBlock(at) && !row.equals(at.parent()) ? 1 : 0;
      if (blocks > MOST_BLOCKS_IN_A_ROW || Tags.headingRank(at) > 0 || at.nameIs("tr")) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isLinkTarget(Element element) {
    return switch (element.normalName()) {
      case "dt", "tr", "li" -> true;
      case "p" -> HeadingAnchors.before(element) != null;
      case "details" -> !element.id().isEmpty();
      default ->
          content.isNamedAsEntry(element) && !element.id().isEmpty() && !rootSet.contains(element);
    };
  }

  @Override
  public void close() {
    content.close();
  }
}
