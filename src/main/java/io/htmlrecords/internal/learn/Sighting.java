package io.htmlrecords.internal.learn;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.PageReader;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Details;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Trail;
import io.htmlrecords.internal.read.skip.SkipRules;
import io.htmlrecords.internal.read.title.Opening;
import io.htmlrecords.internal.site.Entries;
import io.htmlrecords.internal.site.Line;
import io.htmlrecords.internal.site.Passages;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.site.SiteModel;
import io.htmlrecords.internal.site.Teasers;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * What one page shows of its site. It holds nothing of the page's tree.
 *
 * @param name the same for the versions and translations of a page, which count once
 * @param template the place of its title
 * @param headings the letters of its first headings, by their places, the likeliest title first
 * @param lists whether each short list above its text, by its place, ends with the page itself
 * @param marks the words with which it begins and ends, outside its content too
 * @param text a hash of each telling block, and the block's length
 * @param opening the letters with which its text begins, and its description's
 */
record Sighting(
    int page,
    String key,
    String name,
    String tab,
    String title,
    String titleEnd,
    boolean hasTitleHeading,
    String section,
    boolean isPost,
    boolean isManual,
    String template,
    Map<String, String> headings,
    Map<String, Boolean> lists,
    List<String> marks,
    Outline outline,
    List<Links.Link> links,
    List<Teasing.Card> cards,
    Multiset<String> entries,
    Map<Integer, Integer> text,
    String opening,
    boolean hasCanonical,
    boolean marksBody) {
  private static final PageReader READER =
      new PageReader(List.of(), Set.of(SkipRules.Sort.REDIRECT), "", SiteModel.UNKNOWN);
  private static final int LONGEST_OPENING = 1500;

  /** Reads a page alone. Null if it only redirects. */
  static <T> @Nullable T read(
      Document document, String url, BiFunction<Reading.Content, List<Box>, T> job) {
    if (!(READER.read(document, url) instanceof Reading.Content content)) {
      return null;
    }
    try {
      return job.apply(content, Box.within(content.bodies(), content.plainChrome()::drops));
    } finally {
      content.close();
    }
  }

  static Sighting of(int page, Paths paths, Reading.Content content, List<Box> shown) {
    Facts facts = content.evidence().facts();
    String key = paths.keyOf(page);
    String common = Paths.withoutEditions(key);
    Place places = new Place(facts);
    Box title = content.titleBox();
    List<Teasers.Teaser> teasers =
        content.evidence().sources().profile().makesManuals()
                && !Teasers.isNamedAsListing(key)
                && shown.stream().noneMatch(box -> box.is("time"))
            ? List.of()
            : Teasers.on(facts, shown, title, place -> true);
    Multiset<String> entries = HashMultiset.create();
    if (content.headings().guessesEntries()) {
      int end = 0;
      for (Box box : shown) {
        if (box.index() >= end && Entries.mayOpenOne(box) && !box.holds(title)) {
          entries.add(places.of(box));
          end = box.end();
        }
      }
    }
    StringBuilder opening =
        new StringBuilder(
            Words.letters(
                Strings.nullToEmpty(facts.meta().first("description", "og:description"))));
    for (int i = 0; i < shown.size() && opening.length() < LONGEST_OPENING; i++) {
      opening.append(
          shown.get(i).ownLength() > 0 && shown.get(i).length() < 2 * LONGEST_OPENING
              ? shown.get(i).letters()
              : "");
    }
    return new Sighting(
        page,
        key,
        common.substring(common.lastIndexOf('/') + 1),
        Strings.nullToEmpty(facts.meta().title()),
        content.title(),
        endOf(title, content),
        title != null && title.rank() > 0,
        content.section(),
        Details.isPost(facts, title),
        content.kind() == Kind.MANUAL,
        title == null ? "" : places.of(title),
        headingsOf(content, places),
        listsOf(content, places),
        marksOf(facts),
        Outline.of(content, shown, places, teasers),
        Links.on(page, paths, content),
        Teasing.cardsOf(page, paths, teasers),
        entries,
        textOf(shown),
        opening.toString(),
        facts.meta().link("canonical", "href") != null,
        content.bodies().get(0).has("data-pagefind-body"));
  }

  boolean hasSection() {
    return !section.isEmpty();
  }

  /** The text of the element with which a title ends, such as a version's badge. Else "". */
  private static String endOf(@Nullable Box title, Reading.Content content) {
    Box last = title == null || title.rank() == 0 ? null : title.last();
    String end =
        last == null ? "" : content.evidence().facts().textOf(last, content.plainChrome()::drops);
    return !end.isEmpty() && content.title().endsWith(" " + end) ? " " + end : "";
  }

  private static Map<String, String> headingsOf(Reading.Content content, Place places) {
    Map<String, String> headings = new LinkedHashMap<>();
    new Opening(content.evidence())
        .all().stream()
            .limit(8)
            .filter(box -> 2 * box.plain() > box.length() && !box.parent().is("a"))
            .sorted(Comparator.comparingInt(Box::rank))
            .forEach(box -> headings.merge(places.of(box), box.letters(), (one, other) -> ""));
    return headings;
  }

  private static Map<String, Boolean> listsOf(Reading.Content content, Place places) {
    Map<String, Boolean> lists = new HashMap<>();
    Box title = content.titleBox();
    for (Box list :
        content.evidence().facts().boxes().subList(0, title == null ? 0 : title.index())) {
      if (Trail.mayBe(list) && content.evidence().menus().trail() == null) {
        Box crumb = Trail.ownCrumb(list);
        lists.merge(
            places.of(list),
            crumb != null && Words.letters(content.title()).contains(crumb.letters()),
            Boolean::logicalAnd);
      }
    }
    return lists;
  }

  static Map<Integer, Integer> textOf(List<Box> shown) {
    Map<Integer, Integer> text = new HashMap<>();
    new Passages.Passage(shown)
        .telling()
        .forEach(block -> text.put(Passages.hashOf(block), block.ownLength()));
    return text;
  }

  private static List<String> marksOf(Facts page) {
    List<Box> lines =
        page.body().without(Box::isHidden).stream().filter(box -> box.ownLength() > 0).toList();
    return Stream.of(lines, Lists.reverse(lines))
        .map(
            end ->
                end.stream()
                    .limit(2)
                    .filter(box -> box.ownLength() < Line.LONGEST)
                    .flatMap(box -> Line.of(box).words().stream())
                    .collect(Collectors.joining(" ")))
        .filter(mark -> mark.length() > 20)
        .toList();
  }

  /** How many different pages these are. */
  static int count(Stream<Sighting> pages) {
    return (int) pages.map(Sighting::name).distinct().count();
  }
}
