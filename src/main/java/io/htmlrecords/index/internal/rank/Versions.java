package io.htmlrecords.index.internal.rank;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multimaps;
import io.htmlrecords.format.internal.Fingerprints;
import io.htmlrecords.format.internal.StoredRecord;
import io.htmlrecords.index.internal.Facets;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the pages that are copies of one another in several versions of a site. */
final class Versions {
  private static final Pattern VERSION =
      Pattern.compile(
          "(?i)v?\\d+(\\.[\\dx]+)+[-+\\w.]*|v?\\d\\d?|latest|stable|current|dev|devel|next|master|main|nightly|snapshot");
  private static final Pattern RELEASED = Pattern.compile("(?i)|latest|stable|current");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

  private static final int SKETCH = 16;

  /**
   * One page.
   *
   * @param folder the version's name in its path, or ""
   */
  private record Copy(int page, long group, String version, String folder) {}

  private final List<Copy> pages = new ArrayList<>();

  /**
   * For each page, some greatest hashes of its words. Pages that share many words share many of
   * those.
   */
  private short[] sketches = new short[0];

  void addWord(String word) {
    int hash = word.hashCode() * 0x9E3779B9;
    int at = (pages.size() - 1) * SKETCH + (hash >>> 28);
    sketches[at] = (short) Math.max(sketches[at], hash >>> 13 & 0x7FFF);
  }

  private boolean areAlike(Copy one, Copy other) {
    int balance = 0;
    for (int i = 0; i < SKETCH; i++) {
      short own = sketches[one.page() * SKETCH + i];
      balance += own != sketches[other.page() * SKETCH + i] ? -2 : own != 0 ? 3 : 0;
    }
    return balance >= 0;
  }

  /** Begins the next page. */
  void addPage(StoredRecord first) {
    sketches =
        sketches.length > pages.size() * SKETCH
            ? sketches
            : Arrays.copyOf(sketches, 2 * sketches.length + SKETCH);
    String declared = Facets.first(first, "version");
    String title = first.levels().get(1);
    List<String> path =
        new ArrayList<>(Splitter.on('/').omitEmptyStrings().splitToList(Urls.path(first.url())));
    int at =
        Iterables.indexOf(
            path,
            name ->
                name.equals(declared) || (name.length() < 40 && VERSION.matcher(name).matches()));
    // The notes of two releases are no copies, and nor are two numbered posts.
    boolean isOwnName =
        at >= 0
            && at == path.size() - 1
            && (title.contains(path.get(at)) || path.get(at).length() < 3);
    String folder = at < 0 || isOwnName ? "" : path.remove(at);
    String unnumbered = folder.isEmpty() ? title : title.replace(folder, "");
    pages.add(
        new Copy(
            pages.size(),
            Fingerprints.of(Urls.origin(first.url()) + path + Words.letters(unnumbered)),
            (declared.isEmpty() ? folder : declared).intern(),
            folder.intern()));
  }

  /**
   * For each version, the current one first: its name, and then pairs of a page and the page that
   * stands for all its copies.
   */
  ArrayNode finish(int[] numbers) {
    Map<String, ArrayNode> byVersion = new LinkedHashMap<>();
    // Each copy is compared with the next newer one, since a page drifts from version to version.
    Map<Long, Copy> newer = new HashMap<>();
    int[] current = IntStream.range(0, pages.size()).toArray();
    BitSet copied = new BitSet();
    List<Copy> sorted =
        Multimaps.index(pages, Copy::group).asMap().values().stream()
            .filter(
                copies ->
                    copies.size() > 1
                        && copies.stream().map(Copy::version).distinct().count() == copies.size())
            .flatMap(Collection::stream)
            .sorted(Comparator.comparing(Versions::recency).reversed())
            .toList();
    for (Copy copy : sorted) {
      Copy last = newer.put(copy.group(), copy);
      if (last != null && areAlike(last, copy)) {
        current[copy.page()] = current[last.page()];
        copied.set(copy.page());
        copied.set(last.page());
      }
    }
    sorted.stream()
        .filter(copy -> copied.get(copy.page()))
        .forEach(
            copy ->
                byVersion
                    .computeIfAbsent(
                        copy.version(), name -> Json.MAPPER.createArrayNode().add(name))
                    .add(numbers[copy.page()])
                    .add(numbers[current[copy.page()]]));
    return Json.MAPPER.createArrayNode().addAll(byVersion.values());
  }

  /** Sorts previews first, then numbered releases in order, then the one that has no number. */
  private static String recency(Copy copy) {
    String name = copy.folder();
    return RELEASED.matcher(name).matches()
        ? "3"
        : name.matches("(?i)v?[\\d.x]+(-[\\d.]+)?")
            ? "2" + padded(name)
            : NUMBER.matcher(name).find() ? "1" + padded(name) : "0";
  }

  private static String padded(String version) {
    return NUMBER
        .matcher(version)
        .results()
        .map(number -> Strings.padStart(number.group(), 6, '0'))
        .collect(Collectors.joining());
  }

  /**
   * Of a page's copies that have most of the query, keeps the preferred one, else the most current.
   */
  static void keepOne(List<Match> matches, JsonNode versions) {
    record Place(int group, int version) {}
    Map<Long, Place> places = new HashMap<>();
    for (int version = 0; version < versions.size(); version++) {
      JsonNode pairs = versions.get(version);
      for (int i = 1; i < pairs.size(); i += 2) {
        places.put(pairs.get(i).asLong(), new Place(pairs.get(i + 1).asInt(), version));
      }
    }
    Comparator<Match> better =
        Comparator.<Match>comparingDouble(match -> match.covered)
            .thenComparingInt(match -> match.bias)
            .thenComparingInt(match -> -requireNonNull(places.get(match.page())).version());
    Map<Integer, Match> chosen = new HashMap<>();
    for (Match match : matches) {
      Optional.ofNullable(places.get(match.page()))
          .ifPresent(place -> chosen.merge(place.group(), match, BinaryOperator.maxBy(better)));
    }
    Set<Long> kept = chosen.values().stream().map(Match::page).collect(Collectors.toSet());
    matches.removeIf(match -> places.containsKey(match.page()) && !kept.contains(match.page()));
  }
}
