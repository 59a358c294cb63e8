package io.htmlrecords.internal.site;

import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds a site's frame on one page. */
public final class Frame {
  /** How many lines at each end of a page are its edge. */
  public static final int EDGE = 12;

  public static final int LONGEST_CONTROL = 24;

  private static final Pattern ABOUT =
      Pattern.compile(
          "(?i)about([-_ ]?(me|us))?|authors?|bio|team|(ue?|ü)ber.*|a-propos|acerca.*|sobre.*");

  private Frame() {}

  /** The indexes of the boxes that hold nothing but frame. */
  public static BitSet on(SiteModel site, Facts page, List<Box> shown, String title) {
    BitSet frame = new BitSet();
    Place places = new Place(page);
    List<Box> lines = Line.in(shown);
    int[] covered = new int[page.boxes().size()];
    for (int i = 0; i < lines.size(); i++) {
      Box box = lines.get(i);
      Slot slot =
          Line.lengthOf(box) > Line.LONGEST || box.is("pre")
              ? null
              : site.frame().get(places.of(box));
      boolean isAtEdge = i < EDGE || i >= lines.size() - EDGE;
      if (slot != null
          && (isAtEdge || slot.holds() != Slot.Holds.EDGE)
          && slot.explains(Line.of(box))
          && !isSubject(box, page, title)
          && !Entries.opensOne(site, places, box)) {
        cover(
            box,
            box.written() == 0 && box.headings() == 0 ? box.length() : Line.lengthOf(box),
            covered,
            frame);
        Box term = slot.holds() == Slot.Holds.SOURCE ? termOf(box, covered) : null;
        if (term != null) {
          cover(term, term.length(), covered, frame);
        }
      }
    }
    if (site.frame().values().stream().anyMatch(slot -> slot.holds() == Slot.Holds.CONTROL)) {
      for (Box link : shown) {
        Slot slot =
            mayBeControl(link) && !frame.get(link.block().index())
                ? site.frame().get(places.of(link))
                : null;
        if (slot != null && slot.holds() == Slot.Holds.CONTROL && slot.explains(Line.of(link))) {
          cover(link, link.length(), covered, frame);
        }
      }
    }
    return frame;
  }

  /** A short link or label that no word follows. */
  public static boolean mayBeControl(Box box) {
    return (box.is("a") || box.is("label"))
        && box.length() > 0
        && box.length() <= LONGEST_CONTROL
        && !box.block().is("pre")
        && !isName(box)
        && !(box.element().nextSibling() instanceof TextNode after
            && !Words.strip(after.getWholeText(), " \n\r\t\u00A0|])").isEmpty());
  }

  /** A heading or a term may be one link to itself, and "Summary" heads other text on each page. */
  private static boolean isName(Box link) {
    Box block = link.block();
    return link.headings() > 0
        || ((block.rank() > 0 || block.is("dt")) && link.length() >= block.length());
  }

  private static void cover(Box box, int length, int[] covered, BitSet frame) {
    for (Box at = box; at.index() > 0; at = at.parent()) {
      covered[at.index()] += length;
      if (covered[at.index()] >= at.length()) {
        frame.set(at.index());
      }
    }
  }

  /** The "Source:" that stands in a block of its own before a line. */
  private static @Nullable Box termOf(Box line, int[] covered) {
    Box outer = line;
    while (outer.previous() == null
        && outer.index() > 0
        && covered[outer.parent().index()] >= outer.parent().length()) {
      outer = outer.parent();
    }
    Box term = outer.previous();
    return term != null
            && term.length() <= LONGEST_CONTROL
            && covered[term.index()] == 0
            && Phrase.SOURCE.is(term.letters())
        ? term
        : null;
  }

  /**
   * The author's box is content on the page about the author, and the newsletter's on the page of
   * that name.
   */
  private static boolean isSubject(Box box, Facts page, String title) {
    if (!box.isSentence() || box.text().contains("©")) {
      return false;
    }
    String slug = Words.letters(page.address().slug());
    boolean isAbout =
        ABOUT.matcher(page.address().slug()).matches() || ABOUT.matcher(title).matches();
    return Stream.iterate(box, Box::parent)
        .limit(3)
        .filter(at -> at.length() < 2 * Line.LONGEST)
        .anyMatch(
            at ->
                (isAbout
                        && at.fields() == 0
                        && !at.is(Hint.FRAME)
                        && (at.is(Hint.BYLINE) || at == box.parent())
                        && !Phrase.MAKER.is(box.text()))
                    || (slug.length() > 4
                        && Words.letters(at.attribute("class") + at.attribute("id"))
                            .startsWith(slug)));
  }
}
