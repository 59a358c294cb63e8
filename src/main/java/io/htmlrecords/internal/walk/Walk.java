package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Markup;
import io.htmlrecords.internal.text.Passage;
import io.htmlrecords.internal.text.SpanRecorder;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** The one pass over a page: it tracks the headings and cuts the text into blocks. */
public final class Walk implements Traversal.Visitor {
  /** An entry or link target, which lasts until its owner ends. */
  private record Scope(Element owner, Section section) {}

  /** A card or the like, whose headings are moved {@code shift} levels down and end with it. */
  private record Container(Element element, Section outside, int shift) {}

  private final PageMatches matches;
  private final Plan plan;
  private final Outline outline;
  private final Predicate<Element> hidden;
  private final TextCollector text;
  private final @Nullable Markup markup;
  private final @Nullable SpanRecorder spans;
  private final boolean headingRecords;

  private final List<Block> blocks = new ArrayList<>();
  private final Deque<Element> openBlocks = new ArrayDeque<>();
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Deque<Container> containers = new ArrayDeque<>();
  private Section section = Section.top();
  private @Nullable Element muted;
  private @Nullable Element apart;

  /** The nested match that the current run of text follows, or null at the start of a block. */
  private @Nullable Node runStart;

  private @Nullable Passage givenRow;

  /** The text that the collector last gave, to which its spans apply. */
  private String collected = "";

  /** Pictures and the like between blocks of text, which wait for the next one. */
  private final List<Passage> wordless = new ArrayList<>();

  private int matchCount;
  private boolean matchHasBlock = true;

  public Walk(
      PageMatches matches,
      Plan plan,
      boolean headingRecords,
      boolean keepsHtml,
      boolean keepsSpans) {
    this.matches = matches;
    this.plan = plan;
    this.outline = plan.outline();
    this.hidden = outline::hides;
    TextCollector collector = plan.text().newCollector();
    this.spans =
        keepsSpans && collector instanceof VisibleText visible ? new SpanRecorder(visible) : null;
    this.text = spans == null ? collector : spans;
    this.markup = keepsHtml ? new Markup() : null;
    this.headingRecords = headingRecords;
  }

  public List<Block> run() {
    Traversal traversal =
        new Traversal(this, plan.followsSelectors() ? matches::mayMatch : node -> true);
    plan.roots().forEach(traversal::run);
    giveWordlessToLast();
    return blocks;
  }

  @Override
  public void leaf(Node node) {
    Role role = matches.roleOf(node);
    if (role != Role.NONE && node.parent() instanceof Element parent) {
      whole(node, parent, role);
    } else if (!openBlocks.isEmpty()) {
      text.append(node);
    }
  }

  @Override
  public boolean enter(Element element) {
    boolean inText = !openBlocks.isEmpty();
    Role role = outline.roleOf(element, matches.roleOf(element), inText);
    if (role == Role.SKIP || (muted != null && role.isHeading())) {
      text.skip(element);
      return false;
    }
    if (role == Role.MUTED) {
      endRun(element);
      muted = requireNonNullElse(muted, element);
      role = Role.BLOCK;
    }
    if (role == Role.BREAK) {
      endRun(element);
      runStart = element.previousSibling();
    }
    // Matched code or emphasis stays in its sentence.
    if (role == Role.NONE
        || role == Role.BREAK
        || (role == Role.BLOCK && inText && isInline(element))) {
      text.enter(element);
      return true;
    }
    if (plan.counting() == Counting.REPEATED_MATCHES) {
      whole(element, element, role);
      return true;
    }
    if (role != Role.BLOCK) {
      whole(element, element, role);
      return false;
    }
    endRun(element);
    countMatch();
    openApart(element);
    openTarget(element);
    openBlocks.push(element);
    runStart = null;
    text.enter(element);
    return true;
  }

  @Override
  public void leave(Element element) {
    text.exit(element);
    if (element.equals(openBlocks.peek())) {
      endRun(null);
      openBlocks.pop();
      runStart = element;
    }
    closeScope(element);
    muted = element.equals(muted) ? null : muted;
    apart = element.equals(apart) ? null : apart;
    if (!containers.isEmpty() && containers.getFirst().element().equals(element)) {
      endRun(null);
      section = containers.pop().outside();
    }
  }

  private static boolean isInline(Element element) {
    return !Tags.isBlock(element) && element.tag().isKnownTag();
  }

  /** Takes a heading, or content that is not looked into. */
  private void whole(Node node, Element element, Role role) {
    endRun(node);
    countMatch();
    if (role == Role.BLOCK || role == Role.WHOLE) {
      openApart(element);
      openTarget(element);
      List<String> cells = outline.cellsOf(element);
      givenRow = cells == null ? null : Passage.ofCells(element, cells);
      add(
          element,
          Block.CONTENT,
          matches.strip(givenRow == null ? read(node) : givenRow.text(), Block.CONTENT),
          null,
          null);
      givenRow = null;
      apart = element.equals(apart) ? null : apart;
      closeScope(element);
    } else {
      heading(node, element, role);
    }
    runStart = node;
  }

