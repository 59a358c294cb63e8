package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Words;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What gives a page its lvl1. */
enum TitleRule implements Rule {
  PROFILE {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Element element = page.first(Generator.Part.TITLE, Element::hasText);
      return element == null ? null : new Title(element, null);
    }
  },

  /** An h1 that agrees with the tab, the social title or the menu. */
  MATCHING_H1 {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Opening.Heading own =
          opening.find(at -> at.rank() == 1 && !at.isFramed() && opening.echoesName(at));
      return of(own != null ? own : opening.find(at -> at.rank() == 1 && opening.echoesName(at)));
    }
  },

  /**
   * A lesser heading that opens the content and agrees with them, unless it is just the first of
   * several.
   */
  MATCHING_HEADING {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Opening.Heading first = opening.first();
      String name = Words.letters(page.tabTitle().pageName());
      if (first != null
          && opening.echoesName(first)
          && (first.letters().equals(name) || !opening.hasPeer(first))) {
        return of(first);
      }
      boolean hasH1 = first != null && first.rank() == 1;
      return hasH1
          ? null
          : of(
              opening.find(
                  at ->
                      at.isFramed()
                          && at.rank() <= 2
                          && at.letters().equals(name)
                          && !opening.isSiteName(at)));
    }
  },

  /** Where every chapter is an h1, none of them names the page, unless nothing else does. */
  FIRST_H1 {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Opening.Heading h1 =
          opening.find(at -> at.rank() == 1 && !at.isFramed() && !opening.isSiteName(at));
      if (h1 == null) {
        return null;
      }
      String name = Words.letters(page.tabTitle().pageName());
      String slug = Words.letters(page.address.slug);
      boolean isRelated =
          name.contains(h1.letters())
              || h1.letters().contains(name)
              || page.tabTitle().hasPart(h1.letters())
              || (slug.length() > 3 && h1.letters().contains(slug));
      return isRelated || !hasOwnName(page) || !opening.hasPeer(h1) ? of(h1) : null;
    }
  },

  /** A theme may put the page's h1 in a banner, but just as well the site's name. */
  H1_ABOVE_CONTENT {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Opening.Heading h1 =
          opening.find(
              at ->
                  at.rank() == 1
                      && !opening.isSiteName(at)
                      && !page.menus().isSiteName(at.letters()));
      return h1 != null
              && h1.isFramed()
              && !hasOwnName(page)
              && (opening.first() == null || page.meta.title() == null)
          ? of(h1)
          : null;
    }
  },

  /** A first heading that outranks all others, where the tab says the same or nothing. */
  ONLY_HEADING {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      Opening.Heading first = opening.first();
      String name = Words.letters(page.tabTitle().pageName());
      return first != null
              && (!hasOwnName(page)
                  || first.letters().contains(name)
                  || name.contains(first.letters()))
              && !opening.hasPeer(first)
          ? of(first)
          : null;
    }
  },

  /** Where the tab names only the site. */
  MENU_ENTRY {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      String label = hasOwnName(page) ? null : SectionNames.usable(page.menus().ownLabel());
      return label == null ? null : new Title(page.meta.titleElement(), label);
    }
  },

  TAB_TITLE {
    @Override
    @Nullable Title find(Evidence page, Opening opening) {
      String name = page.tabTitle().pageName();
      return name.isEmpty()
          ? of(opening.find(at -> at.rank() == 1))
          : new Title(page.meta.titleElement(), name);
    }
  };

  /**
   * A page's title.
   *
   * @param text null if it is the element's
   */
  record Title(@Nullable Element element, @Nullable String text) {}

  abstract @Nullable Title find(Evidence page, Opening opening);

  private static @Nullable Title of(Opening.@Nullable Heading heading) {
    return heading == null ? null : new Title(heading.element(), null);
  }

  private static boolean hasOwnName(Evidence page) {
    String name = page.tabTitle().pageName();
    return !name.isEmpty() && !page.tabTitle().isSite(name);
  }
}
