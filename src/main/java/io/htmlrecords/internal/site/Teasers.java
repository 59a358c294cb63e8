package io.htmlrecords.internal.site;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Multimaps;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.text.Lengths;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds the cards and rows that stand for other pages, as a blog's listings have them. */
public final class Teasers {
  public static final Pattern TAXONOMY =
      Pattern.compile("(?i)(^|/)(tags?|categor(y|ies)|authors?)[/.]");

  private static final Pattern NUMBERED =
      Pattern.compile("(?i)/(page[-_/]?\\d+|index[-_]?\\d+)$|^/\\d\\d?$");
  private static final Pattern LISTING =
      Pattern.compile(
          "(?i)/(tags?|categor(y|ies|ias?|ie)|kategorien?|archives?|archivos?|archiv|authors?|topics?|series|labels?)(/|$)|/(19|20)\\d\\d(/\\d\\d?){0,2}$");

  private static final Pattern FRONT_OF_POSTS =
      Pattern.compile("(?i)/(posts?|blog|news|articles)(/\\d+)?$");
  private static final int LONGEST_LEAD_IN = 160;
  private static final int LONGEST_ROW = 700;

  /**
   * One of them.
   *
   * @param link what leads to its page
   * @param place the link's
   * @param boxes all of it: one box, or a heading and the boxes after it
   */
  public record Teaser(Box link, String place, List<Box> boxes) {
    public boolean isDated() {
      return boxes.stream().anyMatch(Teasers::hasDate);
    }

    /** The heading in the link, or beside an empty link that covers its card. Else the link. */
    public Box label() {
      return requireNonNullElse(
          (link.length() > 0 ? link : link.parent()).find(at -> at.rank() > 0 && at.length() > 0),
          link);
    }

    /**
     * A link with neither a heading nor a date may be part of any text, and is a teaser only on a
     * listing.
     */
    public boolean isPlainOn(String key) {
      return isHeaded()
          || isDated()
          || key.isEmpty()
          || isNamedAsListing(key)
          || FRONT_OF_POSTS.matcher(key).find();
    }

    public boolean isHeaded() {
      return label().block().rank() > 0;
    }
  }

  private Teasers() {}

  public static boolean isNumbered(String key) {
    return NUMBERED.matcher(key).find();
  }

  /** Whether its path is that of a numbered listing, a tag, an archive or the like. */
  public static boolean isNamedAsListing(String key) {
    return isNumbered(key) || LISTING.matcher(key).find();
  }

  /**
   * Those that only repeat other pages of the site. On a listing, a dated heading needs no known
   * place.
   */
  static List<Teaser> repeatedOn(SiteModel site, Facts page, List<Box> shown, @Nullable Box title) {
    boolean isListing = isNamedAsListing(page.address().key());
    return on(page, shown, title, place -> isListing || site.teasers().getOrDefault(place, false))
        .stream()
        .filter(
            teaser ->
                site.teasers().containsKey(teaser.place())
                    ? teaser.isPlainOn(page.address().key())
                    : teaser.isHeaded() && teaser.isDated())
        .toList();
  }

  /** What would be a teaser, for each link at these places that is no part of a sentence. */
  public static List<Teaser> on(
      Facts page, List<Box> shown, @Nullable Box title, Predicate<String> isWanted) {
    Place places = new Place(page);
    ListMultimap<String, Box> leads = MultimapBuilder.linkedHashKeys().arrayListValues().build();
    for (Box link : shown) {
      if (link.is("a")
          && link.links() > 0
          && mayLead(link)
          && !link.holds(title)
          && (title == null || !title.holds(link))) {
        String place = places.of(link);
        String href = link.attribute("href");
        if (isWanted.test(place)
            && !page.address().isInPage(href)
            && !page.address().isTargetOf(href)
            && !TAXONOMY.matcher(href).find()) {
          List<Box> same = leads.get(place);
          // A card may link to its page twice, from its date and from its title.
          boolean isAgain =
              !same.isEmpty() && same.get(same.size() - 1).attribute("href").equals(href);
          if (!isAgain) {
            same.add(link);
          } else if (link.length() > same.get(same.size() - 1).length()) {
            same.set(same.size() - 1, link);
          }
        }
      }
    }
    List<Teaser> teasers = new ArrayList<>();
    Multimaps.asMap(leads)
        .forEach(
            (place, links) -> {
              for (int i = 0; i < links.size(); i++) {
                teasers.add(
                    new Teaser(
                        links.get(i),
                        place,
                        extentOf(
                            links.get(i),
                            i > 0 ? links.get(i - 1) : null,
                            i + 1 < links.size() ? links.get(i + 1) : null,
                            title)));
              }
            });
    return teasers;
  }

  private static boolean mayLead(Box link) {
    return link.length() == 0
        ? link.first() == null && link.parent().headings() == 1
        : !link.block().is("pre")
            && !(link.block().isSentence() && link.block().is("p"))
            && !(link.element().previousSibling() instanceof TextNode before
                && Lengths.of(before.getWholeText()) > 24);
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
    Predicate<Box> holdsMore =
        at ->
            at.holds(before)
                || at.holds(after)
                || at.holds(title)
                || at.is("body")
                || at.is("main")
                || at.index() == 0;
    boolean isAlone = before == null && after == null;
    Box card =
        link.closest(
            at ->
                holdsMore.test(at)
                    || at.is("article")
                    || at.is("li")
                    || at.is("tr")
                    || (isAlone && at.is(Hint.POST) && at.sentences() > 0));
    Box limit = card != null && !holdsMore.test(card) ? card : isAlone ? link.block() : null;
    Box top = link;
    boolean isHeaded = link.block().rank() > 0 || link.headings() > 0 || link.length() == 0;
    // A teaser opens with its link, and only under a heading may it be a whole post.
    for (int leadIn = 0;
        top != limit
            && !holdsMore.test(top.parent())
            && (isHeaded || top.parent().length() < LONGEST_ROW);
        top = top.parent()) {
      for (Box earlier = top.previous();
          earlier != null && link.length() > 0;
          earlier = earlier.previous()) {
        leadIn += earlier.length();
      }
      if (leadIn > LONGEST_LEAD_IN) {
        break;
      }
    }
    List<Box> boxes = new ArrayList<>(List.of(top));
    if (top.is("dd") && top.previous() != null) {
      boxes.add(requireNonNull(top.previous()));
    }
    // Without a wrapper, a heading's teaser reaches to the next one.
    Box heading =
        isHeaded && top != card && top.sentences() == 0 && !isAlone
            ? top.find(at -> at.rank() > 0)
            : null;
    for (Box next = top.next();
        heading != null
            && next != null
            && !holdsMore.test(next)
            && (after != null || next.rank() == 0 || next.rank() > heading.rank());
        next = next.next()) {
      boxes.add(next);
    }
    return boxes;
  }
}
