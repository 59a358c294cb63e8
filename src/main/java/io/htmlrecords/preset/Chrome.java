package io.htmlrecords.preset;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.Words;
import io.htmlrecords.preset.Measures.Measure;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/**
 * Recognizes what surrounds and decorates content: menus, footers, buttons and the like. One
 * instance serves one page.
 *
 * <p>Semantics are trusted outright. A name is only a hint, which the element's links or its place
 * outside the main content must confirm: documentation has whole sections about sidebars.
 */
final class Chrome {
  private static final ImmutableSet<String> ROLES =
      Words.setOf(
          """
          navigation banner contentinfo search dialog alertdialog menu menubar toolbar tooltip
          doc-toc doc-pagelist""");
  private static final ImmutableSet<String> SECTIONS =
      Words.setOf("article section li dd chapter appendix preface sect1 sect2 sect3");
  private static final int MOST_PAGER_PROSE = 60;
  private static final CharMatcher DIGITS =
      CharMatcher.inRange('0', '9').or(CharMatcher.whitespace());

  private final Names names;
  private final Measures measures;
  private final Element root;

  /** Whether the page did not say where its content is, so that its frame must be guessed. */
  private final boolean unmarked;

  /** The top heading and its ancestors, which no guess may remove. */
  private final Set<Element> aroundTitle = Sets.newIdentityHashSet();

  private final Set<Element> beforeTitle = Sets.newIdentityHashSet();
  private final Set<Element> holdWords = Sets.newIdentityHashSet();

  Chrome(Names names, Measures measures, Element root) {
    this.names = names;
    this.measures = measures;
    this.root = root;
    this.unmarked = root.nameIs("body");
  }

  /** Says where the content begins. */
  void protect(Element title) {
    for (Element at = title; at != null && !at.equals(root); at = at.parent()) {
      aroundTitle.add(at);
      for (Element earlier = at.previousElementSibling();
          unmarked && earlier != null;
          earlier = earlier.previousElementSibling()) {
        beforeTitle.add(earlier);
      }
    }
  }

  boolean is(Element element) {
    if (element.equals(root)) {
      return false;
    }
    boolean block = Tags.isBlock(element);
    int kinds = block ? names.of(element) : names.ofClass(element);
    return isMarked(element, block, kinds) || (block && isGuessed(element, kinds));
  }

  /** Whether the page's markup says that this is not content. */
  boolean isMarked(Element element) {
    return !element.equals(root)
        && isMarked(element, Tags.isBlock(element), names.ofClass(element));
  }

  private boolean isMarked(Element element, boolean block, int kinds) {
    switch (element.normalName()) {
      case "nav", "dialog", "search", "select" -> {
        return true;
      }
      case "footer" -> {
        return !element.parentNameIs("blockquote") && !element.parentNameIs("figure");
      }
      case "button" -> {
        if (!isPartOfText(element)) {
          return true;
        }
      }
      default -> {}
    }
    if ((kinds & Names.GUTTER) != 0 && holdsOnlyDigits(element)) {
      return true;
    }
    if ((kinds & Names.WIDGET) != 0 && !aroundTitle.contains(element)) {
      return true;
    }
    int others = element.attributesSize();
    if (others == 0 || (others == 1 && element.attributes().hasKey("class"))) {
      return false;
    }
    return element.attributes().hasKey("data-noindex")
        || element.attributes().hasKey("data-pagefind-ignore")
        || (ROLES.contains(Tags.attribute(element, "role")) && !aroundTitle.contains(element))
        || (block
            && Tags.attribute(element, "aria-hidden").equals("true")
            && !Visibility.isRevealedOnDemand(element)
            && !aroundTitle.contains(element));
  }