  private void heading(Node node, Element element, Role role) {
    giveWordlessToLast();
    Element owner = role == Role.ENTRY ? element.parent() : null;
    if (owner != null) {
      closeScope(owner);
    }
    int level =
        owner != null
            ? section.above(Section.TARGET).level + 1
            : levelWithinContainer(element, role.level());
    Section parent =
        section.above(owner != null ? Section.TARGET : Math.min(level, Role.LEVELS - 1));
    level = Math.min(level, Role.LEVELS - 1);
    String title = plan.text().headingText(element, level);
    if (title == null) {
      title = matches.strip(read(node), level);
    }
    String shown = Words.clip(title, plan.longestHeading());
    boolean isPart = !node.equals(element) || matches.givenText(node) != null;
    AnchorRule anchors = plan.anchors();
    String anchor = isPart ? anchors.anchorOfPart(element) : anchors.anchorOf(element);
    if (anchor == null && owner != null && owner.nameIs("li")) {
      anchor = HeadingAnchors.ofBlock(owner);
    }
    section = parent.open(level, shown, anchor);
    if (owner != null) {
      scopes.push(new Scope(owner, section));
    }
    if (headingRecords) {
      add(element, level, shown, null, null);
    }
    if (owner != null && outline.countsEntries()) {
      blocks.add(
          new Block(
              element,
              Block.CONTENT,
              section,
              "",
              null,
              0,
              Block.Use.PLACE,
              apart != null,
              List.of(),
              null));
    }
    if (title.length() > plan.longestHeading()) {
      add(element, Block.CONTENT, title, null, null);
    }
  }

  private int levelWithinContainer(Element heading, int level) {
    Element element = outline.containerOf(heading);
    if (element == null) {
      return level;
    }
    if (containers.isEmpty() || !containers.getFirst().element().equals(element)) {
      Section outside = section.above(Section.TARGET);
      containers.push(new Container(element, outside, Math.max(0, outside.level + 1 - level)));
    }
    Container container = containers.getFirst();
    return Math.max(level + container.shift(), container.outside().level + 1);
  }

  private String read(Node node) {
    String given = matches.givenText(node);
    if (given == null && node instanceof Element element) {
      given = outline.textOf(element);
    }
    collected = given != null ? "" : text.read(node, hidden);
    return given != null ? given : collected;
  }

  private void openApart(Element element) {
    apart = apart == null && outline.isCountedApart(element) ? element : apart;
  }

  private void openTarget(Element element) {
    if (!outline.isLinkTarget(element)) {
      return;
    }
    String anchor = HeadingAnchors.ofBlock(element);
    Element owner = element;
    // A term, or a named paragraph, also covers the blocks that follow it.
    if (element.nameIs("dt") || element.nameIs("p")) {
      Element previous = element.previousElementSibling();
      if (anchor == null && previous != null && previous.nameIs("dt")) {
        return; // Another name for the same definition.
      }
      owner = requireNonNullElse(element.parent(), element);
      closeScope(owner);
    }
    if (anchor != null) {
      section = section.open(Section.TARGET, "", anchor);
      scopes.push(new Scope(owner, section));
    }
  }

  private void closeScope(Element owner) {
    while (!scopes.isEmpty() && scopes.getFirst().owner().equals(owner)) {
      Section ended = scopes.pop().section();
      // A heading may have ended it already.
      if (section.isWithin(ended)) {
        section = requireNonNull(ended.parent);
      }
    }
  }

  /** Ends the innermost open block's current text, before a nested match or at the block's end. */
  private void endRun(@Nullable Node before) {
    String run = text.take();
    collected = run;
    Element block = openBlocks.peek();
    if (block != null && !run.isEmpty()) {
      if (matchHasBlock) {
        countMatch();
      }
      add(block, Block.CONTENT, matches.strip(run, Block.CONTENT), runStart, before);
    } else if (block != null) {
      keepWordless(block);
    }
  }

  private void keepWordless(Element block) {
    if (spans != null && muted == null && spans.tookPicture()) {
      wordless.add(spans.passage(block, "", true));
    }
  }

  private void giveWordlessToLast() {
    for (int at = blocks.size() - 1; at >= 0 && !wordless.isEmpty(); at--) {
      if (blocks.get(at).makesRecord()) {
        blocks.set(
            at,
            blocks
                .get(at)
                .with(ImmutableList.copyOf(Iterables.concat(blocks.get(at).passages(), wordless))));
        break;
      }
    }
    wordless.clear();
  }

  private List<Passage> passagesOf(Element element, String content) {
    if (spans == null) {
      return List.of();
    }
    Passage own =
        givenRow != null ? givenRow : spans.passage(element, content, content.equals(collected));
    if (wordless.isEmpty() || muted != null) {
      return List.of(own);
    }
    List<Passage> passages = ImmutableList.<Passage>builder().addAll(wordless).add(own).build();
    wordless.clear();
    return passages;
  }

  private void countMatch() {
    matchCount++;
    matchHasBlock = false;
  }

  private void add(
      Element element, int level, String content, @Nullable Node after, @Nullable Node before) {
    if (!content.isEmpty() && plan.indexed().test(level)) {
      String html = markup == null ? null : markup.of(element, after, before);
      Block.Use use = level == Block.CONTENT ? outline.useOf(element, content) : Block.Use.RECORD;
      blocks.add(
          new Block(
              element,
              level,
              section,
              content,
              html,
              matchCount - 1,
              muted != null ? Block.Use.PLACE : use,
              apart != null && level == Block.CONTENT,
              passagesOf(element, content),
              null));
      matchHasBlock = true;
    } else if (content.isEmpty()) {
      keepWordless(element);
    }
  }
}
