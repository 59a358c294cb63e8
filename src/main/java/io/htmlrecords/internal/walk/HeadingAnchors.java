package io.htmlrecords.internal.walk;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds the anchor that lands on a heading. docs/records.md gives the order. */
public final class HeadingAnchors implements AnchorRule {
  private static final ImmutableSet<String> LAYOUT_IDS =
      Words.setOf(
          """
          app root next nuxt gatsby docusaurus page site body main content contents container wrapper
          wrap layout shell article doc docs document maincontent pagecontent contentwrapper
          pagewrapper maincontainer bodycolumn bodycontent primary""");

  /** On these, {@code name} means something else. */
  private static final ImmutableSet<String> NAMED_CONTROLS =
      Words.setOf("button form iframe img input map meta object param select slot textarea");

  private static final ImmutableSet<String> MAY_BE_EMPTY = Words.setOf("a span div p b i");
  private static final NameSet SECTION_CLASSES = new NameSet("section chapter sect1");

  private static final CharMatcher BLANK =
      CharMatcher.inRange('\0', ' ').or(CharMatcher.anyOf("\u00A0\u200B")).precomputed();

  /** Limits the search for an empty target, which keeps a page of empty nodes linear. */
  private static final int LONGEST_LOOK_BACK = 64;

  private static final int DEEPEST_TARGET = 4;

  /** Browsers go to the first element with an id, so a repeat would land in the wrong section. */
  private final Set<String> used = new HashSet<>();

  private final boolean prefersPermalinks;
  private final Predicate<String> usable;
  private final Predicate<Element> hidden;
  private boolean isFirstHeading = true;

  private HeadingAnchors(
      boolean prefersPermalinks, Predicate<String> usable, Predicate<Element> hidden) {
    this.prefersPermalinks = prefersPermalinks;
    this.usable = usable;
    this.hidden = hidden;
  }

  public static HeadingAnchors standard() {
    return ignoring(anchor -> false);
  }

  public static HeadingAnchors ignoring(Predicate<String> unusable) {
    return new HeadingAnchors(false, unusable.negate(), Visibility::hides);
  }

  /**
   * Takes the wrapper's id first when the heading links to it: generators keep that one stable.
   *
   * @param hidden what does not count as text before a heading, such as a link to its source
   */
  public static HeadingAnchors preferringPermalinks(Predicate<Element> hidden) {
    return new HeadingAnchors(true, anchor -> true, hidden);
  }

  @Override
  public @Nullable String anchorOf(Element heading) {
    String anchor = prefersPermalinks ? permalinkedWrapper(heading) : null;
    if (anchor == null) {
      anchor = inside(heading);
    }
    if (anchor == null) {
      anchor = around(heading);
    }
    if (anchor != null) {
      used.add(anchor);
    }
    isFirstHeading = false;
    return anchor;
  }

  /** The id on a block, on a target that begins it, or on one just before it. Else null. */
  public static @Nullable String ofBlock(Element block) {
    Element at = block;
    for (int depth = 0; at != null && depth < DEEPEST_TARGET; depth++) {
      String anchor = linkable(at);
      if (anchor != null) {
        return anchor;
      }
      Element child = at.firstElementChild();
      boolean leads =
          child != null
              && isBlank(child.previousSibling())
              && (!Tags.isBlock(child) || at.nameIs("tr") || child.nameIs("p"));
      at = leads ? child : null;
    }
    return before(block);
  }

  /**
   * The name of an empty {@code a} just before the block, as hand-written pages have. Else null.
   */
  public static @Nullable String before(Element block) {
    Element before = block.previousElementSibling();
    boolean isTarget =
        before != null && before.nameIs("a") && before.hasAttr("name") && isEmpty(before);
    return isTarget ? linkable(requireNonNull(before)) : null;
  }

  private static @Nullable String linkable(Element element) {
    String id = Tags.attribute(element, "id");
    return Strings.emptyToNull(
        id.isEmpty() && element.nameIs("a") ? Tags.attribute(element, "name") : id);
  }

  private @Nullable String permalinkedWrapper(Element heading) {
    Element wrapper = heading.parent();
    String id = wrapper == null || !heading.id().isEmpty() ? "" : wrapper.id();
    if (!isUsable(id) || !opensParent(heading)) {
      return null;
    }
    String href = "#" + id;
    return Dom.find(heading, link -> Tags.attribute(link, "href").equals(href)) == null ? null : id;
  }

