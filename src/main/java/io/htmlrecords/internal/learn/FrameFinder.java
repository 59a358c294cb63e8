package io.htmlrecords.internal.learn;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import com.google.common.collect.SetMultimap;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.site.Line;
import io.htmlrecords.internal.site.Slot;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places that hold the same words on many pages, around each page's own text. Repetition
 * alone is not enough: what stands amid that text, under one of its headings or in a place that it
 * shares is content.
 */
final class FrameFinder {
  /** Three similar pages are no template. */
  static final int FEWEST_PAGES = 4;

  private static final int MOST_WORDS = 400;
  private static final int LONGEST_SUBTITLE = 300;
  private static final Pattern LEADS_ON =
      Pattern.compile("(?s).*\\p{L}\\s*(\\.\\.\\.|[…»›→>])+\\W?");

  /** Where a line stands, seen from its page's own text. */
  private enum Stand {
    ABOVE_TITLE,
    BEFORE,
    AMID,
    AFTER,
    UNKNOWN
  }

  private record Seen(Sighting page, Outline.Unit unit, int index) {}

  private final List<Sighting> pages;
  private final ListMultimap<String, Seen> byPlace =
      MultimapBuilder.treeKeys().arrayListValues().build();
  private final Map<String, ImmutableSet<String>> recurring = new HashMap<>();
  private final Map<Integer, Stand[]> stands = new HashMap<>();
  private final Map<String, Integer> templateSizes = new HashMap<>();

  FrameFinder(List<Sighting> pages) {
    this.pages = pages;
    for (Sighting page : pages) {
      List<Outline.Unit> units = page.outline().units();
      for (int i = 0; i < units.size(); i++) {
        byPlace.put(units.get(i).place(), new Seen(page, units.get(i), i));
      }
      templateSizes.computeIfAbsent(
          page.template(),
          template ->
              Sighting.count(pages.stream().filter(other -> other.template().equals(template))));
    }
    byPlace.asMap().forEach((place, all) -> recurring.put(place, recurringWords(all)));
    Map<Integer, BitSet> own = new HashMap<>();
    Set<String> headingPlaces = new HashSet<>();
    for (Sighting page : pages) {
      BitSet text = ownTextOf(page);
      own.put(page.page(), text);
      page.outline().units().stream()
          .limit(text.length())
          .filter(
              unit ->
                  unit.line().isHeading()
                      && !unit.isAboveTitle()
                      && !unit.isBeside()
                      && !unit.labelsChrome())
          .forEach(unit -> headingPlaces.add(unit.place()));
    }
    pages.forEach(
        page ->
            stands.put(
                page.page(), standsOn(page, requireNonNull(own.get(page.page())), headingPlaces)));
  }

  /**
   * The words on half of a place's pages, and those of any line that three pages have there, as one
   * language may.
   */
  private static ImmutableSet<String> recurringWords(Collection<Seen> all) {
    int count = pagesOf(all);
    if (count < FEWEST_PAGES) {
      return ImmutableSet.of();
    }
    SetMultimap<String, String> pagesByWord = HashMultimap.create();
    SetMultimap<List<String>, String> pagesByLine = HashMultimap.create();
    for (Seen seen : all) {
      Line line = seen.unit().line();
      pagesByLine.put(line.words(), seen.page().name());
      // Real sentences share their small words, and little else.
      if (!line.isSentence() || seen.unit().length() < 160) {
        line.words().forEach(word -> pagesByWord.put(word, seen.page().name()));
      }
    }
    Set<String> words =
        new TreeSet<>(
            Maps.filterValues(
                    pagesByWord.asMap(), names -> names.size() >= Math.max(FEWEST_PAGES, count / 2))
                .keySet());
    pagesByLine
        .asMap()
        .forEach(
            (line, names) -> words.addAll(names.size() >= FEWEST_PAGES - 1 ? line : List.of()));
    return ImmutableSet.copyOf(words);
  }

  private Slot slotAt(String place, Slot.Holds holds) {
    return new Slot(holds, recurring.getOrDefault(place, ImmutableSet.of()));
  }

