package io.htmlrecords.internal.learn;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Streams;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.SectionNames;
import io.htmlrecords.internal.site.Teasers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds sections for the pages that have no trail of their own. */
final class Placing {
  private static final int MOST_PLACED = 5000;
  private static final int MOST_FOLDERS = 200;
  private static final ImmutableSet<String> NO_PART =
      Words.setOf(
          "html doc docs documentation site public page pages content index static files wp web www");

  private final List<Sighting> pages;
  private final Paths paths;
  private final Names names;

  Placing(List<Sighting> pages, Paths paths, Names names) {
    // A page nearer the top has the wider view.
    this.pages =
        pages.stream()
            .filter(page -> !Teasers.isNamedAsListing(page.key()))
            .sorted(Comparator.comparing(Sighting::key, Paths.TOP_DOWN))
            .toList();
    this.paths = paths;
    this.names = names;
  }

  private boolean isUsable(String name) {
    return SectionNames.usable(name) != null
        && !names.has(name)
        && !Words.letters(name).matches("\\d*");
  }

  /** By a page's key: the widest group in which a menu, or else an overview, lists it. */
  ImmutableMap<String, String> sections() {
    SortedMap<String, String> sections = new TreeMap<>();
    if (pages.stream().allMatch(Sighting::hasSection)) {
      return ImmutableMap.of();
    }
    Set<String> posts =
        pages.stream()
            .flatMap(page -> page.cards().stream())
            .filter(Teasing.Card::isDated)
            .map(Teasing.Card::target)
            .collect(Collectors.toSet());
    for (boolean isInMenu : List.of(true, false)) {
      for (Sighting page : pages) {
        List<Links.Link> links =
            page.links().stream()
                .filter(link -> link.isInMenu() == isInMenu && !posts.contains(link.target()))
                .toList();
        Multiset<String> sizes =
            links.stream()
                .flatMap(link -> link.groups().stream().distinct())
                .collect(
                    Multisets.toMultiset(Function.identity(), name -> 1, HashMultiset::create));
        for (Links.Link link : links) {
          // A group of nearly all pages is the site itself.
          link.groups().stream()
              .filter(name -> isUsable(name) && sizes.count(name) < 0.8 * links.size())
              .findFirst()
              .filter(
                  name ->
                      sections.size() < MOST_PLACED
                          && !Paths.withoutEditions(link.target()).isEmpty())
              .ifPresent(name -> sections.putIfAbsent(link.target(), name));
        }
      }
    }
    // The page that opens a group belongs to it.
    Set<String> groups = Set.copyOf(sections.values());
    pages.stream()
        .flatMap(page -> page.links().stream())
        .filter(link -> groups.contains(link.label()) && !link.target().isEmpty())
        .forEach(link -> sections.putIfAbsent(link.target(), link.label()));
    return ImmutableMap.copyOf(sections);
  }

  /** By a folder's key: what a menu, its front page or its overview calls it, else "". */
  ImmutableMap<String, String> parts() {
    SortedMap<String, Integer> sizes = new TreeMap<>();
    paths
        .shuffled()
        .mapToObj(paths::keyOf)
        .forEach(
            key -> {
              String folder = partOf(key);
              if (!folder.isEmpty()
                  && (sizes.size() < 10 * MOST_FOLDERS || sizes.containsKey(folder))) {
                sizes.merge(folder, 1, Integer::sum);
              }
            });
    return sizes.keySet().stream()
        .filter(folder -> sizes.getOrDefault(folder, 0) > 1)
        .limit(MOST_FOLDERS)
        .map(folder -> Map.entry(folder, nameOf(folder, sizes.getOrDefault(folder, 0))))
        .collect(ImmutableMap.toImmutableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  /** The first folder that is no version, language, date or wrapper. Else "". */
  private static String partOf(String key) {
    for (int start = 1, end = key.indexOf('/', 1);
        end > 0;
        start = end + 1, end = key.indexOf('/', start)) {
      String name = key.substring(start, end);
      if (!Paths.isEdition(name) && !NO_PART.contains(name)) {
        return name.isEmpty()
                || (Character.isDigit(name.charAt(name.length() - 1))
                    && Character.isDigit(name.charAt(0)))
            ? ""
            : key.substring(0, end);
      }
    }
    return "";
  }

  private String nameOf(String folder, int size) {
    Stream<String> inMenus =
        pages.stream()
            .flatMap(page -> page.links().stream())
            .filter(link -> link.isInMenu() && link.target().equals(folder))
            .map(Links.Link::label);
    Stream<String> ofFront =
        pages.stream().filter(page -> page.key().equals(folder)).map(Sighting::title);
    Stream<String> ofOverview =
        pages.stream()
            .filter(
                page ->
                    !page.key().isEmpty()
                        && !page.key().startsWith(folder + "/")
                        && !page.isPost()
                        && listsMostOf(page, folder, size))
            .map(Sighting::title);
    return Streams.concat(inMenus, ofFront, ofOverview)
        .filter(this::isUsable)
        .findFirst()
        .orElse("");
  }

  private static boolean listsMostOf(Sighting page, String folder, int size) {
    List<Links.Link> links = page.links().stream().filter(link -> !link.isInMenu()).toList();
    long inside = links.stream().filter(link -> link.target().startsWith(folder + "/")).count();
    return inside >= 3 && 2 * inside > size && 2 * inside > links.size();
  }
}
