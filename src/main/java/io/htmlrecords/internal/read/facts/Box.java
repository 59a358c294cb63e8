package io.htmlrecords.internal.read.facts;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** An element, with what was measured of it. Nothing changes once the {@link Survey} is done. */
public final class Box extends Totals {
  private final List<Box> all;
  private final Element element;
  private final String tag;
  private final int index;
  private final int rank;
  private final @Nullable Box parent;
  private final Box block;
  private @Nullable String letters;
  @Nullable Box previous;
  @Nullable Box last;
  int end;
  long hints;
  boolean isHidden;
  boolean isCited;
  boolean hasOnlyClass;

  // Of a block's own run of text, without the blocks inside it.
  int ownLength;
  int ownLinkLength;
  int ownLinks;
  int ownProse;
  boolean isSentence;

  Box(List<Box> all, Element element, @Nullable Box parent) {
    this.all = all;
    this.element = element;
    this.parent = parent;
    tag = element.normalName();
    index = all.size();

    block = parent == null || Tags.isBlock(element) ? this : parent.block;
    rank = rankOf(element, block == this);
  }

  public Element element() {
    return element;
  }

  public String tag() {
    return tag;
  }

  public boolean is(String name) {
    return tag.equals(name);
  }

  public boolean is(Hint hint) {
    return (hints & hint.bit()) != 0;
  }

  public boolean hasHints() {
    return hints != 0;
  }

  public String attribute(String name) {
    return Tags.attribute(element, name);
  }

  public boolean has(String attribute) {
    return element.attributesSize() > 0 && element.attributes().hasKey(attribute);
  }

  /** Whether a run of text touches it. */
  public boolean isBesideText() {
    return isText(element.previousSibling()) || isText(element.nextSibling());
  }

  private static boolean isText(@Nullable Node node) {
    return node instanceof TextNode text && !text.isBlank();
  }

  /** Whether it has an attribute other than a class. */
  public boolean hasMoreThanClass() {
    return !hasOnlyClass && element.attributesSize() > 0;
  }

  public boolean isBlock() {
    return block == this;
  }

  /** This box if it is a block, else the block in whose text it stands. */
  public Box block() {
    return block;
  }

  public boolean isHidden() {
    return isHidden;
  }

  /** Whether a link in one of the page's sentences leads into it, as to a footnote. */
  public boolean isCited() {
    return isCited;
  }

  /** 1 to 6 for h1 to h6 and for their ARIA role, else 0. */
  public int rank() {
    return rank;
  }

  private static int rankOf(Element element, boolean isBlock) {
    int rank = Tags.headingRank(element);
    if (rank > 0
        || !(isBlock || element.attributesSize() > 1)
        || !Tags.attribute(element, "role").equals("heading")) {
      return rank;
    }
    String level = Tags.attribute(element, "aria-level").strip();
    return level.matches("[1-6]") ? level.charAt(0) - '0' : 2;
  }

  /** The length of a block's own text, without the blocks inside it. */
  public int ownLength() {
    return ownLength;
  }

  public int ownLinkLength() {
    return ownLinkLength;
  }

  public int ownProse() {
    return ownProse;
  }

  /** Whether a block's own text is long, or ends as a sentence does. */
  public boolean isSentence() {
    return isSentence;
  }

  /** This reads it anew, so ask for the length first. */
  public String text() {
    return VisibleText.of(element);
  }

  /** Read at the first call, since each of many children may ask. */
  public String letters() {
    if (letters == null) {
      letters = Words.letters(text());
    }
    return letters;
  }

  /** Its place in the page's order. */
  public int index() {
    return index;
  }

  /** The place after its last descendant. */
  public int end() {
    return end;
  }

  /** Whether the other is this box or lies inside it. */
  public boolean holds(@Nullable Box other) {
    return other != null && index <= other.index && other.index < end;
  }

  /** The document's box is its own parent. */
  public Box parent() {
    return parent == null ? this : parent;
  }

  /** The nearest of this box and those around it that passes the test, or null. */
  public @Nullable Box closest(Predicate<Box> test) {
    Box at = this;
    while (at != null && !test.test(at)) {
      at = at.parent;
    }
    return at;
  }

  public @Nullable Box first() {
    return end > index + 1 ? all.get(index + 1) : null;
  }

  public @Nullable Box last() {
    return last;
  }

  public @Nullable Box previous() {
    return previous;
  }

  public @Nullable Box next() {
    return end < parent().end ? all.get(end) : null;
  }

  public List<Box> children() {
    List<Box> children = new ArrayList<>();
    for (Box child = first(); child != null; child = child.next()) {
      children.add(child);
    }
    return children;
  }

  /** This box and all inside it, in the page's order. */
  public List<Box> all() {
    return Collections.unmodifiableList(all.subList(index, end));
  }

  /** As {@link #all}, without the inner boxes that pass the test, and what those hold. */
  public List<Box> without(Predicate<Box> isLeftOut) {
    List<Box> kept = new ArrayList<>();
    for (int i = index; i < end; ) {
      Box box = all.get(i);
      boolean stays = box == this || !isLeftOut.test(box);
      i = stays ? i + 1 : box.end;
      if (stays) {
        kept.add(box);
      }
    }
    return kept;
  }

  /** The first of {@link #all} that passes the test, or null. */
  public @Nullable Box find(Predicate<Box> test) {
    for (int i = index; i < end; i++) {
      if (test.test(all.get(i))) {
        return all.get(i);
      }
    }
    return null;
  }

  public boolean has(Predicate<Box> test) {
    return find(test) != null;
  }

  /** The roots and all inside them, as {@link #without} gives them. */
  public static List<Box> within(List<Box> roots, Predicate<Box> isLeftOut) {
    return roots.size() == 1
        ? roots.get(0).without(isLeftOut)
        : roots.stream().flatMap(root -> root.without(isLeftOut).stream()).toList();
  }
}
