package io.htmlrecords.internal.read.content;

import io.htmlrecords.internal.read.facts.Box;
import java.util.ArrayList;
import java.util.List;

/** Recognizes rows of cards: siblings of one shape, each with a link and little text. */
public final class Cards {
  private static final int LONGEST_CARD = 400;
  private static final int FEWEST_IN_A_LISTING = 6;

  private Cards() {}

  /** Whether the box is little but such cards. */
  public static boolean fill(Box box) {
    List<Box> cards = in(box);
    return !cards.isEmpty() && 10 * cards.stream().mapToInt(Box::length).sum() >= 8 * box.length();
  }

  static boolean areMostOf(Story page) {
    List<Box> cards = new ArrayList<>();
    int end = 0;
    for (Box box : page.shown) {
      List<Box> row = box.index() < end ? List.of() : in(box);
      cards.addAll(row);
      end = row.isEmpty() ? end : box.end();
    }
    return cards.size() >= FEWEST_IN_A_LISTING
        && 2 * cards.stream().mapToInt(Box::length).sum() > page.total(Box::ownLength);
  }

  private static List<Box> in(Box box) {
    List<Box> cards =
        box.links() < 3 ? List.of() : box.children().stream().filter(Cards::isCard).toList();
    return cards.size() >= 3 && cards.stream().allMatch(card -> card.is(cards.get(0).tag()))
        ? cards
        : List.of();
  }

  private static boolean isCard(Box box) {
    return box.length() > box.plain()
        && box.length() < LONGEST_CARD
        && !box.is("tr")
        && !box.isHidden()
        && (box.images() > 0 || box.headings() > 0)
        && box.has(at -> at != box && at.isBlock());
  }
}
