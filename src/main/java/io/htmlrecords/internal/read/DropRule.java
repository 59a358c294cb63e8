package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import org.jsoup.nodes.Element;

/**
 * What surrounds and decorates content: menus, footers, buttons and the like.
 *
 * <p>Semantics are trusted outright. A name is only a hint, which the element's links or its place
 * outside the main content must confirm: documentation has whole sections about sidebars.
 */
enum DropRule implements Rule {
  LANDMARK(Cue.TAG) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return switch (element.normalName()) {
        case "button" -> false;
        case "footer" -> !element.parentNameIs("blockquote") && !element.parentNameIs("figure");
        default -> true;
      };
    }
  },

  BUTTON(Cue.TAG) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return element.nameIs("button") && !isPartOfText(element);
    }
  },

  LINE_NUMBERS(Cue.NAME) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return (kinds & Names.GUTTER) != 0 && frame.holdsOnlyDigits(element);
    }
  },

  /** Named as a copy button, an edit link or the like. */
  WIDGET(Cue.NAME) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return (kinds & Names.WIDGET) != 0 && !frame.aroundTitle.contains(element);
    }
  },

  NOINDEX_ATTRIBUTE(Cue.ATTRIBUTE) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return element.attributes().hasKey("data-noindex")
          || element.attributes().hasKey("data-pagefind-ignore");
    }
  },

  ARIA_ROLE(Cue.ATTRIBUTE) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return ROLES.contains(Tags.attribute(element, "role"))
          && !frame.aroundTitle.contains(element);
    }
  },

  ARIA_HIDDEN(Cue.ATTRIBUTE) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return Tags.isBlock(element)
          && Tags.attribute(element, "aria-hidden").equals("true")
          && !Visibility.isRevealedOnDemand(element)
          && !frame.aroundTitle.contains(element);
    }
  },

  /** An aside, or named as a menu, and mostly links. */
  NAMED_MENU(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return isNamedMenu(element, kinds)
          && (kinds & Names.NOTE) == 0
          && frame.measure(element).isMostlyLinks(0.5);
    }
  },

  /** A list of links to the same page. A nested list is judged with the list around it. */
  TABLE_OF_CONTENTS(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if (!isList(element)
          || !(frame.unmarked
              || isNamedMenu(element, kinds)
              || frame.startsWithSamePageLink(element))) {
        return false;
      }
      Measures.Measure measure = frame.measure(element);
      return measure.samePageLinks >= 2
          && measure.samePageLinks == measure.links
          && measure.isMostlyLinks(0.9)
          && !element.parentNameIs("li")
          && !element.parentNameIs("td");
    }
  },

  JUMP_LINKS(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if (!frame.unmarked || !element.nameIs("div")) {
        return false;
      }
      Measures.Measure measure = frame.measure(element);
      return measure.samePageLinks >= 3
          && measure.samePageLinks * 2 >= measure.links
          && measure.isMostlyLinks(0.75);
    }
  },

  PAGER(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if (!frame.unmarked) {
        return false;
      }
      Measures.Measure measure = frame.measure(element);
      return measure.switchLinks > 0
          && measure.headings == 0
          && measure.prose() <= MOST_PAGER_PROSE;
    }
  },

  LINKS_ABOVE_TITLE(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return frame.unmarked
          && frame.measure(element).isMostlyLinks(0.6)
          && (frame.beforeTitle.contains(element) || frame.isInTitlesHeader(element));
    }
  },

  /** A header, sidebar or footer, on a page that does not mark its content. */
  PAGE_FRAME(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      boolean isLandmark = isAside(element) || element.nameIs("header");
      if (!frame.unmarked
          || !(isLandmark || (kinds & Names.FRAME) != 0)
          || Frame.isInSection(element)
          || (kinds & Names.NOTE) != 0
          || Tags.attribute(element, "role").equals("note")) {
        return false;
      }
      Measures.Measure measure = frame.measure(element);
      // A wrapper such as .has-sidebar holds most of the page's prose; a long footer has no
      // heading.
      boolean mayBeContent =
          measure.prose() * 2 > frame.measure(frame.root).prose()
              && (frame.aroundTitle.isEmpty() || measure.headings > 0);
      return isLandmark || !mayBeContent || frame.beforeTitle.contains(element);
    }
  };

  /** What makes a rule worth asking. Most elements have none of these, and cost no rule a call. */
  static final class Cue {
    static final int TAG = 1;
    static final int NAME = 2;
    static final int ATTRIBUTE = 4;
    static final int LINKS = 8;
    static final int GUESS = 16;

    private Cue() {}
  }

  private static final ImmutableSet<String> ROLES =
      Words.setOf(
          """
          navigation banner contentinfo search dialog alertdialog menu menubar toolbar tooltip
          doc-toc doc-pagelist""");

  private static final int MOST_PAGER_PROSE = 60;

  final int cue;

  DropRule(int cue) {
    this.cue = cue;
  }

  abstract boolean drops(Element element, int kinds, Frame frame);

  static int cuesOf(Element element, int kinds) {
    int cues =
        switch (element.normalName()) {
          case "nav", "dialog", "search", "select", "footer", "button" -> Cue.TAG;
          case "ul", "ol", "aside" -> Cue.LINKS;
          default -> 0;
        };
    int count = element.attributesSize();
    if (count > 1 || (count == 1 && !element.attributes().hasKey("class"))) {
      cues |= Cue.ATTRIBUTE | (isAside(element) ? Cue.LINKS : 0);
    }
    return cues
        | ((kinds & (Names.GUTTER | Names.WIDGET)) != 0 ? Cue.NAME : 0)
        | ((kinds & Names.LINKS) != 0 ? Cue.LINKS : 0);
  }

  private static boolean isList(Element element) {
    return element.nameIs("ul") || element.nameIs("ol");
  }

  private static boolean isAside(Element element) {
    return element.nameIs("aside") || Tags.attribute(element, "role").equals("complementary");
  }

  private static boolean isNamedMenu(Element element, int kinds) {
    return (kinds & Names.LINKS) != 0 || isAside(element);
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
}
