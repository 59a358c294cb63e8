package io.htmlrecords.internal.learn;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.profile.Profiles;
import io.htmlrecords.internal.site.Passages;
import io.htmlrecords.internal.site.SiteModel;
import io.htmlrecords.internal.site.Teasers;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the pages that repeat others: a copy with a canonical link, or all of a book on one page.
 */
final class Copying {
  private static final int MOST_SCANNED = 20_000;
  private static final int MOST_COPIES = 1000;
  private static final int MOST_JOINED = 2000;
  private static final int LARGEST_TRIED = 3;
  private static final Pattern CANONICAL =
      Pattern.compile("(?is)<link\\s(?=[^>]*rel=[\"']?canonical)[^>]*href=[\"']?([^\"'\\s>]+)");
  private static final Pattern JOINED =
      Pattern.compile(
          "(?i)(^|[/_.-])(print(able|_page)?|all|all-?in-?one|single(-?(page|html))?|full|one-?page|book)($|/)");

  /** A passage's fingerprint, and its telling blocks as {@link Sighting#text} has them. */
  private record Passage(String fingerprint, Map<Integer, Integer> text) {}

  private record Candidate(int page, String key, List<Passage> passages, Set<Integer> text) {}

  private final Pages pages;
  private final Paths paths;
  private final List<Sighting> sample;
  private final SortedMap<String, SiteModel.Copy> copies = new TreeMap<>();

  private Copying(Pages pages, Paths paths, List<Sighting> sample) {
    this.pages = pages;
    this.paths = paths;
    this.sample = sample;
  }

  static ImmutableMap<String, SiteModel.Copy> find(Pages pages, Paths paths, List<Sighting> sample)
      throws IOException {
    Copying copying = new Copying(pages, paths, sample);
    if (pages.count() <= MOST_SCANNED && sample.stream().anyMatch(Sighting::hasCanonical)) {
      copying.findCanonical();
    }
    copying.findJoined();
    copying.findDigests();
    return ImmutableMap.copyOf(copying.copies);
  }

  /**
   * A canonical link is often a slip, so the two pages are compared. Other versions and
   * translations are content.
   */
  private void findCanonical() throws IOException {
    Map<Integer, Integer> originals = new LinkedHashMap<>();
    pages
        .scan(
            paths.shuffled().boxed().toList(),
            (page, html) -> {
              int at = html.indexOf("canonical");
              if (at < 0 || at > Pages.LONGEST_START) {
                return null;
              }
              Matcher link =
                  CANONICAL
                      .matcher(html)
                      .region(
                          Math.max(0, html.lastIndexOf('<', at)),
                          Math.min(html.length(), at + 2000));
              String target = link.find() ? paths.target(page, link.group(1)) : null;
              return target == null
                      || Paths.withoutEditions(target)
                          .equals(Paths.withoutEditions(paths.keyOf(page)))
                      || html.contains("http-equiv=\"refresh\"")
                  ? null
                  : Map.entry(page, paths.find(target));
            })
        .stream()
        .limit(MOST_COPIES)
        .forEach(pair -> originals.put(pair.getKey(), pair.getValue()));
    // An original that gives way in turn might leave no page with the text.
    originals.values().removeIf(Set.copyOf(originals.keySet())::contains);
    for (List<Integer> some : Iterables.partition(originals.keySet(), 50)) {
      Map<Integer, Candidate> read = new HashMap<>();
      candidates(
              Stream.concat(some.stream(), some.stream().map(originals::get)).distinct().toList())
          .forEach(page -> read.put(page.page(), page));
      for (int page : some) {
        Candidate copy = read.get(page);
        Candidate original = read.get(originals.get(page));
        if (copy != null && original != null) {
          note(copy, original.key(), original.text(), copy.passages().equals(original.passages()));
        }
      }
    }
  }

