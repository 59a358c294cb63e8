package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * What surrounds and decorates content: menus, footers, buttons and the like.
 *
 * <p>Semantics are trusted outright. A name is only a hint, which the element's links or its place
 * outside the main content must confirm: documentation has whole sections about sidebars.
 */
enum DropRule implements Rule, Drop {
  /** Hidden from readers. This and the next are tested before any cue is read. */
  UNSEEN(0),

  PROFILE(0),

  LANDMARK(Cue.TAG) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return switch (element.normalName()) {
        case "button", "a" -> false;
        case "footer" -> !element.parentNameIs("blockquote") && !element.parentNameIs("figure");
        default -> true;
      };
    }
  },

  BUTTON(Cue.TAG) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return element.nameIs("a")
          ? leadsNowhere(element) && isToggle(element)
          : element.nameIs("button") && !isPartOfText(element);
    }
  },

  /** "Edit this page" or "View source", outside any sentence. */
  SOURCE_LINK(Cue.TAG) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return element.nameIs("a")
          && !leadsNowhere(element)
          && Lengths.isShorterThan(element, 24)
          && standsAlone(element)
          && (!element.attr("href").contains("#L")
              || Words.letters(element.text()).matches("(view|show)?(source|src)(code)?"));
    }
  },
  LINE_NUMBERS(Cue.NAME) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return (kinds & Names.GUTTER) != 0 && Gutters.holdsOnlyNumbers(element);
    }
  },

  /** Named as a copy button, an edit link or the like. */
  WIDGET(Cue.NAME) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return (kinds & Names.WIDGET) != 0
          && !frame.aroundTitle.contains(element)
          && ((kinds & Names.FRAME) != 0 || !holdsProse(element, frame));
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

  /** An aside, or named as a menu, and mostly links or switches. */
  NAMED_MENU(Cue.GUESS) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return isNamedMenu(element, kinds)
          && (kinds & Names.NOTE) == 0
          && (frame.measure(element).isMostlyLinks(0.5)
              || (frame.measure(element).fields > 1 && frame.measure(element).prose() < 150))
          && Dom.find(element, at -> (frame.page.names.ofClass(at) & Names.SIGNATURE) != 0) == null;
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
  },

  /** A trail, a banner or a row of links between the start of the content and its title. */
  ABOVE_TITLE(Cue.ABOVE_TITLE | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if (!Lengths.isShorterThan(element, 300)) {
        return frame.measure(element).isMostlyLinks(0.8);
      }
      Measures.Measure measure = frame.measure(element);
      return element.nameIs("header")
          || (measure.links > 0 && measure.prose() <= MOST_PAGER_PROSE && !endsSentence(element))
          || frame.placeNames.contains(Words.letters(element.text()))
          || frame.page.menus().isSiteName(element.text());
    }
  },

  /** One or two links with arrows, at the end. */
  NEXT_AND_PREVIOUS(Cue.TAIL | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      Measures.Measure measure = frame.measure(element);
      if (measure.links == 0
          || measure.links > 3
          || measure.headings > 0
          || measure.prose() > 30
          || element.nameIs("li")) {
        return false;
      }
      return measure.switchLinks > 0
          || (!element.nameIs("p")
              && Dom.find(element, at -> (frame.page.names.ofClass(at) & Names.PAGER) != 0) != null)
          || (element.nameIs("div")
              && measure.links <= 2
              && measure.prose() == 0
              && hasOuterArrow(element));
    }
  },

  /** A question with buttons for its answers, at the end. */
  FEEDBACK(Cue.TAIL | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      Measures.Measure measure = frame.measure(element);
      return measure.buttons >= 2
          && measure.code == 0
          && measure.headings <= 1
          && !element.nameIs("section")
          && QUESTION.matcher(element.text()).find()
          && Dom.find(element, at -> at.hasAttr("aria-expanded") || at.hasAttr("aria-controls"))
              == null;
    }
  },

  /** A slogan and a link that looks like a button, at the end. */
  CALL_TO_ACTION(Cue.TAIL | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      Measures.Measure measure = frame.measure(element);
      return element.nameIs("div")
          && measure.headings == 1
          && measure.links == 1
          && Dom.find(element, at -> at.nameIs("p") || at.nameIs("pre") || at.hasAttr("id")) == null
          && element.selectFirst("a[href^=http]:is([class*=button], [class*=btn])") != null;
    }
  },
  /** The page's date, licence or maker, at the end or named so. */
  COLOPHON(Cue.TAIL | Cue.NAME | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if (!Tags.isBlock(element)
          || Tags.headingRank(element) > 0
          || frame.aroundTitle.contains(element)
          || !Lengths.isShorterThan(element, 300)
          || frame.measure(element).code > 0) {
        return false;
      }
      boolean isNamed = (kinds & Names.COLOPHON) != 0 && (kinds & Names.NOTE) == 0;
      boolean isFooter = (kinds & Names.FRAME) != 0 && element.text().contains("©");
      return frame.tail.contains(element)
          ? isNamed || isFooter || Colophons.isOne(element, frame.unmarked)
          : isNamed && (Colophons.isOne(element, true) || frame.measure(element).buttons > 0);
    }
  },

  /** Shown on a hover or a click, such as "Copied". */
  POPUP(Cue.NAME | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return (kinds & Names.POPUP) != 0
          && !frame.aroundTitle.contains(element)
          && Lengths.isShorterThan(element, isInCode(element) ? 2000 : 80);
    }
  },

  TAB_BAR(Cue.ATTRIBUTE | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return Tags.attribute(element, "role").equals("tablist")
          && Lengths.isShorterThan(element, 200)
          && Dom.find(
                  element,
                  at -> Tags.attribute(at, "role").equals("tabpanel") || Tags.headingRank(at) > 0)
              == null;
    }
  },

  /** The copy for narrow screens of what stands beside it. */
  RESPONSIVE_COPY(Cue.NAME | Cue.COUNTED) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      if ((kinds & Names.NARROW_ONLY) == 0
          || frame.aroundTitle.contains(element)
          || !Lengths.isShorterThan(element, 5000)) {
        return false;
      }
      Element parent = requireNonNull(element.parent());
      if (Tags.headingRank(parent) > 0) {
        return !parent.ownText().isEmpty();
      }
      String letters = Words.letters(element.text());
      return Stream.of(element.previousElementSibling(), element.nextElementSibling())
          .anyMatch(
              other ->
                  other != null
                      && (frame.page.names.ofClass(other) & Names.NARROW_ONLY) == 0
                      && Lengths.isShorterThan(other, 10_000)
                      && Words.letters(other.text()).contains(letters));
    }
  },

  /** A cell that only numbers the lines of the code beside it. */
  NUMBERED_CELL(Cue.CELL) {
    @Override
    boolean drops(Element element, int kinds, Frame frame) {
      return Gutters.numbersItsNeighbour(element);
    }
  };

  /** What makes a rule worth asking. Most elements have none of these, and cost no rule a call. */
  static final class Cue {
    /** One of the tags that {@link #cuesOf} lists. */
    static final int TAG = 1;

    /** A class or id of one of the kinds in {@link Names} that {@link #cuesOf} lists. */
    static final int NAME = 2;

    /** Any attribute but a class. */
    static final int ATTRIBUTE = 4;

    /** A list, an aside, or named as a menu. */
    static final int LINKS = 8;

    /** A block with that cue, or any block of a page that does not mark its content. */
    static final int GUESS = 16;

    /** A block before the title. */
    static final int ABOVE_TITLE = 32;

    /** One of the short blocks with which the content ends. */
    static final int TAIL = 64;

    /** A row's first cell. */
    static final int CELL = 128;

    /**
     * Joined to a cue: what the rule drops keeps its place in the count of blocks, and so other IDs
     * stay.
     */
    static final int COUNTED = 1 << 30;

    private Cue() {}
  }

  private static final ImmutableSet<String> ROLES =
      Words.setOf(
          """
          navigation banner contentinfo search dialog alertdialog menu menubar toolbar tooltip
          doc-toc doc-pagelist""");

  private static final int MOST_PAGER_PROSE = 60;
  private static final Pattern QUESTION = Pattern.compile("[?？؟]");

  final int cue;

  private final String label = Rule.super.label();

  DropRule(int cue) {
    this.cue = cue;
  }

  @Override
  public String label() {
    return label;
  }

  @Override
  public boolean isCounted() {
    return (cue & Cue.COUNTED) != 0;
  }

  boolean drops(Element element, int kinds, Frame frame) {
    return false;
  }

  static int cuesOf(Element element, int kinds) {
    int cues =
        switch (element.normalName()) {
          case "nav", "dialog", "search", "select", "footer", "button" -> Cue.TAG;
          case "ul", "ol", "aside" -> Cue.LINKS;
          case "a" ->
              leadsNowhere(element) || Address.leadsToSource(Tags.attribute(element, "href"))
                  ? Cue.TAG
                  : 0;
          case "td" -> element.previousElementSibling() == null ? Cue.CELL : 0;
          default -> 0;
        };
    int count = element.attributesSize();
    if (count > 1 || (count == 1 && !element.attributes().hasKey("class"))) {
      cues |= Cue.ATTRIBUTE | (isAside(element) ? Cue.LINKS : 0);
    }
    return cues
        | ((kinds
                    & (Names.GUTTER
                        | Names.WIDGET
                        | Names.COLOPHON
                        | Names.POPUP
                        | Names.NARROW_ONLY))
                != 0
            ? Cue.NAME
            : 0)
        | ((kinds & Names.LINKS) != 0 ? Cue.LINKS : 0);
  }

  private static boolean leadsNowhere(Element link) {
    String href = Tags.attribute(link, "href");
    return href.equals("#") || href.startsWith("javascript:");
  }

  /** A word such as "collapse" that only a script acts on, outside any sentence. */
  private static boolean isToggle(Element link) {
    return (link.hasAttr("onclick") || link.hasAttr("class"))
        && Lengths.isShorterThan(link, 16)
        && standsAlone(link);
  }

  private static boolean standsAlone(Element link) {
    Element parent = requireNonNull(link.parent());
    return !parent.nameIs("li")
        && Tags.headingRank(parent) == 0
        && parent.childNodeSize() < 16
        && Words.letters(parent.ownText()).isEmpty();
  }

  private static boolean holdsProse(Element element, Frame frame) {
    return !Lengths.isShorterThan(element, 300) && !frame.measure(element).isMostlyLinks(0.5);
  }

  private static boolean endsSentence(Element element) {
    return element.text().matches("(?s).*[.!?。]");
  }

  private static boolean isInCode(Element element) {
    return element.parents().stream().limit(6).anyMatch(at -> at.nameIs("pre"));
  }

  /** Whether the links have arrows, or an icon each and stay on the site. */
  private static boolean hasOuterArrow(Element row) {

    String text = row.text();
    long icons = row.stream().filter(at -> at.nameIs("svg") || at.nameIs("i")).count();
    return text.matches("(?s)[←«‹<].*|.*[→»›>]")
        || (icons > 0
            && icons <= row.getElementsByTag("a").size()
            && row.getElementsByTag("a").stream()
                .noneMatch(link -> link.attr("href").contains("//")));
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