  private boolean isGuessed(Element element, int kinds) {
    boolean aside =
        element.nameIs("aside") || Tags.attribute(element, "role").equals("complementary");
    boolean list = element.nameIs("ul") || element.nameIs("ol");
    boolean named = (kinds & Names.LINKS) != 0 || aside;
    if ((!named && !unmarked && !(list && startsWithSamePageLink(element)))
        || (Tags.headingRank(element) > 0 && !beforeTitle.contains(element))
        || element.nameIs("pre")
        || aroundTitle.contains(element)) {
      return false;
    }
    Measure measure = measures.of(element);
    if (named && measure.isMostlyLinks(0.5) && (kinds & Names.NOTE) == 0) {
      return true;
    }
    if (isTableOfContents(element, measure, list)) {
      return true;
    }
    return unmarked && isFrame(element, kinds, aside, measure);
  }

  private boolean isTableOfContents(Element element, Measure measure, boolean list) {
    if (list) {
      // A nested list is judged with the list around it.
      return measure.samePageLinks >= 2
          && measure.samePageLinks == measure.links
          && measure.isMostlyLinks(0.9)
          && !element.parentNameIs("li")
          && !element.parentNameIs("td");
    }
    return unmarked
        && element.nameIs("div")
        && measure.samePageLinks >= 3
        && measure.samePageLinks * 2 >= measure.links
        && measure.isMostlyLinks(0.75);
  }

  private boolean isFrame(Element element, int kinds, boolean aside, Measure measure) {
    if (measure.switchLinks > 0 && measure.headings == 0 && measure.prose() <= MOST_PAGER_PROSE) {
      return true;
    }
    if (measure.isMostlyLinks(0.6)
        && (beforeTitle.contains(element) || isInTitlesHeader(element))) {
      return true;
    }
    if (isInSection(element)
        || (kinds & Names.NOTE) != 0
        || Tags.attribute(element, "role").equals("note")) {
      return false;
    }
    if (aside || element.nameIs("header")) {
      return true;
    }
    // A wrapper such as .has-sidebar holds most of the page's prose; a long footer has no heading.
    boolean mayBeContent =
        measure.prose() * 2 > measures.of(root).prose()
            && (aroundTitle.isEmpty() || measure.headings > 0);
    return (kinds & Names.FRAME) != 0 && (!mayBeContent || beforeTitle.contains(element));
  }

  private boolean isInTitlesHeader(Element element) {
    Element parent = element.parent();
    return parent != null && parent.nameIs("header") && aroundTitle.contains(parent);
  }

  private static boolean isInSection(Element element) {
    Element at = element.parent();
    for (int depth = 0; at != null && depth < 8; depth++, at = at.parent()) {
      if (SECTIONS.contains(at.normalName())
          || Words.holdsAny(Tags.attribute(at, "class"), SECTIONS)) {
        return true;
      }
    }
    return false;
  }

  private boolean startsWithSamePageLink(Element list) {
    Element at = list.firstElementChild();
    for (int depth = 0; at != null && depth < 3 && !at.nameIs("a"); depth++) {
      at = at.firstElementChild();
    }
    return at != null && measures.isSamePageLink(at);
  }

  /** An accordion's title, or a button that a sentence names. */
  private static boolean isPartOfText(Element button) {
    Element parent = button.parent();
    if (parent == null) {
      return false;
    }
    String label = button.className() + button.id() + button.ownText();
    boolean hasOwnText = parent.childNodeSize() < 64 && !parent.ownText().isEmpty();
    return Tags.headingRank(parent) > 0
        ? !hasOwnText && button.previousElementSibling() == null
        : hasOwnText && parent.nameIs("p") && !Ascii.toLowerCase(label).contains("copy");
  }

  private boolean holdsOnlyDigits(Element element) {
    if (!holdWords.contains(element)) {
      NodeTraversor.filter(
          (node, depth) -> {
            if (!(node instanceof TextNode text) || DIGITS.matchesAllOf(text.getWholeText())) {
              return NodeFilter.FilterResult.CONTINUE;
            }
            // Remembering every element on the way keeps nested candidates linear.
            Element at = node.parentElement();
            while (at != null && holdWords.add(at)) {
              at = at.parent();
            }
            return NodeFilter.FilterResult.STOP;
          },
          element);
    }
    return !holdWords.contains(element);
  }
}
