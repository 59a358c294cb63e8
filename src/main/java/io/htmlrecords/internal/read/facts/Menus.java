package io.htmlrecords.internal.read.facts;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a page's menus hold: the entry for the page itself, a trail, and the site's name. */
public final class Menus {
  /** How far past the content's h1 a trail may stand. */
  private static final int TRAIL_RANGE = 40;

  /** Themes mark a handful of entries. More than this is not a menu's state. */
  private static final int MOST_ENTRIES = 16;

  private static final int MOST_LINKS = 200;
  private static final int FIRST_LINKS = 3;

  /** An entry of a menu, which leads to this page or is marked as the current one. */
  public record Entry(Box box, Box menu, String label, boolean leadsHere, boolean isMarked) {}

  private final Facts page;
  private final Box content;
  private final Predicate<Box> isExcluded;
  private final Predicate<Box> isKnownTrail;
  private final List<Box> candidates = new ArrayList<>();
  private final List<Box> links = new ArrayList<>();
  private final Set<String> siteNames = new HashSet<>();
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Box trail;
  private @Nullable Box upLink;

  /**
   * Reads the menus around and above the content.
   *
   * @param isExcluded what is known to be no menu
   * @param known the names that the site is known to have
   * @param isKnownTrail the lists that are known to be trails
   */
  public Menus(
      Facts page,
      Box content,
      Predicate<Box> isExcluded,
      List<String> known,
      Predicate<Box> isKnownTrail) {
    this.isKnownTrail = isKnownTrail;
    known.forEach(name -> siteNames.add(Words.letters(name)));
    this.page = page;
    this.content = content;
    this.isExcluded = isExcluded;
    PageMeta meta = page.meta();
    Stream.of(
            meta.first("og:site_name"), meta.first("application-name"), meta.link("home", "title"))
        .filter(Objects::nonNull)
        .forEach(name -> siteNames.add(Words.letters(name)));
    scan();
    candidates.forEach(this::addEntry);
    entries.sort(
        Comparator.comparing((Entry entry) -> !entry.leadsHere())
            .thenComparing(entry -> !entry.isMarked()));
  }

  private void scan() {
    int left = Integer.MAX_VALUE;
    for (int i = 0; i < page.boxes().size(); ) {
      Box at = page.boxes().get(i);
      if (left > TRAIL_RANGE && at.is("h1") && !content.is("body") && content.holds(at)) {
        left = TRAIL_RANGE;
      }
      if (left-- == 0 && content.holds(at)) {
        i = content.end();
      } else {
        boolean isPassed = at.is("pre") || at.is("svg") || at.is("head") || !note(at);
        i = isPassed ? at.end() : i + 1;
      }
    }
  }

  /** Returns whether to look inside. */
  private boolean note(Box box) {
    if ((isTrail(box) || (Trail.mayBe(box) && isKnownTrail.test(box))) && !box.holds(content)) {
      trail = trail == null && box.element().hasText() ? box : trail;
      return false;
    }
    if (box.is(Hint.BRAND) && siteNames.size() < MOST_ENTRIES && box.length() < 60) {
      siteNames.add(box.letters());
      return false;
    }
    String href = box.is("a") ? box.attribute("href") : "";
    if (isFragment(href)) {
      return true;
    }
    if (!href.isEmpty()) {
      noteLink(box);
    }
    if (candidates.size() < MOST_ENTRIES && (isMarked(box) || page.address().isTargetOf(href))) {
      candidates.add(box);
    }
    return true;
  }

  private static boolean isFragment(String href) {
    return href.length() > 1 && href.startsWith("#") && !Urls.isHashRoute(href);
  }

  private void noteLink(Box link) {
    if (upLink == null
        && (link.attribute("rel").equals("up") || link.attribute("accesskey").equals("u"))) {
      upLink = link;
    }
    if (links.size() < FIRST_LINKS && isLogo(link)) {
      siteNames.add(link.letters());
    }
    if (links.size() < MOST_LINKS) {
      links.add(link);
      trail = trail == null ? Trail.startingAt(link) : trail;
    }
  }

