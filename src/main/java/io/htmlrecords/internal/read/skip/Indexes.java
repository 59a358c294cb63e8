package io.htmlrecords.internal.read.skip;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.site.Teasers;
import java.util.stream.Stream;

/** Recognizes generated indexes by their shape. */
final class Indexes {
  private static final int OPENING_ELEMENTS = 400;
  private static final int LONGEST_ENTRY = 60;

  private Indexes() {}

  /** Whether the content opens with links or headings that are single letters, in order. */
  static boolean hasAlphabet(Remains page) {
    // The first look is cheap, and rules out nearly every page.
    return page.root().links() >= 3
        && hasAlphabet(page.root().all().stream())
        && hasAlphabet(page.boxes());
  }

  private static boolean hasAlphabet(Stream<Box> boxes) {
    int letters = 0;
    int last = 0;
    int end = 0;
    for (Box box :
        boxes
            .limit(OPENING_ELEMENTS)
            .filter(at -> at.length() < 4 && (at.is("a") || at.rank() > 0 || at.is("li")))
            .toList()) {
      String text =
          box.index() < end || box.length() == 0 || box.block().is("pre") ? "" : box.letters();
      if (text.length() == 1 && Character.isLetter(text.charAt(0)) && letters < 3) {
        letters = text.charAt(0) > last ? letters + 1 : 1;
        last = text.charAt(0);
        end = box.end();
      }
    }
    return letters >= 3;
  }

  /** Whether the content is links with a few words each, and has next to no sentences. */
  static boolean isListOfLinks(Remains page) {
    int links = (int) page.count(at -> at.is("a") && at.links() > 0);
    int plain = page.boxes().mapToInt(at -> at.ownLength() - at.ownLinkLength()).sum();
    int sentences =
        page.boxes()
            .filter(
                at -> at.ownLinkLength() == 0 ? at.isSentence() : at.ownProse() > 0 && at.is("p"))
            .mapToInt(Box::ownLength)
            .sum();
    return (page.root().code() == 0
            && 5 * sentences <= page.length()
            && plain <= LONGEST_ENTRY * links)
        || page.saysNothing();
  }

  /** Whether it has next to nothing but teasers, or the links of a site's tags or archives. */
  static boolean isListing(Remains page) {
    String key = page.address().key();
    boolean hasTeasers = !page.repeats().teasers().isEmpty();
    boolean isNamed = page.evidence().site().isKnown() && Teasers.isNamedAsListing(key);
    if (!hasTeasers && !isNamed) {
      return false;
    }
    int own =
        page.boxes()
            .filter(
                at -> (at.isSentence() && 2 * at.ownLinkLength() < at.ownLength()) || at.is("pre"))
            .mapToInt(Box::ownLength)
            .sum();
    if (!hasTeasers) {
      return own == 0
          && !page.evidence().site().teasers().isEmpty()
          && 2 * page.boxes().mapToInt(Box::ownLinkLength).sum() >= page.length() - LONGEST_ENTRY;
    }
    return Teasers.isNumbered(key)
        || (isNamed
            ? own < LONGEST_ENTRY
            : own == 0 && page.length() < 3 * LONGEST_ENTRY && !isDated(page));
  }

  /** A post of pictures may have no sentence, and teasers of others below it. */
  private static boolean isDated(Remains page) {
    Box title = page.titleBox();
    int firstTeaser = page.repeats().teasers().nextSetBit(0);
    return title != null
        && title.rank() > 0
        && (page.evidence().meta().first("article:published_time") != null
            || page
                .evidence()
                .facts()
                .boxes()
                .subList(Math.min(title.end(), firstTeaser), firstTeaser)
                .stream()
                .anyMatch(at -> at.is("time") || at.is("img") || at.is("iframe")));
  }
}
