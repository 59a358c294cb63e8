package io.htmlrecords.internal.read;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;

/** Recognizes rows of cards: siblings of one shape, each with a link and little text. */
final class Cards {
  private static final int LONGEST_CARD = 400;
  private static final int FEWEST_IN_A_LISTING = 6;

  private Cards() {}

  /** Whether the box is little but such cards. */
  static boolean fill(Box box) {
    List<Box> cards = in(box);
    return cards.size() >= 3
        && 10 * cards.stream().mapToInt(card -> card.text).sum() >= 8 * box.text;
  }

  static boolean areMostOf(List<Box> boxes) {
    Set<Box> counted = Sets.newIdentityHashSet();
    int cards = 0;
    int text = 0;
    for (Box box : boxes) {
      if (counted.contains(box.parent) || counted.contains(box)) {
        counted.add(box);
        continue;
      }
      for (Box card : in(box)) {
        counted.add(card);
        cards++;
        text += card.text;
      }
    }
    return cards >= FEWEST_IN_A_LISTING && 2 * text > boxes.get(0).text;
  }

  private static List<Box> in(Box box) {
    List<Box> cards =
        box.children.size() < 3 ? List.of() : box.children.stream().filter(Cards::isCard).toList();
    return cards.size() >= 3
            && cards.stream()
                .allMatch(card -> card.element.nameIs(cards.get(0).element.normalName()))
        ? cards
        : List.of();
  }

  private static boolean isCard(Box box) {
    return box.linkText > 0
        && box.text < LONGEST_CARD
        && !box.children.isEmpty()
        && !box.element.nameIs("tr")
        && (box.images > 0 || box.headings > 0);
  }
}