  /** A lone link to the site's root, or a picture with words that the tab's title repeats. */
  private boolean isLogo(Box link) {
    boolean mayBe = link.length() < 60 && (link.images() > 0 || link.parent().is("header"));
    String name = mayBe ? SectionNames.usable(link.text()) : null;
    return name != null
        && (link.images() > 0
            ? Strings.nullToEmpty(page.meta().title()).contains(name)
            : "".equals(page.address().keyOfLink(link.attribute("href"))));
  }

  private static boolean isTrail(Box box) {
    return box.length() < 400
        && (box.is(Hint.BREADCRUMB)
            || (box.isBlock()
                && Ascii.toLowerCase(box.attribute("aria-label")).startsWith("breadcrumb")));
  }

  private static boolean isMarked(Box box) {
    if (!box.is("a") && !box.is("li") && !box.is("span")) {
      return false;
    }
    String current = box.attribute("aria-current");
    return box.is(Hint.ACTIVE)
        || (!current.isEmpty() && !current.equals("false"))
        || box.attribute("data-active").equals("true");
  }

  private void addEntry(Box box) {
    Box menu = menuAround(box);
    Box link = box.is("li") ? box.find(at -> at.is("a")) : box;
    String href = link == null ? "" : link.attribute("href");
    String label = menu == null || isFragment(href) ? "" : MenuGroups.label(box);
    if (menu != null
        && !label.isEmpty()
        && !box.element().hasAttr("hreflang")
        && !SectionNames.isSwitch(label)) {
      boolean isMarked = isMarked(box);
      boolean leadsHere =
          box.is("a")
              && (page.address().isTargetOf(href)
                  || (isMarked
                      && href.length() < 2
                      && !href.equals("/")
                      && !box.element().hasAttr("role")));
      entries.add(new Entry(box, menu, label, leadsHere, isMarked));
    }
  }

  /** The outermost navigation around the entry, or null if it is a tab, a switch or plain text. */
  public @Nullable Box menuAround(Box entry) {
    Box menu = null;
    Box outermost = null;
    for (Box at = entry.parent(); !at.holds(content); at = at.parent()) {
      String role = at.attribute("role");
      boolean switches = at.is(Hint.SWITCHER) && !at.is(Hint.MENU) && !at.is("li");
      if (role.equals("tablist")
          || at.element().hasClass("nav-tabs")
          || at.is("footer")
          || at.is(Hint.PAGER)
          || (menu == null && switches)
          || isExcluded.test(at)) {
        return null;
      }
      // A header that is never closed holds the whole page.
      if ((at.is("nav")
              || at.is("aside")
              || (at.is("header") && !at.parent().is("article"))
              || at.is(Hint.MENU)
              || role.equals("navigation"))
          && (at.sentences() < 500 || 10 * at.sentences() < 9 * page.top().sentences())) {
        menu = at;
      }
      outermost = at;
    }
    return menu != null || content.holds(entry) ? menu : outermost;
  }

  /** The best evidence comes first. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public @Nullable Box trail() {
    return trail;
  }

  public @Nullable Box upLink() {
    return upLink;
  }

  /** The label of the entry that leads to this page, or null. */
  public @Nullable String ownLabel() {
    for (Entry entry : entries) {
      if (entry.leadsHere() && !isSiteName(entry.label())) {
        return entry.label();
      }
    }
    return null;
  }

  /** The label of a menu's link to the widest folder around this page, or null. */
  public @Nullable String folderLabel() {
    return links.stream()
        .filter(link -> page.address().isBelow(link.attribute("href")) && menuAround(link) != null)
        .map(link -> SectionNames.usable(MenuGroups.label(link)))
        .filter(label -> label != null && !isSiteName(label))
        .findFirst()
        .orElse(null);
  }

  public boolean isSiteName(String name) {
    String letters = Words.letters(name);
    return !letters.isEmpty() && siteNames.contains(letters);
  }

  Set<String> siteNames() {
    return siteNames;
  }
}
