package io.htmlrecords.preset;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.chrome.Chrome;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.BoxFinder;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.PagefindMarks;
import io.htmlrecords.internal.read.headings.Captions;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.walk.Block;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Role;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A documentation page's outline: every block of its main content, and none of its chrome. */
final class DocsOutline implements Outline {
  private final Reading.Content content;
  private final boolean selectsContent;
  private final BoxFinder boxes;
  private final Set<Box> roots;
  private final Rows rows = new Rows(this::hides);

  /** The grid whose cells are being joined into rows. */
  private @Nullable Box grid;

  /** Whether a later h1 has come, under which all lesser headings then stand. */
  private boolean isInChapter;

  private String description = "";

  DocsOutline(Reading.Content content, boolean selectsContent) {
    this.content = content;
    this.selectsContent = selectsContent;
    boxes = new BoxFinder(content.evidence().facts());
    roots = Set.copyOf(content.roots());
  }

  private Box boxOf(Element shown) {
    return requireNonNull(boxes.of(shown));
  }

  @Override
  public @Nullable String dropRule(Element element) {
    Box box = boxes.of(element);
    Chrome.Ruling ruling = box == null ? null : content.chrome().rulingOn(box);
    return box == null ? Visibility.RULE : ruling == null ? null : ruling.droppedBy();
  }

  @Override
  public Role roleOf(Element element, Role selected, boolean inText) {
    Box box = boxOf(element);
    if (box == content.titleBox()) {
      isInChapter = false;
      return Role.LVL1;
    }
    boolean isRoot = !inText && roots.contains(box);
    Chrome.Ruling ruling = isRoot ? null : content.chrome().rulingOn(box);
    if (ruling != null && ruling.droppedBy() != null) {
      return selectsContent ? Role.SKIP : Places.ofDropped(box, ruling);
    }
    int rank = content.headings().rankOf(box);
    if (rank > 0) {
      return Role.heading(levelOf(box, rank));
    }
    if (!isRoot && content.headings().isEntry(box)) {
      return Role.ENTRY;
    }
    if (selectsContent) {
      return selected;
    }
    if (isRoot || box.isBlock()) {
      return roleOfBlock(box);
    }
    return ruling != null && box.is("button") && Places.isApart(box, ruling)
        ? Role.WHOLE
        : roleOfInline(box);
  }

  @Override
  public boolean isCountedApart(Element element) {
    Box box = boxOf(element);
    Chrome.Ruling ruling = content.chrome().rulingOn(box);
    return ruling != null && Places.isApart(box, ruling);
  }

  private int levelOf(Box heading, int rank) {
    if (rank == 1 && !content.title().isEmpty()) {
      isInChapter |= content.headings().containerOf(heading) == null;
      return 2;
    }
    return Math.min(isInChapter ? rank + 1 : rank, Role.LEVELS - 1);
  }

  private Role roleOfInline(Box box) {
    if (box.is("img")) {
      Box around = box.parent().is("a") || box.parent().is("picture") ? box.parent() : box;
      return !around.isBesideText() && describes(box) ? Role.WHOLE : Role.NONE;
    }
    return box.is("svg") && box.element().childNodeSize() > 8 ? Role.WHOLE : Role.NONE;
  }

  /** A row of pictures often has one description for all. */
  private boolean describes(Box image) {
    String text = content.kind() == Kind.MANUAL ? Captions.description(image) : null;
    if (text == null
        || (text.equals(description)
            && !image.element().hasClass("math")
            && !image.parent().element().hasClass("math"))) {
      return false;
    }
    description = text;
    return true;
  }

  /** What an image adds to the text around it, or null. */
  @Nullable String textOfImage(Element image) {
    Box box = boxOf(image);
    return box.parent().is("a")
        ? null
        : describes(box) ? " " + description + " " : Captions.word(box);
  }

  private Role roleOfBlock(Box box) {
    if (content.evidence().sources().matches(Generator.Part.ROW_START, box)) {
      grid = box.parent();
      return Role.BREAK;
    }
    if (grid != null && grid.holds(box)) {
      return Role.NONE;
    }
    grid = null;
    return Tags.isPreformatted(box.element()) || (box.is("tr") && Rows.isOneFact(box.element()))
        ? Role.WHOLE
        : Role.BLOCK;
  }

  @Override
  public @Nullable String textOf(Element element) {
    // A heading that is too long is read again, to be kept whole.
    boolean isTitle =
        content.titleBox() != null
            && element.equals(content.titleBox().element())
            && (element.nameIs("title")
                || content.title().length() <= Reading.Content.LONGEST_HEADING);
    return isTitle ? content.title() : element.nameIs("img") ? description : null;
  }

  @Override
  public @Nullable List<String> cellsOf(Element element) {
    return element.nameIs("tr") && !selectsContent ? rows.cellsOf(element) : null;
  }

  @Override
  public @Nullable Element containerOf(Element heading) {
    Box box = boxOf(heading);
    Box container = box == content.titleBox() ? null : content.headings().containerOf(box);
    return container == null ? null : container.element();
  }

  @Override
  public Block.Use useOf(Element block, String text) {
    if (selectsContent) {
      return Block.Use.RECORD;
    }
    Box box = boxOf(block);
    if (box.is("img")) {
      return Block.Use.IMAGE;
    }
    return Captions.isBareLabel(box, text)
        ? Block.Use.LABEL
        : Captions.introduces(box, text) ? Block.Use.TERM : Block.Use.RECORD;
  }

  @Override
  public @Nullable Double boostOf(Element block) {
    return content.evidence().facts().marked().isEmpty()
        ? null
        : PagefindMarks.weightOf(boxOf(block));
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
      case "section" ->
          !element.id().isEmpty()
              && !roots.contains(boxOf(element))
              && (boxOf(element).is(Hint.API_ENTRY) || opensUnheaded(boxOf(element)));
      default ->
          !element.id().isEmpty()
              && boxOf(element).is(Hint.API_ENTRY)
              && !roots.contains(boxOf(element));
    };
  }

  /** Whether a section's own heading is left out, so that no heading has its anchor. */
  private boolean opensUnheaded(Box section) {
    Box heading = section.first();
    return heading != null
        && heading.rank() > 0
        && !heading.isHidden()
        && content.chrome().drops(heading)
        && content.headings().containerOf(heading) == null
        && section
                .parent()
                .closest(
                    at ->
                        at.is(Hint.API_ENTRY)
                            || content.headings().isEntry(requireNonNullElse(at.first(), at)))
            == null;
  }

  @Override
  public void close() {
    content.close();
  }
}
