package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Which elements in the content are headings, and where each one's reach ends. */
public final class Headings {
  private static final int DEEPEST_CONTAINER = 8;
  private static final int LONGEST_SIGNATURE = 400;
  private static final NameSet SECTION_CLASSES = new NameSet("section sect1 sect2 sect3 chapter");

  private final Evidence page;
  private final Frame frame;

  Headings(Evidence page, Frame frame) {
    this.page = page;
    this.frame = frame;
  }

  /** 1 to 6 for h1 to h6 and for their ARIA role, else 0. */
  static int rank(Element element) {
    int rank = Tags.headingRank(element);
    if (rank > 0
        || element.attributesSize() == 0
        || !Tags.attribute(element, "role").equals("heading")) {
      return rank;
    }
    String level = Tags.attribute(element, "aria-level").strip();
    return level.matches("[1-6]") ? level.charAt(0) - '0' : 2;
  }

  /**
   * As {@link #rank}, but "Note" above a note is a label: the text after the note is not about it.
   */
  public int rankOf(Element element) {
    int rank = rank(element);
    Element parent = element.parent();
    boolean titlesANote =
        rank > 0
            && parent != null
            && (page.names.ofClass(parent) & Names.NOTE) != 0
            && element.previousElementSibling() == null
            && element.id().isEmpty()
            && parent.id().isEmpty();
    return titlesANote ? 0 : rank;
  }

  /** Whether the element names an API's member, or another entry that has an anchor of its own. */
  public boolean isEntry(Element element) {
    if (!guessesEntries()) {
      return page.matches(Generator.Part.ENTRIES, element);
    }
    if (element.nameIs("dt")) {
      return isCodeTerm(element);
    }
    int kinds = Tags.isBlock(element) ? page.names.ofClass(element) : 0;
    boolean isOpener = element.nameIs("header") || (kinds & Names.OPENER) != 0;
    return (isOpener || (kinds & Names.SIGNATURE) != 0)
        && opensAnchoredBlock(element)
        && Lengths.isShorterThan(element, LONGEST_SIGNATURE)
        && Dom.find(element, at -> rank(at) > 0 || at.nameIs("p")) == null
        && Dom.find(
                element,
                at ->
                    at.nameIs("code")
                        || (page.names.ofClass(at) & (Names.SIGNATURE | Names.API_ENTRY)) != 0)
            != null;
  }

  /** Whether entries are known only by their shape, and not from a profile. */
  public boolean guessesEntries() {
    return page.profile.union(Generator.Part.ENTRIES) == null;
  }

  private static boolean isCodeTerm(Element term) {
    return (term.hasAttr("id") || opensWithTarget(term))
        && Lengths.isShorterThan(term, LONGEST_SIGNATURE)
        && Dom.find(term, at -> at.nameIs("code") || at.nameIs("tt") || at.nameIs("strong"))
            != null;
  }

  private static boolean opensWithTarget(Element element) {
    Element first = element.firstElementChild();
    return first != null && first.nameIs("a") && (first.hasAttr("id") || first.hasAttr("name"));
  }

  private static boolean opensAnchoredBlock(Element signature) {
    Element parent = signature.parent();
    Element before = signature.previousElementSibling();
    while (before != null && !before.hasText()) {
      before = before.previousElementSibling();
    }
    return parent != null
        && before == null
        && signature.nextElementSibling() != null
        && (parent.hasAttr("id") || signature.hasAttr("id") || opensWithTarget(signature));
  }

  /** The card, call-out, tab, quote, cell or fold that holds the heading and its text, or null. */
  public @Nullable Element containerOf(Element heading) {
    boolean hasText = false;
    Element inner = heading;
    for (int depth = 0; depth < DEEPEST_CONTAINER; depth++) {
      Element at = inner.parent();
      if (at == null || at.equals(frame.root) || frame.aroundTitle.contains(at)) {
        return null;
      }
      hasText = hasText || hasTextAfter(inner);
      String href = at.nameIs("a") ? Tags.attribute(at, "href") : "";
      if ((hasText && isContainer(at)) || (!href.isEmpty() && !href.contains("#"))) {
        return at;
      }
      inner = at;
    }
    return null;
  }

  private static boolean hasTextAfter(Element element) {
    for (Node at = element.nextSibling(); at != null; at = at.nextSibling()) {
      if (at instanceof Element other
          ? !Lengths.isShorterThan(other, 1)
          : at instanceof TextNode text && !text.isBlank()) {
        return true;
      }
    }
    return false;
  }

  private boolean isContainer(Element element) {
    return switch (element.normalName()) {
      case "aside", "blockquote", "dd", "details", "figure", "table", "td", "th" -> true;
      default ->
          Tags.attribute(element, "role").equals("tabpanel")
              || ((page.names.ofClass(element) & (Names.CARD | Names.NOTE)) != 0
                  && !element.nameIs("section")
                  && !SECTION_CLASSES.anyIn(element.className()));
    };
  }
}