  private BitSet ownTextOf(Sighting page) {
    BitSet own = new BitSet();
    List<Outline.Unit> units = page.outline().units();
    for (int i = 0; i < units.size(); i++) {
      Outline.Unit unit = units.get(i);
      boolean isWritten =
          unit.line().isSentence()
              || (unit.isData() && !unit.isLinks())
              || (unit.length() > 24 && !unit.isLinks() && !unit.line().isDate());
      own.set(
          i,
          isWritten
              && !unit.isBeside()
              && !unit.isAboveTitle()
              && !slotAt(unit.place(), Slot.Holds.LABEL).explains(unit.line()));
    }
    return own;
  }

  private static Stand[] standsOn(Sighting page, BitSet own, Set<String> headingPlaces) {
    List<Outline.Unit> units = page.outline().units();
    Stand[] stands = new Stand[units.size()];
    int before = 0;
    // What follows a heading of the text is that heading's text, until a line that is named as
    // standing beside it.
    boolean isHeaded = false;
    for (int i = 0; i < stands.length; i++) {
      Outline.Unit unit = units.get(i);
      boolean isHeading =
          unit.line().isHeading()
              && (headingPlaces.contains(unit.place())
                  || Phrase.BARE_LABEL.is(Words.letters(unit.line().text())));
      isHeaded =
          isHeading
              || (isHeaded
                  && !own.get(i)
                  && !unit.isBeside()
                  && !unit.hasControls()
                  && !unit.line().isHeading());
      stands[i] =
          unit.isAboveTitle()
              ? Stand.ABOVE_TITLE
              : isHeaded || own.get(i)
                  ? Stand.AMID
                  : own.isEmpty()
                      ? Stand.UNKNOWN
                      : i >= own.length()
                          ? Stand.AFTER
                          : before > (unit.isBeside() ? LONGEST_SUBTITLE : 0)
                              ? Stand.AMID
                              : Stand.BEFORE;
      before += own.get(i) ? unit.length() : 0;
    }
    return stands;
  }

  private Stand standOf(Seen seen) {
    return requireNonNull(stands.get(seen.page().page()))[seen.index()];
  }

  ImmutableMap<String, Slot> frame() {
    SortedMap<String, Slot> frame = new TreeMap<>();
    byPlace
        .asMap()
        .forEach(
            (place, all) -> {
              Slot slot = pagesOf(all) < FEWEST_PAGES ? null : slotOf(place, all);
              if (slot != null && slot.words().size() <= MOST_WORDS) {
                frame.put(place, slot);
              }
            });
    frame.putAll(controls());
    return ImmutableMap.copyOf(frame);
  }

  private @Nullable Slot slotOf(String place, Collection<Seen> all) {
    if (most(all, seen -> seen.unit().line().locatesSource() && seen.unit().hasLinks())) {
      return new Slot(Slot.Holds.SOURCE, ImmutableSet.of());
    }
    Slot text = slotAt(place, Slot.Holds.TEXT);
    if (most(all, seen -> seen.unit().labelsChrome() && text.explains(seen.unit().line()))) {
      return text;
    }
    List<Seen> placed = all.stream().filter(seen -> standOf(seen) != Stand.UNKNOWN).toList();
    boolean isBeside = most(all, seen -> seen.unit().isBeside() || seen.unit().isAboveTitle());
    boolean leadsOn =
        most(
            all,
            seen ->
                seen.unit().isOutside() && standOf(seen) != Stand.BEFORE && seen.unit().hasLinks());
    if (pagesOf(placed) >= 2
        && most(placed, this::isAround)
        && (isBeside
            || leadsOn
            || shareOf(all) >= (most(all, seen -> !seen.unit().line().isSentence()) ? 0.3 : 0.6))) {
      // In a manual, a label before a link or a name tells a fact: "Extends", "Since".
      boolean mayVary = leadsOn || most(all, seen -> seen.page().isPost());
      Slot slot =
          slotAt(place, isBeside ? Slot.Holds.LINKS : mayVary ? Slot.Holds.LABEL : Slot.Holds.TEXT);
      if (all.stream().filter(seen -> slot.explains(seen.unit().line())).count()
          >= (isBeside ? 0.5 : 0.8) * all.size()) {
        return slot;
      }
    }
    return edgeOf(all);
  }

