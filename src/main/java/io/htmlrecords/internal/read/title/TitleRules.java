package io.htmlrecords.internal.read.title;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.BoxFinder;
import io.htmlrecords.internal.read.facts.PagefindMarks;
import io.htmlrecords.internal.read.facts.SectionNames;
import io.htmlrecords.internal.read.facts.TabTitle;
import io.htmlrecords.internal.read.facts.Trail;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.read.rule.Rule;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.site.SiteModel;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What gives a page its lvl1. */
public final class TitleRules {
  /**
   * A page's title.
   *
   * @param text null if it is the box's
   */
  public record Title(@Nullable Box box, @Nullable String text) {}

  private static final ImmutableList<Rule<Opening, Title>> RULES =
      ImmutableList.of(
          new Rule<>("pagefind-title", TitleRules::byMark),
          new Rule<>("profile", TitleRules::byProfile),
          heading("matching-h1", TitleRules::matchingH1),
          heading("matching-heading", TitleRules::matchingHeading),
          heading("first-h1", TitleRules::firstH1),
          heading("h1-above-content", TitleRules::h1AboveContent),
          heading("only-heading", TitleRules::onlyHeading),
          heading("site-title", TitleRules::atKnownPlace),
          new Rule<>(
              "menu-entry",
              opening ->
                  opening.page.tab().hasOwnName()
                      ? null
                      : named(opening, SectionNames.usable(opening.page.menus().ownLabel()))),
          new Rule<>("last-crumb", TitleRules::lastCrumb),
          new Rule<>(
              "tab-title",
              opening -> named(opening, Strings.emptyToNull(opening.page.tab().pageName()))),
          heading("any-h1", opening -> opening.find(at -> at.rank() == 1 && !at.followsText())));

  private TitleRules() {}

  public static Rule.@Nullable Answer<Title> titleOf(Opening opening) {
    Rule.Answer<Title> found = Rule.first(RULES, opening);
    Set<String> common = opening.page.site().common();
    Title title = found == null || common.isEmpty() ? null : found.value();
    // What many pages are called is their part of the site.
    Opening.Heading own =
        title != null
                && common.contains(
                    title.text() != null ? title.text() : requireNonNull(title.box()).text())
            ? atKnownPlace(opening)
            : null;
    return own == null ? found : new Rule.Answer<>("site-title", new Title(own.box(), null));
  }

  private static Opening.@Nullable Heading atKnownPlace(Opening opening) {
    Place places = new Place(opening.page.facts());
    return opening.find(
        at ->
            opening.page.site().has(SiteModel.Stands.TITLE, places, at.box())
                && !opening.isSiteName(at));
  }

  /** Where the tab names only the site. */
  private static @Nullable Title lastCrumb(Opening opening) {
    Box trail = opening.page.tab().hasOwnName() ? null : opening.page.menus().trail();
    Box crumb = trail == null ? null : Trail.ownCrumb(trail);
    return crumb == null ? null : named(opening, crumb.text());
  }

  private static Rule<Opening, Title> heading(
      String name, Function<Opening, Opening.@Nullable Heading> test) {
    return new Rule<>(
        name,
        opening -> {
          Opening.Heading heading = test.apply(opening);
          return heading == null ? null : new Title(heading.box(), null);
        });
  }

  private static @Nullable Title named(Opening opening, @Nullable String text) {
    Element tab = opening.page.meta().titleElement();
    return text == null
        ? null
        : new Title(tab == null ? null : new BoxFinder(opening.page.facts()).of(tab), text);
  }

  private static @Nullable Title byMark(Opening opening) {
    Map.Entry<Box, String> marked = PagefindMarks.title(opening.page.facts());
    return marked == null
        ? null
        : marked.getValue().equals(marked.getKey().text()) && marked.getKey().length() > 0
            ? new Title(marked.getKey(), null)
            : named(opening, marked.getValue());
  }

  private static @Nullable Title byProfile(Opening opening) {
    Box box = opening.page.sources().first(Generator.Part.TITLE, at -> at.length() > 0);
    return box == null ? null : new Title(box, null);
  }

  /** An h1 that agrees with the tab, the social title or the menu. */
  private static Opening.@Nullable Heading matchingH1(Opening opening) {
    Opening.Heading own =
        opening.find(at -> at.rank() == 1 && !at.isFramed() && opening.echoesName(at));
    return own != null ? own : opening.find(at -> at.rank() == 1 && opening.echoesName(at));
  }

  /** A lesser heading that opens the content and agrees with them, unless it is one of several. */
  private static Opening.@Nullable Heading matchingHeading(Opening opening) {
    Opening.Heading first = opening.first();
    if (first != null
        && opening.echoesName(first)
        && (first.letters().equals(opening.name) || !opening.hasPeer(first))) {
      return first;
    }
    return first != null && first.rank() == 1
        ? null
        : opening.find(
            at ->
                at.isFramed()
                    && at.rank() <= 2
                    && at.letters().equals(opening.name)
                    && !opening.isSiteName(at));
  }

  /** Where every chapter is an h1, none of them names the page, unless nothing else does. */
  private static Opening.@Nullable Heading firstH1(Opening opening) {
    Opening.Heading h1 =
        opening.find(at -> at.rank() == 1 && !at.isFramed() && !opening.isSiteName(at));
    if (h1 == null) {
      return null;
    }
    TabTitle tab = opening.page.tab();
    String slug = Words.letters(opening.page.address().slug());
    boolean isRelated =
        isRelated(opening, h1)
            || tab.hasPart(h1.letters())
            || (slug.length() > 3 && h1.letters().contains(slug));
    return isRelated || (!h1.followsText() && (!tab.hasOwnName() || !opening.hasPeer(h1)))
        ? h1
        : null;
  }

  /** A theme may put the page's h1 in a banner, but just as well the site's name. */
  private static Opening.@Nullable Heading h1AboveContent(Opening opening) {
    Evidence page = opening.page;
    Opening.Heading h1 =
        opening.find(
            at ->
                at.rank() == 1
                    && !opening.isSiteName(at)
                    && !page.menus().isSiteName(at.letters()));
    if (h1 == null || !h1.isFramed()) {
      return null;
    }
    Opening.Heading first = opening.first();
    boolean isTitle =
        page.tab().hasOwnName()
            ? h1.letters().startsWith(opening.name)
                && h1.box().links() == 0
                && (first == null || first.rank() > 1)
            : first == null || page.meta().title() == null;
    return isTitle ? h1 : null;
  }

  /** A first heading that outranks all others, where the tab says the same or nothing. */
  private static Opening.@Nullable Heading onlyHeading(Opening opening) {
    Opening.Heading first = opening.first();
    return first != null
            && (isRelated(opening, first)
                || (!opening.page.tab().hasOwnName() && !first.followsText()))
            && !opening.hasPeer(first)
        ? first
        : null;
  }

  private static boolean isRelated(Opening opening, Opening.Heading heading) {
    return !opening.name.isEmpty()
        && (heading.letters().contains(opening.name) || opening.name.contains(heading.letters()));
  }
}
