package io.htmlrecords.internal.read;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import java.util.HashSet;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Where a page's content lies, as far as the {@link DropRule}s need to know. */
final class Frame {
  private static final ImmutableList<DropRule> RULES = ImmutableList.copyOf(DropRule.values());

  private static final NameSet SECTIONS =
      new NameSet("article section li dd chapter appendix preface sect1 sect2 sect3");
  private static final int LONGEST_TAIL = 400;
  private static final int MOST_IN_TAIL = 40;

  final Evidence page;
  final Element root;

  /** Whether the page did not say where its content is, so that its frame must be guessed. */
  final boolean unmarked;

  /** The top heading and its ancestors, which no guess may remove. */
  final Set<Element> aroundTitle = Sets.newIdentityHashSet();

  final Set<Element> beforeTitle = Sets.newIdentityHashSet();

  /** The short blocks with which the content ends, where a page's closing chrome stands. */
  final Set<Element> tail = Sets.newIdentityHashSet();

  /** Letters of the names that a trail repeats: the title's and the section's. */
  final Set<String> placeNames = new HashSet<>();

  /** The classes that give no rule a reason to drop a span, wherever it stands. */
  private final Set<String> plainSpans = new HashSet<>();

  Frame(Evidence page, Element root) {
    this.page = page;
    this.root = root;
    this.unmarked = root.nameIs("body");
  }

  /** Says where the content begins. */
  void protect(Element title, boolean isTitle) {
    for (Element at = title; at != null && !at.equals(root); at = at.parent()) {
      aroundTitle.add(at);
      for (Element earlier = at.previousElementSibling();
          (isTitle || unmarked) && earlier != null;
          earlier = earlier.previousElementSibling()) {
        beforeTitle.add(earlier);
      }
    }
  }

  /** Says where the content ends. */
  void findTail(Element last) {
    Element at = last.lastElementChild();
    while (at != null && tail.size() < MOST_IN_TAIL) {
      if (!aroundTitle.contains(at) && Lengths.isShorterThan(at, LONGEST_TAIL)) {
        at.stream().filter(Tags::isBlock).limit(MOST_IN_TAIL).forEach(tail::add);
        boolean isProse =
            at.nameIs("p")
                && at.attributesSize() == 0
                && !Lengths.isShorterThan(at, LONGEST_TAIL / 4);
        at = isProse || Tags.headingRank(at) > 0 ? null : at.previousElementSibling();
      } else if (!aroundTitle.contains(at) && dropRule(at) != null) {
        at = at.previousElementSibling();
      } else {
        at =
            at.nameIs("pre") || at.nameIs("p") || at.nameIs("table") ? null : at.lastElementChild();
      }
    }
  }

  /** The first rule that drops the element, or null. */
  @Nullable DropRule dropRule(Element element) {
    // Highlighted code is most of many a page, and repeats a few classes.
    String classes =
        element.nameIs("span") && element.attributesSize() == 1
            ? element.attributes().get("class")
            : "";
    if (!classes.isEmpty() && plainSpans.contains(classes)) {
      return null;
    }
    if (Visibility.hides(element)) {
      return DropRule.UNSEEN;
    }
    if (page.matches(Generator.Part.EXCLUDE, element)) {
      return DropRule.PROFILE;
    }
    boolean block = Tags.isBlock(element);
    int kinds = block ? page.names.of(element) : page.names.ofClass(element);
    kinds &= (kinds & Names.HEADER) != 0 && isBelowTitle(element) ? ~Names.FRAME : -1;
    int cues = DropRule.cuesOf(element, kinds);
    if (block && !aroundTitle.contains(element)) {
      cues |=
          (beforeTitle.contains(element) ? DropRule.Cue.ABOVE_TITLE : 0)
              | (tail.contains(element) ? DropRule.Cue.TAIL : 0);
      cues |=
          (unmarked || (cues & DropRule.Cue.LINKS) != 0) && !isProtected(element)
              ? DropRule.Cue.GUESS
              : 0;
    }
    if (cues == 0
        && !classes.isEmpty()
        && !classes.contains("d-none")
        && !page.mayMatch(Generator.Part.EXCLUDE, element)) {
      plainSpans.add(classes);
    }
    for (int i = 0; cues != 0 && i < RULES.size() && !element.equals(root); i++) {
      if ((RULES.get(i).cue & cues) != 0 && RULES.get(i).drops(element, kinds, this)) {
        return RULES.get(i);
      }
    }
    return null;
  }

  /** Whether the element cannot hold the title, whatever that turns out to be. */
  boolean isNeverContent(Element element) {
    String role = Tags.attribute(element, "role");
    return element.nameIs("footer")
        || element.nameIs("dialog")
        || role.equals("navigation")
        || role.equals("dialog")
        || Visibility.hides(element)
        || page.matches(Generator.Part.EXCLUDE, element);
  }

  /**
   * Whether a block that is named as chrome is no wrapper of the whole page, as .has-sidebar is.
   */
  boolean isSmallPart(Element element) {
    return Lengths.isShorterThan(element, 200)
        ? !Lengths.isShorterThan(root, 400) || 2 * measure(element).text < measure(root).text
        : 2 * measure(element).prose() < measure(root).prose();
  }

  private boolean isBelowTitle(Element element) {
    Element at = element;
    while (at != null && !at.equals(root) && !beforeTitle.contains(at)) {
      if (aroundTitle.contains(at)) {
        return true;
      }
      at = at.parent();
    }
    return false;
  }

  private boolean isProtected(Element element) {
    return (Tags.headingRank(element) > 0 && !beforeTitle.contains(element))
        || element.nameIs("pre")
        || aroundTitle.contains(element);
  }

  Measures.Measure measure(Element element) {
    return page.measures.of(element);
  }

  boolean isInTitlesHeader(Element element) {
    Element parent = element.parent();
    return parent != null && parent.nameIs("header") && aroundTitle.contains(parent);
  }

  static boolean isInSection(Element element) {
    Element at = element.parent();
    for (int depth = 0; at != null && depth < 8; depth++, at = at.parent()) {
      if (SECTIONS.contains(at.normalName()) || SECTIONS.anyIn(Tags.attribute(at, "class"))) {
        return true;
      }
    }
    return false;
  }

  boolean startsWithSamePageLink(Element list) {
    Element at = list.firstElementChild();
    for (int depth = 0; at != null && depth < 3 && !at.nameIs("a"); depth++) {
      at = at.firstElementChild();
    }
    return at != null && page.measures.isSamePageLink(at);
  }
}
