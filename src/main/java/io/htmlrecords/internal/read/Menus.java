package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What a page's menus hold: the entry for the page itself, a trail, and the site's name. */
final class Menus {
  /** How far past the content's h1 a trail may stand. */
  private static final int TRAIL_RANGE = 40;

  /** Themes mark a handful of entries. More than this is not a menu's state. */
  private static final int MOST_ENTRIES = 16;

  private static final int MOST_LINKS = 200;
  private static final int FIRST_LINKS = 3;

  /** An entry of a menu, which leads to this page or is marked as the current one. */
  record Entry(Element element, Element menu, String label, boolean leadsHere, boolean isMarked) {}

  private final Evidence page;
  private final List<Element> candidates = new ArrayList<>();
  private final List<Element> links = new ArrayList<>();
  private final Set<String> siteNames = new HashSet<>();
  private final Set<Element> aroundContent = Sets.newIdentityHashSet();

  /** The best evidence comes first. */
  final List<Entry> entries = new ArrayList<>();

  @Nullable Element trail;
  @Nullable Element upLink;

  Menus(Evidence page) {
    this.page = page;
    Stream.concat(
            Stream.of("og:site_name", "application-name").map(page.meta::first),
            Stream.of(page.meta.link("home", "title")))
        .filter(Objects::nonNull)
        .forEach(name -> siteNames.add(Words.letters(name)));
    scan(page.root());
    candidates.forEach(this::addEntry);
    entries.sort(
        Comparator.comparing((Entry entry) -> !entry.leadsHere())
            .thenComparing(entry -> !entry.isMarked()));
  }

  private void scan(Element root) {
    aroundContent.add(root);
    aroundContent.addAll(root.parents());
    int left = Integer.MAX_VALUE;
    Element at = page.document;
    while (at != null) {
      if (at.nameIs("h1") && left > TRAIL_RANGE && !root.nameIs("body") && Dom.holds(root, at)) {
        left = TRAIL_RANGE;
      }
      if (left-- == 0 && Dom.holds(root, at)) {
        at = Dom.nextOutside(root, page.document);
      } else {
        boolean isPassed =
            at.nameIs("pre")
                || at.nameIs("svg")
                || at.nameIs("head")
                || (at.attributesSize() > 0 && !note(at));
        at = isPassed ? Dom.nextOutside(at, page.document) : Dom.next(at, page.document);
      }
    }
  }

  /** Returns whether to look inside. */
  private boolean note(Element element) {
    boolean isLink = element.nameIs("a");
    int kinds = Tags.isBlock(element) ? page.names.of(element) : page.names.ofClass(element);
    if (!aroundContent.contains(element) && isTrail(element, kinds)) {
      trail = trail == null && element.hasText() ? element : trail;
      return false;
    }
    if ((kinds & Names.BRAND) != 0
        && siteNames.size() < MOST_ENTRIES
        && Lengths.isShorterThan(element, 60)) {
      siteNames.add(Words.letters(VisibleText.of(element)));
      return false;
    }
    String href = isLink ? Tags.attribute(element, "href") : "";
    if (href.startsWith("#") && href.length() > 1 && !Urls.isHashRoute(href)) {
      return true;
    }
    if (!href.isEmpty()) {
      noteLink(element);
    }
    if (candidates.size() < MOST_ENTRIES
        && (page.address.isTargetOf(href) || isMarked(element, kinds))) {
      candidates.add(element);
    }
    return true;
  }

  private void noteLink(Element link) {
    if (upLink == null
        && link.attributesSize() > 1
        && (Tags.attribute(link, "rel").equals("up")
            || Tags.attribute(link, "accesskey").equals("u"))) {
      upLink = link;
    }
    if (links.size() < FIRST_LINKS && isLogo(link)) {
      siteNames.add(Words.letters(VisibleText.of(link)));
    }
    if (links.size() < MOST_LINKS) {
      links.add(link);
      trail = trail == null ? Trail.startingAt(link) : trail;
    }
  }

