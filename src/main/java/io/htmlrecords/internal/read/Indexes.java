package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;

/** Recognizes generated indexes by their shape. */
final class Indexes {
  private static final int OPENING_ELEMENTS = 400;
  private static final int LONGEST_ENTRY = 60;

  private Indexes() {}

  /** Whether the content opens with links or headings that are single letters, in order. */
  static boolean hasAlphabet(Evidence page) {
    // The first look is cheap, and rules out nearly every page.
    return hasAlphabet(page.root(), at -> false) && hasAlphabet(page.root(), page.content()::hides);
  }

  private static boolean hasAlphabet(Element root, Predicate<Element> hidden) {
    int letters = 0;
    int last = 0;
    Element at = root;
    for (int seen = 0; at != null && seen < OPENING_ELEMENTS && letters < 3; seen++) {
      boolean mayBeLetter = at.nameIs("a") || Tags.headingRank(at) > 0 || at.nameIs("li");
      boolean isShort = mayBeLetter && Lengths.isShorterThan(at, 4);
      String text = isShort ? Words.letters(at.text()) : "";
      if (text.length() == 1 && Character.isLetter(text.charAt(0))) {
        letters = text.charAt(0) > last ? letters + 1 : 1;
        last = text.charAt(0);
      }
      at =
          isShort || at.nameIs("pre") || hidden.test(at)
              ? Dom.nextOutside(at, root)
              : Dom.next(at, root);
    }
    return letters >= 3;
  }

  /** Whether the content is links with a few words each, and has next to no sentences. */
  static boolean isListOfLinks(Evidence page) {
    Measures.Measure all = page.measures.of(page.root());
    int sentences = 0;
    for (Element at = page.root(); at != null; at = Dom.next(at, page.root())) {
      if (at.nameIs("p") || at.nameIs("dd") || at.nameIs("li")) {
        String own = at.ownText();
        sentences +=
            own.length() > 15 && own.matches("(?s).*[\\p{L})][.。](\\s.*)?") ? own.length() : 0;
      }
    }
    return (all.code == 0 && 5 * sentences <= all.text && all.prose() <= LONGEST_ENTRY * all.links)
        || page.content().saysNothing();
  }
}
