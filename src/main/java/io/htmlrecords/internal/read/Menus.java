package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What the menus and breadcrumbs of a page say about its place in the site. */
final class Menus {
  private static final int LONGEST_NAME = 80;

  /** How far into the content a breadcrumb may stand. */
  private static final int BREADCRUMB_RANGE = 40;

  /** Themes mark a handful of entries. More than this is not a menu's state. */
  private static final int MOST_ACTIVE_ENTRIES = 16;

  private static final ImmutableSet<String> MEANINGLESS =
      Words.setOf("home menu navigation contents tableofcontents onthispage index mainmenu");

  private final Names names;
  private final String title;
  private final List<Element> activeEntries = new ArrayList<>();
  private @Nullable Element breadcrumb;

  Menus(Evidence page, List<Element> roots, String title) {
    this.names = page.names();
    this.title = Words.letters(title);
    scan(page.document(), roots);
  }

  private void scan(Document document, List<Element> roots) {
    Element main = roots.isEmpty() || roots.get(0).nameIs("body") ? null : roots.get(0);
    int leftInMain = -1;
    Element at = document;
    while (at != null && activeEntries.size() < MOST_ACTIVE_ENTRIES) {
      leftInMain = at.equals(main) ? BREADCRUMB_RANGE : leftInMain - 1;
      if (main != null && leftInMain == 0 && Dom.holds(main, at)) {
        at = Dom.nextOutside(main, document);
      } else if (at.attributesSize() > 0 && isBreadcrumb(at)) {
        breadcrumb = requireNonNullElse(breadcrumb, at);
        at = Dom.nextOutside(at, document);
      } else {
        if (at.attributesSize() > 0 && isActive(at)) {
          activeEntries.add(at);
        }
        at = Dom.next(at, document);
      }
    }
  }

  private boolean isBreadcrumb(Element element) {
    return Tags.isBlock(element)
        && !element.nameIs("body")
        && ((names.of(element) & Names.BREADCRUMB) != 0
            || Ascii.toLowerCase(Tags.attribute(element, "aria-label")).startsWith("breadcrumb"));
  }

  private boolean isActive(Element element) {
    if (!element.nameIs("a") && !element.nameIs("li") && !element.nameIs("span")) {
      return false;
    }
    String current = Tags.attribute(element, "aria-current");
    String href = Tags.attribute(element, "href");
    return ((!current.isEmpty() && !current.equals("false"))
            || (names.ofClass(element) & Names.ACTIVE) != 0)
        && !(href.startsWith("#") && href.length() > 1 && !Urls.isHashRoute(href))
        && !element.hasAttr("hreflang");
  }

  @Nullable String group() {
    for (Element entry : activeEntries) {
      Element menu = menuAround(entry);
      String group = menu == null ? null : groupOf(entry, menu);
      if (group != null) {
        return group;
      }
    }
    return null;
  }

  @Nullable String crumb() {
    return breadcrumb == null ? null : fromBreadcrumb(breadcrumb);
  }

  @Nullable String activeEntry() {
    return activeEntries.stream()
        .filter(entry -> menuAround(entry) != null)
        .map(entry -> usable(label(entry)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The outermost navigation around the entry, or null if it is a tab or a language switch. */
  private @Nullable Element menuAround(Element entry) {
    Element menu = null;
    for (Element at = entry.parent(); at != null && !at.nameIs("body"); at = at.parent()) {
      int kinds = names.of(at);
      boolean switches =
          (kinds & Names.SWITCHER) != 0 && (kinds & Names.LINKS) == 0 && !at.nameIs("li");
      if (Tags.attribute(at, "role").equals("tablist")
          || at.hasClass("nav-tabs")
          || (menu == null && switches)) {
        return null;
      }
      if (at.nameIs("nav")
          || at.nameIs("aside")
          || at.nameIs("header")
          || (kinds & Names.LINKS) != 0
          || Tags.attribute(at, "role").equals("navigation")) {
        menu = at;
      }
    }
    return menu;
  }

  /** The caption of the entry's list, else the label of the top-level item that holds it. */
  private static @Nullable String groupOf(Element entry, Element menu) {
    Element item = null;
    for (Element at = entry; at != null && !at.equals(menu); at = at.parent()) {
      item = at.nameIs("li") ? at : item;
    }
    if (item == null) {
      return null;
    }
    String caption = captionOf(item);
    if (caption != null) {
      return caption;
    }
    String label = label(item);
    Element previous = item.previousElementSibling();
    if (label.isEmpty() && previous != null) {
      // Some menus put a sub-list in an item of its own, after the item that names it.
      return usable(label(previous));
    }
    boolean hasSubmenu = Dom.find(item, Menus::isList) != null;
    return hasSubmenu ? usable(label) : null;
  }

  private static @Nullable String captionOf(Element item) {
    for (Element at = item.previousElementSibling(); at != null; at = at.previousElementSibling()) {
      if (at.hasClass("nav-header") || at.hasClass("part-title") || at.hasClass("header")) {
        return usable(label(at));
      }
    }
    Element list = item.parent();
    Element before = list == null ? null : list.previousElementSibling();
    boolean isCaption =
        before != null
            && (Tags.headingRank(before) > 0 || before.nameIs("p") || before.nameIs("summary"))
            && before.getElementsByTag("a").isEmpty();
    return isCaption ? usable(label(requireNonNull(before))) : null;
  }

  private @Nullable String fromBreadcrumb(Element trail) {
    List<Element> crumbs = trail.getElementsByTag("li");
    crumbs = crumbs.isEmpty() ? trail.getElementsByTag("a") : crumbs;
    List<String> labels = new ArrayList<>();
    for (Element crumb : Iterables.limit(crumbs, MOST_ACTIVE_ENTRIES)) {
      labels.add(Words.strip(label(crumb), " >»›/|"));
    }
    int end = Iterables.indexOf(labels, label -> Words.letters(label).equals(title));
    List<String> above = labels.subList(0, end < 0 ? labels.size() : end);
    // The first crumb is the site's home, unless it is all there is.
    boolean skipsHome = above.size() > 1;
    boolean isTrail = end >= 0 || !trail.getElementsByTag("a").isEmpty();
    return above.isEmpty() || !isTrail ? null : usable(above.get(skipsHome ? 1 : 0));
  }

  private static String label(Element item) {
    return new VisibleText()
        .read(item, at -> isList(at) || at.nameIs("nav") || Visibility.hides(at));
  }

  private static boolean isList(Element element) {
    return element.nameIs("ul") || element.nameIs("ol");
  }

  static @Nullable String usable(String name) {
    String letters = Words.letters(name);
    return letters.isEmpty() || name.length() > LONGEST_NAME || MEANINGLESS.contains(letters)
        ? null
        : name;
  }
}
