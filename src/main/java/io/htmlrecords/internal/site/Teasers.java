package io.htmlrecords.internal.site;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the cards and rows that stand for other pages, as a blog's listings have them. */
public final class Teasers {
  private static final Pattern NUMBERED = Pattern.compile("(?i)/(page[-_/]?\\d+|index[-_]?\\d+)$|^/\\d\\d?$");
  private static final Pattern LISTING =
      Pattern.compile(
          "(?i)/(tags?|categor(y|ies|ias?|ie)|kategorien?|archives?|archivos?|archiv|authors?|topics?|series|labels?)(/|$)|/(19|20)\\d\\d(/\\d\\d?){0,2}$");
  public static final Pattern TAXONOMY =
      Pattern.compile("(?i)(^|/)(tags?|categor(y|ies)|authors?)[/.]");
  private static final int LONGEST_ROW = 300;

  /**
   * One of them.
   *
   * @param link what leads to its page
   * @param place the link's
   * @param boxes all of it: one box, or a heading and the boxes after it
   */
  public record Teaser(Box link, String place, List<Box> boxes, boolean isDated) {}

  private Teasers() {}

  public static boolean isNumbered(String key) {
    return NUMBERED.matcher(key).find();
  }

  /** Whether its path is that of a numbered listing, a tag, an archive or the like. */
  public static boolean isNamedAsListing(String key) {
    return isNumbered(key) || LISTING.matcher(key).find();
  }

  /** Those that only repeat other pages of the site. */
  public static List<Teaser> repeatedOn(
      SiteModel site, Facts page, List<Box> shown, @Nullable Box title) {
    boolean isListing = isNamedAsListing(page.address().key());
    return !site.isKnown() || (!isListing && site.teasers().isEmpty())
        ? List.of()
        : on(page, shown, title).stream()
            .filter(
                teaser ->
                    site.teasers().containsKey(teaser.place())
                        ? isListing || site.teasers().getOrDefault(teaser.place(), false)
                        : isListing && teaser.isDated())
            .toList();
  }

  public static List<Teaser> on(Facts page, List<Box> shown, @Nullable Box title) {
    Place places = new Place(page);
    ListMultimap<String, Box> leads = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Box link : shown) {
      if (link.is("a")
          && link.links() > 0 && !link.block().holds(title)
          && isLead(link)
          && leadsElsewhere(link, page.address())) {
        leads.put(places.of(link), link);
      }
    }
    List<Teaser> teasers = new ArrayList<>();
    Multimaps.asMap(leads)
        .forEach(
            (place, links) -> {
              for (int i = 0; i < links.size(); i++) {
                List<Box> boxes =
                    extentOf(
                        links.get(i),
                        i > 0 ? links.get(i - 1) : null,
                        i + 1 < links.size() ? links.get(i + 1) : null,
                        title);
                boolean isDated = boxes.stream().anyMatch(Teasers::hasDate);
                if (isDated || links.size() > 1 || boxes.get(0).is("article")) {
                  teasers.add(new Teaser(links.get(i), place, boxes, isDated));
                }
              }
            });
    return teasers;
  }

  private static boolean leadsElsewhere(Box link, Address page) {
    String href = link.attribute("href");
    return !page.isInPage(href) && !page.isTargetOf(href) && !TAXONOMY.matcher(href).find();
  }

  /** A link that is a heading, is named as a title, or is the first of a dated row. */
  private static boolean isLead(Box link) {
    Box block = link.block();
    if (link.length() <= 1) {
// An empty link may cover its whole card.
return link.images() == 0 && link.first() == null && link.parent().headings() == 1 && link.parent().length() < Line.LONGEST * 2; }
if (link.headings() > 0 || (2 * link.length() > block.length()
            && (block.rank() > 0 || link.is(Hint.LABEL) || block.is(Hint.LABEL)))) {
      return true;
    }
    Box row =
        block.is("td") || block.is("dd") || block.length() == link.length()
            ? block.parent()
            : block;
    Box term = block.is("dd") ? block.previous() : null;
    return term != null
        ? hasDate(term)
        : row.length() < LONGEST_ROW
            && !block.text().endsWith(".")
            && hasDate(row)
            && !row.has(at -> at.is("a") && at.length() > link.length())
            && (link.has(Box::isBlock) || !hasDate(link));
  }

  public static boolean hasDate(Box card) {
    return card.all().stream()
        .limit(200)
        .anyMatch(
            at ->
                at.is("time")
                    || at.has("datetime")
                    || (at.length() > 3
                        && at.length() < 160
                        && !at.isSentence()
                        && (at.ownLength() > 0 || at.is(Hint.BYLINE))
                        && Phrase.DATE.isIn(at.text())));
  }

  private static List<Box> extentOf(
      Box link, @Nullable Box before, @Nullable Box after, @Nullable Box title) {
    Box top = link.has(Box::isBlock) ? link : link.block();
    boolean isAlone = before == null && after == null;
    Box card =
        top.closest(
            at ->
                at.is("article")
                    || at.is("li")
                    || at.is("tr")
                    || (isAlone && at != link.block() && at.is(Hint.POST) && at.sentences() > 0));
    while (top != card
        && (card != null || !isAlone)
        && !top.parent().holds(before)
        && !top.parent().holds(after)
        && !top.parent().holds(title)
        && !top.parent().is("body")
        && !top.parent().is("main")
        && top.index() > 0) {
      top = top.parent();
    }
    List<Box> boxes = new ArrayList<>(List.of(top));
    if (top.is("dd") && top.previous() != null) {
      boxes.add(requireNonNull(top.previous()));
    }
    // Without a wrapper, a heading's teaser reaches to the next one.
    boolean isOpen = top.headings() > 0 && top.sentences() == 0 && top != card;
    for (Box next = top.next();
        isOpen
            && next != null
            && !next.holds(after)
            && !next.holds(title)
            && (after != null || next.rank() == 0 || next.rank() > link.block().rank());
        next = next.next()) {
      boxes.add(next);
    }
    return boxes;
  }
}