  /** A lone link to the site's root, or a picture with words that the tab's title repeats. */
  private boolean isLogo(Element link) {
    String name =
        Lengths.isShorterThan(link, 60) ? SectionNames.usable(VisibleText.of(link)) : null;
    if (name == null) {
      return false;
    }
    return Dom.find(link, at -> at.nameIs("img")) != null
        ? Strings.nullToEmpty(page.meta.title()).contains(name)
        : link.parentNameIs("header") && "".equals(page.address.keyOfLink(link.attr("href")));
  }

  private static boolean isTrail(Element element, int kinds) {
    return ((kinds & Names.BREADCRUMB) != 0
            || (Tags.isBlock(element)
                && Ascii.toLowerCase(Tags.attribute(element, "aria-label"))
                    .startsWith("breadcrumb")))
        && Lengths.isShorterThan(element, 400);
  }

  private static boolean isMarked(Element element, int kinds) {
    if (!element.nameIs("a") && !element.nameIs("li") && !element.nameIs("span")) {
      return false;
    }
    String current = Tags.attribute(element, "aria-current");
    return (kinds & Names.ACTIVE) != 0
        || (!current.isEmpty() && !current.equals("false"))
        || Tags.attribute(element, "data-active").equals("true");
  }

  private void addEntry(Element element) {
    Element menu = menuAround(element);
    String label = MenuGroups.label(element);
    Element link = element.nameIs("li") ? Dom.find(element, at -> at.nameIs("a")) : element;
    String href = link == null ? "" : Tags.attribute(link, "href");
    boolean isInPage = href.length() > 1 && href.startsWith("#") && !Urls.isHashRoute(href);
    if (menu != null
        && !label.isEmpty()
        && !isInPage
        && !element.hasAttr("hreflang")
        && !SectionNames.isSwitch(label)) {
      boolean isMarked = isMarked(element, page.names.ofClass(element));
      boolean leadsHere =
          element.nameIs("a")
              && (page.address.isTargetOf(href)
                  || (isMarked
                      && href.length() < 2
                      && !href.equals("/")
                      && !element.hasAttr("role")));
      entries.add(new Entry(element, menu, label, leadsHere, isMarked));
    }
  }

  /** The outermost navigation around the entry, or null if it is a tab, a switch or plain text. */
  private @Nullable Element menuAround(Element entry) {
    Element menu = null;
    Element outermost = null;
    for (Element at = entry.parent(); at != null && !aroundContent.contains(at); at = at.parent()) {
      int kinds = page.names.of(at);
      boolean switches =
          (kinds & Names.SWITCHER) != 0 && (kinds & Names.LINKS) == 0 && !at.nameIs("li");
      if (Tags.attribute(at, "role").equals("tablist")
          || at.hasClass("nav-tabs")
          || at.nameIs("footer")
          || (kinds & Names.PAGER) != 0
          || (menu == null && switches)
          || page.matches(Generator.Part.EXCLUDE, at)) {
        return null;
      }
      if (at.nameIs("nav")
          || at.nameIs("aside")
          || at.nameIs("header")
          || (kinds & Names.LINKS) != 0
          || Tags.attribute(at, "role").equals("navigation")) {
        menu = at;
      }
      outermost = at;
    }
    return menu != null || Dom.holds(page.root(), entry) ? menu : outermost;
  }

  /** The label of the entry that leads to this page, or null. */
  @Nullable String ownLabel() {
    return entries.stream()
        .filter(Entry::leadsHere)
        .map(Entry::label)
        .filter(label -> !isSiteName(label))
        .findFirst()
        .orElse(null);
  }

  /** The label of a menu's link to the widest folder around this page, or null. */
  @Nullable String folderLabel() {
    return links.stream()
        .filter(
            link -> page.address.isBelow(Tags.attribute(link, "href")) && menuAround(link) != null)
        .map(link -> SectionNames.usable(MenuGroups.label(link)))
        .filter(label -> label != null && !isSiteName(label))
        .findFirst()
        .orElse(null);
  }

  boolean isSiteName(String name) {
    String letters = Words.letters(name);
    return !letters.isEmpty() && siteNames.contains(letters);
  }

  Set<String> siteNames() {
    return siteNames;
  }
}
