package io.htmlrecords.internal.learn;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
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
  private static final int FEWEST_STRANGERS = 12;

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
    Multiset<String> templates = HashMultiset.create(Lists.transform(sample, Sighting::template));
    if (areStrangers(names, templates)) {
      return SiteModel.UNKNOWN;
    }
    Placing placing = new Placing(sample, paths, names);
    return new SiteModel(
        sample.size(),
        names.names(),
        names.affixes(),
        names.common(),
        KnownPlaces.of(sample, names),
        new FrameFinder(sample).frame(),
        Teasing.places(sample),
        placing.sections(),
        placing.parts(),
        Copying.find(pages, paths, sample),
        sample.stream().anyMatch(page -> page.marksBody() && !isStray(page, names, templates)));
  }

  /** Pagefind's mark drops every other page, so a page from elsewhere must not speak for them. */
  private static boolean isStray(Sighting page, Names names, Multiset<String> templates) {
    return templates.size() > FrameFinder.FEWEST_PAGES
        && templates.count(page.template()) == 1
        && names.names().isEmpty();
  }

  /** Pages that were gathered from many sites share no name and no template, and teach nothing. */
  private static boolean areStrangers(Names names, Multiset<String> templates) {
    return templates.size() >= FEWEST_STRANGERS
        && names.names().isEmpty()
        && names.affixes().isEmpty()
        && templates.entrySet().stream().allMatch(same -> 4 * same.getCount() < templates.size());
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
}
