package io.htmlrecords.internal.read;

import io.htmlrecords.internal.text.Visibility;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Which element gives a page its lvl1. */
enum TitleRule implements Rule {
  /** Where every chapter is an h1, none of them names the page. */
  TITLE_OVER_CHAPTERS {
    @Override
    @Nullable Element find(Evidence page, Headings content) {
      Element h1 = Headings.first(content.roots(), 1, content.hidden());
      boolean isChapter =
          h1 != null
              && !Headings.isRelated(Headings.letters(h1), page.titleLetters())
              && Headings.hasPeer(h1, content.roots(), content.hidden());
      return isChapter ? TITLE_ELEMENT.find(page, content) : null;
    }
  },

  FIRST_H1 {
    @Override
    @Nullable Element find(Evidence page, Headings content) {
      return Headings.first(content.roots(), 1, content.hidden());
    }
  },

  /** A lesser heading that repeats the title. */
  FIRST_HEADING {
    @Override
    @Nullable Element find(Evidence page, Headings content) {
      Element first = Headings.first(content.roots(), 6, content.hidden());
      if (first == null) {
        return null;
      }
      String text = Headings.letters(first);
      String title = page.titleLetters();
      return title.equals(text)
              || (Headings.isRelated(text, title)
                  && !Headings.hasPeer(first, content.roots(), content.hidden()))
          ? first
          : null;
    }
  },

  /** A theme may put the page's h1 above the content, but just as well the site's name. */
  H1_ABOVE_CONTENT {
    @Override
    @Nullable Element find(Evidence page, Headings content) {
      Element above =
          Headings.first(
              List.of(page.document()),
              1,
              at -> at.nameIs("nav") || content.roots().contains(at) || Visibility.hides(at));
      String title = page.titleLetters();
      return above != null && (title.isEmpty() || title.startsWith(Headings.letters(above)))
          ? above
          : null;
    }
  },

  TITLE_ELEMENT {
    @Override
    @Nullable Element find(Evidence page, Headings content) {
      return page.meta().title() == null ? null : page.meta().titleElement();
    }
  };

  abstract @Nullable Element find(Evidence page, Headings content);
}
