package io.htmlrecords.internal.read.chrome;

import static java.util.Objects.requireNonNullElse;

import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.content.Posts;
import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.site.Repeats;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where things stand on a page: the earlier answers, as the chrome rules need them. */
public final class Layout {
  private static final int LONGEST_TAIL = 400;
  private static final int MOST_IN_TAIL = 40;

  final Evidence evidence;
  final Kind kind;

  /** The title, or else the content's first heading. No guess may remove what holds it. */
  final @Nullable Box start;

  /** Null on a manual. */
  final @Nullable Story story;

  /** Letters of the names that a trail repeats: the title's and the section's. */
  final Set<String> placeNames;

  final NavigableMap<Integer, Box> posts;

  /** The texts that the sweep has kept so far. */
  final Set<String> seen = new HashSet<>();

  final Repeats repeats;

  private final boolean hasTop;
  private final Box flow;

  /** How much text the content has. */
  final int length;

  private final BitSet tail = new BitSet();

  /**
   * What is known before the title's text is: enough to tell plain chrome.
   *
   * @param isTitle whether the start is the page's title
   */
  public Layout(Evidence evidence, @Nullable Box start, boolean isTitle) {
    this(
        evidence,
        start,
        isTitle || evidence.isUnmarked(),
        Kind.MANUAL,
        null,
        Set.of(),
        Repeats.NONE);
  }

  private Layout(
      Evidence evidence,
      @Nullable Box start,
      boolean hasTop,
      Kind kind,
      @Nullable Story story,
      Set<String> placeNames,
      Repeats repeats) {
    this.repeats = repeats;
    this.evidence = evidence;
    this.start = start;
    this.hasTop = hasTop;
    this.kind = kind;
    this.story = story;
    this.placeNames = placeNames;
    posts =
        story != null && kind == Kind.THREAD
            ? Posts.bodies(story)
            : Collections.emptyNavigableMap();
    Box root = evidence.root();
    Box text =
        start == null || !evidence.isUnmarked()
            ? null
            : start.closest(at -> 2 * at.written() > root.written());
    flow =
        story != null && kind == Kind.ARTICLE
            ? story.box()
            : requireNonNullElse(text, evidence.facts().top());
    length =
        story == null
            ? root.length()
            : kind == Kind.ARTICLE ? flow.length() : story.total(Box::ownLength);
  }

  /** This layout, with the content's end and the names that a trail repeats. */
  Layout endingWith(Box last, Set<String> names, Predicate<Box> isChrome) {
    Layout whole = new Layout(evidence, start, hasTop, kind, story, names, repeats);
    Box at = last.last();
    while (at != null && whole.tail.cardinality() < MOST_IN_TAIL) {
      if (!at.holds(start) && (at.length() < LONGEST_TAIL || at.isHidden())) {
        at.all().stream()
            .filter(Box::isBlock)
            .limit(MOST_IN_TAIL)
            .forEach(box -> whole.tail.set(box.index()));
        boolean isProse =
            at.is("p") && at.element().attributesSize() == 0 && at.length() >= LONGEST_TAIL / 4;
        at = isProse || at.rank() > 0 ? null : at.previous();
      } else if (!at.holds(start) && isChrome.test(at)) {
        at = at.previous();
      } else {
        at = at.is("pre") || at.is("p") || at.is("table") ? null : at.last();
      }
    }
    return whole;
  }

  /** This layout, for a page of that kind, and with what the page repeats of its site. */
  Layout with(Kind found, @Nullable Story itsStory, Repeats itsRepeats) {
    Layout layout = new Layout(evidence, start, hasTop, found, itsStory, placeNames, itsRepeats);
    layout.tail.or(tail);
    return layout;
  }

  boolean isUnmarked() {
    return evidence.isUnmarked();
  }

  /** Whether it is one of the outermost boxes between the start of the content and its title. */
  boolean isJustAboveTitle(Box box) {
    return isAboveTitle(box) && box.parent().holds(start);
  }

  boolean isAboveTitle(Box box) {
    return hasTop && start != null && box.end() <= start.index() && evidence.isInRoots(box);
  }

  /** Whether it is one of the short blocks with which the content ends. */
  boolean isInTail(Box box) {
    return tail.get(box.index());
  }

  /** Whether it stands in the box that holds the page's main text, and below its title. */
  boolean isInFlow(Box box) {
    return flow.holds(box) && !isAboveTitle(box);
  }

  boolean isMostOfText(Box box) {
    return 2 * box.length() > length && (isInFlow(box) || kind != Kind.ARTICLE);
  }

  /** Whether it holds the title, the story or a post. */
  boolean holdsContent(Box box) {
    Integer post = posts.ceilingKey(box.index());
    return box.holds(start)
        || (story != null && box.holds(story.box()))
        || (post != null && post < box.end());
  }
}
