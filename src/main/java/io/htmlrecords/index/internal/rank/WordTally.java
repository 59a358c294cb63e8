package io.htmlrecords.index.internal.rank;

import io.htmlrecords.index.internal.QueryWords.Way;
import io.htmlrecords.index.internal.rank.Lookup.Found;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where one word of a query stands, by its best reading in each passage. */
final class WordTally {
  /** The word in one passage. */
  record Mention(double weight, int followers, boolean isSure) {
    Mention plus(Mention other) {
      return new Mention(
          Math.max(weight, other.weight), followers | other.followers, isSure || other.isSure);
    }
  }

  /** The word on one page. */
  record OnPage(double most, double sum) {}

  final int index;
  final Map<Long, Mention> mentions = new HashMap<>();
  final Map<Long, OnPage> pages = new HashMap<>();
  final int[] marks;

  /** 0 if the index lacks the word. */
  final double rarity;

  /** Whether it is too common to be listed whole, and so is taken to be wherever the others are. */
  final boolean isPartial;

  /** The word, or its commonest correction. */
  final String likeliest;

  WordTally(int index, String word, List<Found> all, int size) {
    this.index = index;
    List<Found> readings = all.stream().filter(found -> found.covers(index)).toList();
    for (Found found : readings) {
      for (int i = 0; i < found.postings().passages.length; i++) {
        int value = found.postings().values[i];
        mentions.merge(
            found.postings().passages[i],
            new Mention(weightOf(found, value), value & Term.ALL_FOLLOWERS, found.isSure()),
            Mention::plus);
      }
    }
    mentions.forEach(
        (number, mention) -> {
          if (mention.isSure()) {
            pages.merge(
                number / Numbers.PER_PAGE,
                new OnPage(mention.weight(), mention.weight()),
                (a, b) -> new OnPage(Math.max(a.most(), b.most()), a.sum() + b.sum()));
          }
        });
    List<Found> sure = readings.stream().filter(Found::isSure).toList();
    List<Found> own =
        sure.stream().filter(found -> !found.is(Way.COMPLETED) && !found.is(Way.PART)).toList();
    int count =
        (!own.isEmpty() ? own : !sure.isEmpty() ? sure : readings)
            .stream().mapToInt(found -> found.postings().count).max().orElse(0);
    marks =
        sure.stream()
            .flatMap(found -> found.reading().terms().stream())
            .mapToInt(Term::markOf)
            .distinct()
            .toArray();
    rarity = count == 0 ? 0 : Math.log(1 + (size - count + 0.5) / (count + 0.5));
    isPartial = own.stream().anyMatch(found -> found.postings().isPartial());
    likeliest =
        own.stream()
            .filter(
                found -> found.is(Way.SAME) && found.reading().to() == found.reading().from() + 1)
            .min(
                Comparator.<Found>comparingInt(found -> found.reading().typos())
                    .thenComparingInt(found -> -found.postings().count)
                    .thenComparing(found -> found.reading().terms().get(0)))
            .map(found -> found.reading().terms().get(0))
            .orElse(word);
  }

  /** Another form loses mostly in the text, so that it earns nearly the same from a heading. */
  private static double weightOf(Found found, int value) {
    double text = Math.min(Term.weightOf(value), Weights.SCALE);
    double heading = 0.8 * (Term.weightOf(value) - text);
    return found.trust()
        * switch (found.reading().way()) {
          case SAME, WRITTEN -> text + heading;
          case FORM -> 0.7 * text + 0.9 * heading;
          case VARIANT -> 0.7 * (text + heading);
          case PART -> 0.5 * (text + heading);
          case COMPLETED -> 0.35 * (text + heading);
        };
  }
}
