package io.htmlrecords.internal.read.headings;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.site.Entries;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.text.Lengths;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Which boxes in the content are headings, and where each one's reach ends. */
public final class Headings {
  private static final int DEEPEST_CONTAINER = 8;
  private static final int LONGEST_SIGNATURE = 400;
  private static final ImmutableSet<String> CONTAINERS =
      Words.setOf("aside blockquote dd details figure table td th");

  private final Evidence page;
  private final Place places;
  private final @Nullable Box start;
  private final Predicate<Box> isSuspected;

  /**
   * Reads the headings below a page's start.
   *
   * @param isSuspected whether a box may be chrome, although it stays
   */
  public Headings(Evidence page, @Nullable Box start, Predicate<Box> isSuspected) {
    this.page = page;
    this.places = new Place(page.facts());
    this.start = start;
    this.isSuspected = isSuspected;
  }

  /**
   * As {@link Box#rank}, but the heading of a lone note is a label: the text after it is not about
   * it.
   */
  public int rankOf(Box box) {
    Box note = box.parent();
    boolean titlesANote =
        box.rank() > 0
            && note.is(Hint.NOTE)
            && box.previous() == null
            && !box.has("id")
            && !note.has("id");
    return titlesANote && (!isSection(note, box.rank()) || Phrase.BARE_LABEL.is(box.letters()))
        ? 0
        : box.rank();
  }

  private static boolean isSection(Box note, int rank) {
    return rank <= 2
        || note.attribute("class").matches("(?is).*(release|patch|change|version|meeting).*");
  }

  /** Whether the box names an API's member, or another entry that has an anchor of its own. */
  public boolean isEntry(Box box) {
    if (!guessesEntries()) {
      return page.sources().matches(Generator.Part.ENTRIES, box);
    }
    if (!box.isBlock() || box.length() >= LONGEST_SIGNATURE) {
      return false;
    }
    if (Entries.opensOne(page.site(), places, box)) {
      return true;
    }
    if (box.is("dt")) {
      return (box.has("id") || opensWithTarget(box))
          && box.has(at -> at.is("code") || at.is("tt") || at.is("strong"));
    }
    return (box.is("header") || box.is(Hint.OPENER) || box.is(Hint.SIGNATURE))
        && opensAnchoredBlock(box)
        && !box.has(at -> at.rank() > 0 || at.is("p"))
        && box.has(at -> at.is("code") || at.is(Hint.SIGNATURE) || at.is(Hint.API_ENTRY));
  }

  /** Whether entries are known only by their shape, and not from a profile. */
  public boolean guessesEntries() {
    return page.sources().profile().union(Generator.Part.ENTRIES) == null;
  }

  private static boolean opensWithTarget(Box box) {
    Box first = box.first();
    return first != null && first.is("a") && (first.has("id") || first.has("name"));
  }

  private static boolean opensAnchoredBlock(Box signature) {
    Box before = signature.previous();
    while (before != null && before.length() == 0) {
      before = before.previous();
    }
    return before == null
        && signature.next() != null
        && (signature.parent().has("id") || signature.has("id") || opensWithTarget(signature));
  }

  /** The card, call-out, tab, quote, cell or fold that holds the heading and its text, or null. */
  public @Nullable Box containerOf(Box heading) {
    boolean hasText = false;
    Box inner = heading;
    for (int depth = 0; depth < DEEPEST_CONTAINER; depth++) {
      Box at = inner.parent();
      if (at == page.root() || at.holds(start) || at.index() == 0) {
        return null;
      }
      hasText = hasText || hasTextAfter(inner.element());
      String href = at.is("a") ? at.attribute("href") : "";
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

  private boolean isContainer(Box box) {
    if (CONTAINERS.contains(box.tag()) || box.attribute("role").equals("tabpanel")) {
      return true;
    }
    // A card's header opens the card, and a card that is the whole page is none.
    if (box.is("header")
        || box.is(Hint.OPENER)
        || (box.headings() > 1 && 10 * box.length() > 9 * page.root().length())) {
      return false;
    }
    Box next = box.next();
    return ((box.is(Hint.CARD) || box.is(Hint.NOTE)) && !box.is("section") && !box.is(Hint.SECTION))
        || (next != null && next.length() > 0 && next.headings() == 0 && isSuspected.test(box));
  }
}