  private void findJoined() throws IOException {
    long usual =
        sample.stream()
            .mapToLong(page -> pages.bytes(page.page()))
            .sorted()
            .skip(sample.size() / 2)
            .findFirst()
            .orElse(0);
    List<Integer> named =
        paths
            .shuffled()
            .filter(page -> JOINED.matcher(paths.keyOf(page)).find() && pages.bytes(page) > usual)
            .limit(4 * LARGEST_TRIED)
            .boxed()
            .toList();
    // A page of all the others has a good share of the site's bytes.
    long least = Math.max(usual, paths.shuffled().mapToLong(pages::bytes).sum() / 12);
    List<Integer> largest =
        paths
            .shuffled()
            .filter(page -> pages.bytes(page) > least)
            .boxed()
            .collect(
                Comparators.greatest(
                    LARGEST_TRIED,
                    Comparator.<Integer>comparingLong(pages::bytes).thenComparing(paths::keyOf)));
    List<Integer> tried =
        Stream.concat(named.stream(), largest.stream())
            .distinct()
            .filter(page -> !Profiles.mayBeGenerated(paths.keyOf(page)))
            .toList();
    for (Candidate joined : candidates(tried)) {
      List<Sighting> parts =
          sample.stream().filter(page -> isPartOf(joined, page.key(), page.text())).toList();
      if (Sighting.count(parts.stream()) >= 2 && !copies.containsKey(joined.key())) {
        Set<Integer> known = new HashSet<>();
        parts.forEach(part -> known.addAll(part.text().keySet()));
        Set<String> folders =
            parts.stream().map(part -> Paths.folderOf(part.key())).collect(Collectors.toSet());
        Set<Integer> seen = sample.stream().map(Sighting::page).collect(Collectors.toSet());
        List<Integer> others =
            paths
                .shuffled()
                .filter(
                    page ->
                        !seen.contains(page)
                            && (folders.contains(Paths.folderOf(paths.keyOf(page)))
                                || paths
                                    .keyOf(page)
                                    .startsWith(Paths.folderOf(joined.key()) + "/")))
                .limit(MOST_JOINED)
                .boxed()
                .toList();
        pages
            .parse(
                others,
                (page, document) ->
                    Sighting.read(
                        document,
                        pages.url(page),
                        (content, shown) -> {
                          Map<Integer, Integer> text = Sighting.textOf(shown);
                          return !content.evidence().meta().isNoindex()
                                  && isPartOf(joined, paths.keyOf(page), text)
                              ? Set.copyOf(Sets.intersection(text.keySet(), joined.text()))
                              : Set.<Integer>of();
                        }))
            .forEach(known::addAll);
        note(joined, parts.get(0).key(), known, false);
      }
    }
  }

  /**
   * A page such as a list of all speakers, which has a paragraph from each of many pages and links
   * to none.
   */
  private void findDigests() throws IOException {
    ListMultimap<Integer, Sighting> holders = ArrayListMultimap.create();
    sample.stream()
        .filter(page -> !Teasers.isNamedAsListing(page.key()))
        .forEach(page -> page.text().keySet().forEach(block -> holders.put(block, page)));
    for (Sighting page : sample) {
      Map<Integer, String> sources = new TreeMap<>();
      for (int block :
          page.isManual() || page.isPost() || copies.containsKey(page.key())
              ? Set.<Integer>of()
              : page.text().keySet()) {
        holders.get(block).stream()
            .filter(
                other ->
                    3 * other.text().size() < page.text().size()
                        && !copies.containsKey(other.key()))
            .findFirst()
            .ifPresent(other -> sources.put(block, other.key()));
      }
      if (Set.copyOf(sources.values()).size() >= 2 * FrameFinder.FEWEST_PAGES
          && shareIn(sources.keySet(), page.text()) >= 0.8) {
        candidates(List.of(page.page()))
            .forEach(
                digest -> note(digest, Collections.min(sources.values()), sources.keySet(), false));
      }
    }
  }

  private boolean isPartOf(Candidate joined, String key, Map<Integer, Integer> text) {
    return !text.isEmpty()
        && 3 * text.size() <= 2 * joined.text().size()
        && !copies.containsKey(key)
        && !Teasers.isNamedAsListing(key)
        && !Paths.withoutEditions(key).equals(Paths.withoutEditions(joined.key()))
        && shareIn(joined.text(), text) >= 0.7;
  }

  /** Only a page that is mostly a copy gives way, and what it has of its own stays. */
  private void note(Candidate copy, String of, Set<Integer> known, boolean isSame) {
    if (isSame || 2 * Sets.intersection(copy.text(), known).size() > copy.text().size()) {
      copies.put(
          copy.key(),
          new SiteModel.Copy(
              of,
              copy.passages().stream()
                  .filter(
                      passage -> passage.text().isEmpty() || shareIn(known, passage.text()) >= 0.7)
                  .map(Passage::fingerprint)
                  .collect(ImmutableSet.toImmutableSet())));
    }
  }

  private static double shareIn(Set<Integer> known, Map<Integer, Integer> text) {
    return text.entrySet().stream()
            .filter(block -> known.contains(block.getKey()))
            .mapToInt(Map.Entry::getValue)
            .sum()
        / (double) text.values().stream().mapToInt(Integer::intValue).sum();
  }

  private List<Candidate> candidates(List<Integer> some) throws IOException {
    return pages.parse(
        some,
        (page, document) ->
            PageMeta.of(document).isNoindex()
                ? null
                : Sighting.read(
                    document,
                    pages.url(page),
                    (content, shown) ->
                        new Candidate(
                            page,
                            paths.keyOf(page),
                            Passages.of(shown).stream()
                                .map(
                                    passage ->
                                        new Passage(
                                            passage.fingerprint(),
                                            Sighting.textOf(passage.blocks())))
                                .toList(),
                            Sighting.textOf(shown).keySet())));
  }
}
