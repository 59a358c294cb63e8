package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What sort of page it is. When in doubt it is a manual, of which the least is left out. */
enum KindRule implements Rule {
  GENERATOR {
    @Override
    @Nullable Kind find(Evidence page) {
      return page.profile.makesManuals()
              || MANUALS.matcher(Strings.nullToEmpty(page.meta.first("generator"))).find()
              || !page.meta.docSearchFields().isEmpty()
          ? Kind.MANUAL
          : null;
    }
  },
  DECLARED_THREAD {
    @Override
    @Nullable Kind find(Evidence page) {
      boolean isForum =
          FORUM.matcher(Strings.nullToEmpty(page.meta.first("generator"))).lookingAt();
      return isForum || page.declared().hasAny(Declared.THREADS) ? Kind.THREAD : null;
    }
  },
  /**
   * Headings that link to themselves, or a long menu beside the content in which the page stands.
   */
  MANUAL_LAYOUT {
    @Override
    @Nullable Kind find(Evidence page) {
      boolean isPost =
          page.declared().hasAny(Declared.STORIES) && !page.address.path.contains("/doc");
      return !isPost && !page.declared().isProduct() && (hasPermalink(page) || isInSidebar(page))
          ? Kind.MANUAL
          : null;
    }
  },
  /** Posts of one shape, with no story before them. */
  POSTS {
    @Override
    @Nullable Kind find(Evidence page) {
      return !page.declared().hasAny(Declared.STORIES)
              && mayBeOnTheWeb(page)
              && Posts.areAllOf(page.boxes())
          ? Kind.THREAD
          : null;
    }
  },
  DECLARED_PRODUCT {
    @Override
    @Nullable Kind find(Evidence page) {
      return page.declared().isProduct() && !page.declared().hasAny(Declared.ARTICLES)
          ? Kind.PRODUCT
          : null;
    }
  },
  /** The text is in many linked cards, and not in one run of prose. */
  CARDS {
    @Override
    @Nullable Kind find(Evidence page) {
      return mayBeOnTheWeb(page)
              && !page.declared().hasAny(Declared.ARTICLES)
              && Cards.areMostOf(page.boxes())
          ? Kind.LISTING
          : null;
    }
  },
  DECLARED_ARTICLE {
    @Override
    @Nullable Kind find(Evidence page) {
      return page.declared().hasAny(Declared.ARTICLES)
              || (page.declared().isOpenGraph("article") && page.story().isOneRun())
          ? Kind.ARTICLE
          : null;
    }
  },
  /** One run of prose, on a page with a date or a byline. */
  DATED_STORY {
    @Override
    @Nullable Kind find(Evidence page) {
      return mayBeOnTheWeb(page)
              && page.story().isOneRun()
              && (page.declared().isDated() || page.story().isLong())
          ? Kind.ARTICLE
          : null;
    }
  },
  SOCIAL_TAGS {
    @Override
    @Nullable Kind find(Evidence page) {
      return page.declared().isForSharing() ? Kind.GENERAL : null;
    }
  },
  DEFAULT {
    @Override
    Kind find(Evidence page) {
      return Kind.MANUAL;
    }
  };

  private static final Pattern FORUM =
      Pattern.compile("(?i)discourse|vbulletin|phpbb|mybb|xenforo|flarum|nodebb");
  private static final Pattern MANUALS =
      Pattern.compile("(?i)doc|book|honkit|mintlify|quarto|retype|rspress|vuepress|zensical");
  private static final int OPENING_ELEMENTS = 600;
  private static final int SHORTEST_SIDEBAR = 8;

  abstract @Nullable Kind find(Evidence page);

  /** Spares plain pages the cost of the rules that read every block. */
  private static boolean mayBeOnTheWeb(Evidence page) {
    return page.declared().isForSharing() || page.declared().isDated();
  }

  private static boolean hasPermalink(Evidence page) {
    Element at = page.root();
    for (int seen = 0;
        at != null && seen < OPENING_ELEMENTS;
        seen++, at = Dom.next(at, page.root())) {
      String link = Tags.headingRank(at) > 1 && at.hasAttr("id") ? "#" + at.id() : "";
      if (!link.isEmpty()
          && Dom.find(at, part -> Tags.attribute(part, "href").equals(link)) != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInSidebar(Evidence page) {
    String title = Words.letters(page.content().title());
    return page.menus().entries.stream()
        .anyMatch(
            entry -> {
              Element menu = entry.menu();
              boolean isBeside =
                  menu.nameIs("aside")
                      || Ascii.toLowerCase(menu.className() + menu.id())
                          .matches("(?s).*(side|docs).*");
              boolean namesPage =
                  Words.letters(entry.label()).equals(title) && menu.closest("header") == null;
              return (namesPage || (isBeside && entry.leadsHere()))
                  && page.measures.of(menu).links >= SHORTEST_SIDEBAR;
            });
  }
}
