package io.htmlrecords.internal.learn;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.site.SiteModel;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a site calls itself.
 *
 * @param affixes as {@link SiteModel} has them, the longest first
 */
record Names(
    ImmutableList<String> names, ImmutableList<String> affixes, ImmutableSet<String> common) {
  private static final Pattern SEPARATOR =
      Pattern.compile(" (?:[-–—·•»«›~/]|::|--) | ?[|｜] ?|: | (?=\\()");

  static Names of(List<Sighting> pages) {
    SetMultimap<String, String> titlesByAffix = HashMultimap.create();
    Set<String> tabs =
        pages.stream()
            .map(Sighting::tab)
            .filter(tab -> !tab.isEmpty() && tab.length() < 500)
            .collect(Collectors.toSet());
    for (String tab : tabs) {
      SEPARATOR
          .matcher(tab)
          .results()
          .forEach(
              cut -> {
                titlesByAffix.put(SiteModel.TITLE + tab.substring(cut.start()), tab);
                titlesByAffix.put(tab.substring(0, cut.end()) + SiteModel.TITLE, tab);
              });
    }
    pages.stream()
        .filter(page -> !page.titleEnd().isEmpty())
        .forEach(page -> titlesByAffix.put(SiteModel.TITLE + page.titleEnd(), page.title()));
    // "Class: " begins many titles, and the site's name nearly all.
    List<String> affixes =
        titlesByAffix.keySet().stream()
            .filter(
                affix ->
                    titlesByAffix.get(affix).size()
                        >= Math.max(
                            FrameFinder.FEWEST_PAGES,
                            tabs.size() * (affix.startsWith(SiteModel.TITLE) ? 0.3 : 0.7)))
            .sorted(
                Comparator.comparingInt(String::length)
                    .reversed()
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    Set<String> names = new LinkedHashSet<>();
    for (String affix : Lists.reverse(affixes)) {
      if (Sets.intersection(titlesByAffix.get(affix), tabs).size() >= Math.max(1, 0.6 * tabs.size())
          && tabs.stream().anyMatch(tab -> tab.contains(affix.replace(SiteModel.TITLE, "")))) {
        names.add(Words.strip(affix.replace(SiteModel.TITLE, ""), " -–—·•»«›~/:|｜()"));
      }
    }
    names.addAll(onMostPages(pages, Sighting::tab));
    names.addAll(onMostPages(pages, page -> page.hasTitleHeading() ? page.title() : ""));
    names.removeIf(name -> Words.letters(name).isEmpty());
    return new Names(ImmutableList.copyOf(names), ImmutableList.copyOf(affixes), commonTo(pages));
  }

  private static ImmutableSet<String> commonTo(List<Sighting> pages) {
    List<Sighting> placed = pages.stream().filter(Sighting::hasSection).toList();
    return Stream.concat(
            onPages(pages, Sighting::title, FrameFinder.FEWEST_PAGES).stream(),
            onPages(
                placed,
                Sighting::section,
                Math.max(2 * FrameFinder.FEWEST_PAGES, 0.9 * Sighting.count(pages.stream())))
                .stream())
        .filter(name -> !name.isEmpty())
        .collect(ImmutableSet.toImmutableSet());
  }

  private static List<String> onMostPages(List<Sighting> pages, Function<Sighting, String> text) {
    return onPages(
        pages, text, Math.max(FrameFinder.FEWEST_PAGES, 0.7 * Sighting.count(pages.stream())));
  }

  private static List<String> onPages(
      List<Sighting> pages, Function<Sighting, String> text, double least) {
    return Multimaps.index(pages, text::apply).asMap().entrySet().stream()
        .filter(same -> Sighting.count(same.getValue().stream()) >= least)
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  boolean has(String name) {
    return names.stream().anyMatch(own -> Words.letters(own).equals(Words.letters(name)));
  }
}