  private boolean isAround(Seen seen) {
    Outline.Unit unit = seen.unit();
    Stand stand = standOf(seen);
    // Between the title and the text, a sentence is a warning and a heading opens the text.
    boolean isLabel =
        !unit.line().isHeading()
            && (!unit.line().isSentence() || unit.isBeside() || unit.hasControls());
    return stand == Stand.ABOVE_TITLE
        || ((!unit.isData() || unit.isBeside())
            && (stand == Stand.AFTER || (stand == Stand.BEFORE && isLabel)));
  }

  /** On a site without names for its parts, the frame's lines share their place with the text's. */
  private @Nullable Slot edgeOf(Collection<Seen> all) {
    Set<String> words = new TreeSet<>();
    for (Collection<Seen> same :
        Multimaps.index(all, seen -> seen.unit().shape()).asMap().values()) {
      if (same.size() >= FEWEST_PAGES
          && pagesOf(same) >= FEWEST_PAGES
          && shareOf(same) >= 0.6
          && most(
              same,
              seen ->
                  (standOf(seen) == Stand.UNKNOWN
                          || isAround(seen)
                          || seen.unit().labelsChrome()
                          || signsOff(seen))
                      && speaksOfSite(seen.unit()))) {
        words.addAll(same.iterator().next().unit().line().words());
      }
    }
    return words.isEmpty() ? null : new Slot(Slot.Holds.EDGE, ImmutableSet.copyOf(words));
  }

  private static boolean signsOff(Seen seen) {
    return seen.index() == seen.page().outline().units().size() - 1
        && Phrase.MAKER.is(seen.unit().line().text());
  }

  private static boolean speaksOfSite(Outline.Unit unit) {
    Line line = unit.line();
    return unit.isAboveTitle()
        || unit.labelsChrome()
        || unit.isBeside()
        || unit.hasControls()
        || unit.hasLinks()
        || line.isDate()
        || line.text().contains("©")
        || Phrase.MAKER.is(line.text())
        || (!line.isSentence() && !line.isHeading() && !line.text().endsWith(":"));
  }

  /** Links with one label and many targets: the label cannot be the target's name. */
  private Map<String, Slot> controls() {
    record Used(String page, Outline.Control control) {}
    ListMultimap<String, Used> uses = ArrayListMultimap.create();
    pages.forEach(
        page ->
            page.outline()
                .controls()
                .forEach(control -> uses.put(control.place(), new Used(page.name(), control))));
    Map<String, Slot> slots = new HashMap<>();
    uses.asMap()
        .forEach(
            (place, all) -> {
              Set<String> words = new TreeSet<>();
              Multimaps.index(all, used -> used.control().line().text())
                  .asMap()
                  .forEach(
                      (label, same) -> {
                        boolean isPlain =
                            LEADS_ON.matcher(label).matches()
                                || Phrase.SOURCE.is(Words.letters(label));
                        if (same.stream().map(Used::page).distinct().count()
                                >= (isPlain ? 2 : FEWEST_PAGES)
                            && (isPlain
                                || (most(same, used -> used.control().standsAlone())
                                    && (3 * same.size() > all.size() || label.startsWith("["))
                                    && (same.stream()
                                                .map(used -> used.control().target())
                                                .distinct()
                                                .count()
                                            > FEWEST_PAGES
                                        || most(
                                            same,
                                            used -> used.control().target().startsWith("#")))))) {
                          words.addAll(same.iterator().next().control().line().words());
                        }
                      });
              if (!words.isEmpty()) {
                slots.put(place, new Slot(Slot.Holds.CONTROL, ImmutableSet.copyOf(words)));
              }
            });
    return slots;
  }

  /** The greatest share of one template's pages that has one of these lines. */
  private double shareOf(Collection<Seen> all) {
    return Multimaps.index(all, seen -> seen.page().template()).asMap().entrySet().stream()
        .mapToDouble(
            same ->
                (double) pagesOf(same.getValue())
                    / Math.max(FEWEST_PAGES, templateSizes.getOrDefault(same.getKey(), 0)))
        .max()
        .orElse(0);
  }

  private static int pagesOf(Collection<Seen> all) {
    return Sighting.count(all.stream().map(Seen::page));
  }

  private static <T> boolean most(Collection<T> all, Predicate<T> test) {
    int left = all.size() / 5;
    for (T one : all) {
      if (!test.test(one) && --left < 0) {
        return false;
      }
    }
    return true;
  }
}
