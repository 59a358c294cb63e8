package io.htmlrecords.internal.learn;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import io.htmlrecords.internal.site.SiteModel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;

/**
 * Learns a site from a bounded sample of its pages. The result does not depend on their order or on
 * the threads.
 */
public final class Learner {
  private static final int MOST_FOLLOWED = 24;

  private Learner() {}

  public static SiteModel learn(Pages pages) throws IOException {
    if (pages.count() < 2) {
      return SiteModel.UNKNOWN;
    }
    Paths paths = new Paths(pages);
    SortedSet<Integer> chosen = Sample.of(pages, paths);
    List<Sighting> sample = new ArrayList<>(look(pages, paths, List.copyOf(chosen)));
    sample.sort(Comparator.comparing(Sighting::key));
    sample.addAll(
        look(
            pages,
            paths,
            Stream.concat(Teasing.worthReading(sample), inMainMenu(sample))
                .distinct()
                .limit(MOST_FOLLOWED)
                .map(paths::find)
                .filter(page -> !chosen.contains(page))
                .toList()));
    sample.sort(Comparator.comparing(Sighting::key));
    Names names = Names.of(sample);
    Placing placing = new Placing(sample, paths, names);
    return new SiteModel(
        sample.size(),
        names.names(),
        names.affixes(),
        templates(sample, names),
        new FrameFinder(sample).frame(),
        entries(sample),
        Teasing.places(sample),
        placing.sections(),
        placing.parts(),
        Copying.find(pages, paths, sample),
        sample.stream().anyMatch(Sighting::marksBody));
  }

  private static List<Sighting> look(Pages pages, Paths paths, List<Integer> some)
      throws IOException {
    return pages.parse(
        some,
        (page, document) ->
            Sighting.read(
                document,
                pages.url(page),
                (content, shown) -> Sighting.of(page, paths, content, shown)));
  }

  /** The overviews of a site's parts are what every page's menu leads to. */
  private static Stream<String> inMainMenu(List<Sighting> sample) {
    Multiset<String> targets = TreeMultiset.create();
    sample.forEach(
        page ->
            page.links().stream()
                .filter(Links.Link::isInMenu)
                .limit(12)
                .map(Links.Link::target)
                .distinct()
                .forEach(targets::add));
    return sample.stream().allMatch(Sighting::hasSection)
        ? Stream.empty()
        : targets.elementSet().stream().filter(key -> 2 * targets.count(key) > sample.size());
  }

  /**
   * Pages of unrelated sites may have their titles in the same place, but do not begin or end with
   * the same words.
   */
  private static ImmutableSet<String> templates(List<Sighting> sample, Names names) {
    ImmutableSortedSet.Builder<String> templates = ImmutableSortedSet.naturalOrder();
    Multimaps.index(sample, Sighting::template)
        .asMap()
        .forEach(
            (template, same) -> {
              int count = Sighting.count(same.stream());
              if (!names.affixes().isEmpty() && count >= FrameFinder.FEWEST_PAGES
                  || same.stream()
                      .flatMap(page -> page.marks().stream())
                      .distinct()
                      .anyMatch(
                          mark ->
                              Sighting.count(
                                      sample.stream().filter(page -> page.marks().contains(mark)))
                                  >= Math.max(FrameFinder.FEWEST_PAGES, sample.size() / 4))) {
                templates.add(template);
              }
            });
    return templates.build();
  }

  /** Places at which a page has several entries, and another page has one too. */
  private static ImmutableSet<String> entries(List<Sighting> sample) {
    return sample.stream()
        .flatMap(page -> page.entries().entrySet().stream())
        .filter(entry -> entry.getCount() > 1)
        .map(Multiset.Entry::getElement)
        .distinct()
        .filter(
            place ->
                Sighting.count(sample.stream().filter(page -> page.entries().contains(place))) > 1)
        .collect(ImmutableSortedSet.toImmutableSortedSet(Comparator.naturalOrder()));
  }
}