  private @Nullable String inside(Element heading) {
    Element at = heading;
    while (at != null) {
      // The ids of icons and copy buttons name those, and are the same on every page.
      boolean skipped = at.nameIs("svg") || at.nameIs("button") || Tags.isUnrendered(at);
      String anchor = skipped ? null : written(at);
      if (anchor != null) {
        return anchor;
      }
      at = skipped ? Dom.nextOutside(at, heading) : Dom.next(at, heading);
    }
    return null;
  }

  private @Nullable String around(Element heading) {
    Element inner = heading;
    while (true) {
      String target = emptyTargetBefore(inner);
      Element wrapper = inner.parent();
      if (target != null || wrapper == null || isLandmark(wrapper) || !opensParent(inner)) {
        return target;
      }
      if (isUsable(wrapper.id())) {
        return isShell(wrapper, heading) ? null : wrapper.id();
      }
      inner = wrapper;
    }
  }

  private @Nullable String emptyTargetBefore(Element element) {
    Node at = element.previousSibling();
    for (int steps = 0; at != null && steps < LONGEST_LOOK_BACK; steps++) {
      if (at instanceof Element candidate && MAY_BE_EMPTY.contains(candidate.normalName())) {
        if (isEmpty(candidate)) {
          String anchor = inside(candidate);
          if (anchor != null) {
            return anchor;
          }
        } else if (candidate.nameIs("p")) {
          // An unclosed paragraph swallows the target of the next heading.
          at = candidate.lastChild();
          continue;
        } else {
          return null;
        }
      } else if (!isBlank(at) && !at.nameIs("br") && !at.nameIs("hr")) {
        return null;
      }
      at = at.previousSibling();
    }
    return null;
  }

  /** Whether nothing that reads as text, and no other heading, comes before it in its parent. */
  private boolean opensParent(Element element) {
    for (Node at = element.previousSibling(); at != null; at = at.previousSibling()) {
      if (at instanceof Element sibling ? hasTextOrHeading(sibling) : !isBlank(at)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasTextOrHeading(Element root) {
    Element at = root;
    while (at != null) {
      boolean skipped = hidden.test(at);
      if (!skipped && (Tags.headingRank(at) > 0 || hasOwnText(at))) {
        return true;
      }
      at = skipped ? Dom.nextOutside(at, root) : Dom.next(at, root);
    }
    return false;
  }

  private static boolean hasOwnText(Element element) {
    for (Node child = element.firstChild(); child != null; child = child.nextSibling()) {
      if (child instanceof TextNode && !isBlank(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isEmpty(Element root) {
    return Dom.find(root, at -> !MAY_BE_EMPTY.contains(at.normalName()) || hasOwnText(at)) == null;
  }

  private static boolean isBlank(@Nullable Node node) {
    if (node instanceof TextNode text) {
      return BLANK.matchesAllOf(text.getWholeText());
    }
    return !(node instanceof Element);
  }

  private static boolean isLandmark(Element element) {
    return element.nameIs("body")
        || element.nameIs("html")
        || element.nameIs("main")
        || Tags.attribute(element, "role").equals("main");
  }

  /** Whether the wrapper lays out the page, and does not stand for the heading's section. */
  private boolean isShell(Element wrapper, Element heading) {
    String id = Words.letters(wrapper.id());
    boolean layoutName = LAYOUT_IDS.contains(id);
    boolean wrapsTitle = isFirstHeading && heading.nameIs("h1");
    if ((!layoutName && !wrapsTitle) || id.equals(Words.letters(VisibleText.of(heading)))) {
      return false;
    }
    boolean isSection = wrapper.nameIs("section") || SECTION_CLASSES.anyIn(wrapper.className());
    return layoutName || (!isSection && !hasLaterTitle(wrapper));
  }

  private static boolean hasLaterTitle(Element wrapper) {
    Element root = wrapper.root();
    Element at = Dom.nextOutside(wrapper, root);
    while (at != null && !at.nameIs("h1")) {
      at = Dom.next(at, root);
    }
    return at != null;
  }

  private @Nullable String written(Element element) {
    String id = Tags.attribute(element, "id");
    if (isUsable(id)) {
      return id;
    }
    String name = Tags.attribute(element, "name");
    boolean isTarget =
        prefersPermalinks
            ? element.nameIs("a") || Tags.headingRank(element) > 0
            : !NAMED_CONTROLS.contains(element.normalName());
    return isUsable(name) && isTarget ? name : null;
  }

  private boolean isUsable(String anchor) {
    return !anchor.isBlank() && usable.test(anchor) && !used.contains(anchor);
  }
}
