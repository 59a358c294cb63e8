package io.htmlrecords.internal.learn;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSetMultimap;
import com.google.common.collect.ListMultimap;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.site.SiteModel;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the places at which a site's pages have their titles, trails and API entries. */
final class KnownPlaces {
  private KnownPlaces() {}

  static ImmutableSetMultimap<SiteModel.Stands, String> of(List<Sighting> sample, Names names) {
    return ImmutableSetMultimap.<SiteModel.Stands, String>builder()
        .putAll(
            SiteModel.Stands.TEMPLATE,
            sorted(
                sample,
                page -> Stream.of(page.template()),
                (place, pages) -> isTemplate(pages, sample, names)))
        .putAll(
            SiteModel.Stands.TITLE,
            sorted(
                sample,
                page -> page.headings().keySet().stream().limit(3),
                (place, pages) -> isTitle(place, pages, names)))
        .putAll(
            SiteModel.Stands.TRAIL,
            sorted(sample, page -> page.lists().keySet().stream(), KnownPlaces::isTrail))
        .putAll(
            SiteModel.Stands.ENTRY,
            sorted(sample, page -> page.entries().elementSet().stream(), KnownPlaces::isEntry))
        .build();
  }

  /** The places that pass a test, which gets the pages that have each. */
  private static SortedSet<String> sorted(
      List<Sighting> sample,
      Function<Sighting, Stream<String>> places,
      BiPredicate<String, List<Sighting>> test) {
    ListMultimap<String, Sighting> pages = ArrayListMultimap.create();
    sample.forEach(page -> places.apply(page).forEach(place -> pages.put(place, page)));
    return pages.keySet().stream()
        .filter(place -> test.test(place, pages.get(place)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Pages of unrelated sites may have their titles in one place, but share no name, and no first or
   * last words.
   */
  private static boolean isTemplate(List<Sighting> pages, List<Sighting> sample, Names names) {
    return (!names.names().isEmpty() && Sighting.count(pages.stream()) >= FrameFinder.FEWEST_PAGES)
        || pages.stream()
            .flatMap(page -> page.marks().stream())
            .distinct()
            .anyMatch(
                mark ->
                    Sighting.count(sample.stream().filter(page -> page.marks().contains(mark)))
                        >= Math.max(FrameFinder.FEWEST_PAGES, sample.size() / 4));
  }

  /**
   * One heading a page, which differs on each, and agrees with the page's name where it has one.
   */
  private static boolean isTitle(String place, List<Sighting> pages, Names names) {
    long different =
        pages.stream()
            .map(page -> page.headings().get(place))
            .filter(letters -> !Strings.isNullOrEmpty(letters))
            .distinct()
            .count();
    return different >= FrameFinder.FEWEST_PAGES
        && different >= 0.8 * Sighting.count(pages.stream())
        && pages.stream()
                .filter(
                    page ->
                        names.common().contains(page.title())
                            || names.has(page.title())
                            || Stream.of(page.name(), page.title().replaceFirst("(?s) .*", ""))
                                .map(Words::letters)
                                .anyMatch(
                                    name ->
                                        name.length() > 2
                                            && page.headings()
                                                .getOrDefault(place, "")
                                                .contains(name))
                            || (place.equals(page.template()) && page.hasTitleHeading()))
                .count()
            >= 0.7 * pages.size();
  }

  /** A menu too may leave its own page without a link, but that is seldom its last. */
  private static boolean isTrail(String place, List<Sighting> pages) {
    return Sighting.count(pages.stream().filter(page -> page.lists().getOrDefault(place, false)))
        >= Math.max(FrameFinder.FEWEST_PAGES, 0.6 * pages.size());
  }

  private static boolean isEntry(String place, List<Sighting> pages) {
    int most = pages.stream().mapToInt(page -> page.entries().count(place)).max().orElse(0);
    return most >= (Sighting.count(pages.stream()) > 1 ? 2 : 5);
  }
}
