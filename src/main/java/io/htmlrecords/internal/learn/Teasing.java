package io.htmlrecords.internal.learn;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.site.Teasers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the places of the teasers that stand for a site's posts, by comparing some with the posts
 * themselves.
 */
final class Teasing {
  private static final int PROBE = 24;
  private static final int TRIED_AT_A_PLACE = 3;

  /**
   * A teaser.
   *
   * @param target its page's key, or "" if that is no page of the site
   * @param excerpt letters from its first sentence, or ""
   */
  record Card(String place, String target, String label, String excerpt, boolean isDated) {}

  private Teasing() {}

  static List<Card> cardsOf(int page, Paths paths, List<Teasers.Teaser> teasers) {
    List<Card> cards = new ArrayList<>();
    for (Teasers.Teaser teaser : Iterables.limit(teasers, 200)) {
      if (!teaser.isPlainOn(paths.keyOf(page))) {
        continue;
      }
      String target = paths.target(page, teaser.link().attribute("href"));
      Box heading = teaser.label();
      String excerpt =
          teaser.boxes().stream()
              .flatMap(box -> box.all().stream())
              .filter(
                  at ->
                      at.ownLength() > PROBE
                          && !at.holds(heading)
                          && !at.is(Hint.BYLINE)
                          && (at.isSentence() || teaser.link().holds(at))
                          && !Teasers.hasDate(at))
              .max(Comparator.comparingInt(at -> Math.min(at.ownLength(), 100)))
              .map(Box::letters)
              .orElse("");
      // A page may be missing from a part of a site.
      if (target != null
          || (!Urls.origin(teaser.link().attribute("href")).isEmpty() && !teaser.isDated())) {
        cards.add(
            new Card(
                teaser.place(),
                Strings.nullToEmpty(target),
                heading.letters(),
                excerpt.substring(0, Math.min(excerpt.length(), 3 * PROBE)),
                teaser.isDated()));
      }
    }
    return cards;
  }

  private static ListMultimap<String, Card> byPlace(List<Sighting> pages) {
    ListMultimap<String, Card> cards = MultimapBuilder.treeKeys().arrayListValues().build();
    pages.forEach(page -> page.cards().forEach(card -> cards.put(card.place(), card)));
    return cards;
  }

  /** The keys of a few posts for each place. */
  static Stream<String> worthReading(List<Sighting> pages) {
    return byPlace(pages).asMap().values().stream()
        .filter(cards -> cards.size() > 1 && cards.stream().anyMatch(Card::isDated))
        .flatMap(
            cards ->
                cards.stream()
                    .map(Card::target)
                    .filter(key -> !key.isEmpty())
                    .distinct()
                    .limit(TRIED_AT_A_PLACE));
  }

  /**
   * Whether each place's excerpts are in their posts too. An overview of a manual's pages is no
   * listing.
   */
  static ImmutableMap<String, Boolean> places(List<Sighting> pages) {
    Map<String, Sighting> byKey =
        pages.stream().collect(Collectors.toMap(Sighting::key, page -> page, (one, other) -> one));
    ImmutableMap.Builder<String, Boolean> places = ImmutableMap.builder();
    byPlace(pages)
        .asMap()
        .forEach(
            (place, cards) -> {
              int tried = 0;
              int posts = 0;
              int excerpts = 0;
              for (Card card : cards) {
                Sighting post = byKey.get(card.target());
                if (post != null && !card.target().isEmpty()) {
                  tried++;
                  posts +=
                      (card.isDated() || post.isPost()) && isTitleOf(post, card.label()) ? 1 : 0;
                  excerpts +=
                      card.excerpt().isEmpty()
                          ? 0
                          : Splitter.fixedLength(PROBE)
                                  .splitToStream(card.excerpt())
                                  .anyMatch(
                                      piece ->
                                          piece.length() > PROBE / 2
                                              && post.opening().contains(piece))
                              ? 1
                              : -1;
                }
              }
              // Links in the text share their place with those to other sites.
              boolean isOwnPlace =
                  posts > 1
                      && (3 * cards.stream().filter(card -> card.target().isEmpty()).count()
                              < cards.size()
                          || (posts == tried && posts >= 8));
              if (isOwnPlace && 3 * posts > 2 * tried) {
                places.put(place, excerpts >= 0);
              }
            });
    return places.buildOrThrow();
  }

  private static boolean isTitleOf(Sighting post, String label) {
    String title = Words.letters(post.title());
    return !label.isEmpty()
        && (Words.letters(post.tab()).contains(label)
            || title.contains(label)
            || (!title.isEmpty() && label.contains(title)));
  }
}
