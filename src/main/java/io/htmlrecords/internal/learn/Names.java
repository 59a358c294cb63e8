package io.htmlrecords.internal.learn;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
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

/**
 * What a site calls itself.
 *
 * @param affixes as {@link SiteModel} has them, the longest first
 */
record Names(ImmutableList<String> names, ImmutableList<String> affixes) {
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
      if (titlesByAffix.get(affix).size() >= 0.6 * tabs.size()) {
        names.add(Words.strip(affix.replace(SiteModel.TITLE, ""), " -–—·•»«›~/:|｜()"));
      }
    }
    names.addAll(onMostPages(pages, Sighting::tab));
    names.addAll(onMostPages(pages, page -> page.hasTitleHeading() ? page.title() : ""));
    names.removeIf(name -> Words.letters(name).isEmpty());
    return new Names(ImmutableList.copyOf(names), ImmutableList.copyOf(affixes));
  }

  private static List<String> onMostPages(List<Sighting> pages, Function<Sighting, String> text) {
    int least = Math.max(FrameFinder.FEWEST_PAGES, Sighting.count(pages.stream()) / 2);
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
