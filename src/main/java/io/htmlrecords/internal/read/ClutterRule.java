package io.htmlrecords.internal.read;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.text.Tags;

/** What surrounds the content of pages that are no manuals. A manual's page meets none of these. */
enum ClutterRule implements Rule, Drop {
  OUTSIDE_STORY(Kind.ARTICLE) {
    @Override
    boolean drops(Box box, Clutter page) {
      return page.isBesideStory(box);
    }
  },
  OUTSIDE_POSTS(Kind.THREAD) {
    @Override
    boolean drops(Box box, Clutter page) {
      return page.isBesidePosts(box);
    }
  },
  QUOTED_POST(Kind.THREAD) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.QUOTE);
    }
  },
  MEMBER_PANEL(Kind.THREAD) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.MEMBER) && (box.prose == 0 || box.is(Topic.SIGNATURE));
    }
  },
  COMMENTS(Kind.ARTICLE, Kind.PRODUCT, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.COMMENTS);
    }
  },
  TEASERS(Kind.ARTICLE, Kind.PRODUCT, Kind.THREAD, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.TEASERS);
    }
  },
  CARDS(Kind.ARTICLE, Kind.PRODUCT) {
    @Override
    boolean drops(Box box, Clutter page) {
      return Cards.fill(box) && box.prose < box.text * 0.8;
    }
  },
  PROMOTION {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.PROMOTION);
    }
  },
  OVERLAY {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.OVERLAY);
    }
  },
  SHARE_BAR {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.SHARING) && box.prose < 200 && !box.element.nameIs("blockquote");
    }
  },
  BYLINE(Kind.ARTICLE, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.BYLINE);
    }
  },
  CAPTION(Kind.ARTICLE, Kind.PRODUCT, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.CAPTION) || box.element.nameIs("figcaption");
    }
  },
  SIDEBAR {
    @Override
    boolean drops(Box box, Clutter page) {
      return (box.is(Topic.FRAME) || box.element.nameIs("aside")) && !box.is(Topic.NOTE);
    }
  },
  REVIEWS(Kind.PRODUCT, Kind.LISTING) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.REVIEWS);
    }
  },
  FILTERS(Kind.PRODUCT, Kind.LISTING, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.is(Topic.FILTERS);
    }
  },
  FORM {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.fields > 0 && (box.element.nameIs("form") || box.text < 300);
    }
  },
  /**
   * A slide's clone, a copy for another screen, a quoted post, or the same button on every card.
   */
  REPEAT {
    @Override
    boolean drops(Box box, Clutter page) {
      return page.isRepeat(box);
    }
  },

  /** "Learn more" and the like. */
  LONE_LINK(Kind.PRODUCT, Kind.GENERAL) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.isMostlyLinks(1)
          && box.text < 20 * box.links
          && box.headings == 0
          && !box.element.nameIs("li");
    }
  },
  /** Links with no sentence around them. */
  LINKS(Kind.ARTICLE) {
    @Override
    boolean drops(Box box, Clutter page) {
      return box.isMostlyLinks(0.75)
          && box.prose == 0
          && Tags.headingRank(box.element) == 0
          && !box.element.nameIs("li")
          && !box.element.nameIs("td");
    }
  };

  private final ImmutableSet<Kind> kinds;

  /** With no kinds, it is for all. */
  ClutterRule(Kind... kinds) {
    this.kinds = ImmutableSet.copyOf(kinds);
  }

  boolean isFor(Kind kind) {
    return kinds.isEmpty() || kinds.contains(kind);
  }

  boolean mayDropMost() {
    return this == OUTSIDE_STORY
        || this == OUTSIDE_POSTS
        || this == REPEAT
        || this == COMMENTS
        || this == REVIEWS;
  }

  abstract boolean drops(Box box, Clutter page);

  @Override
  public String label() {
    return Rule.super.label();
  }

  @Override
  public boolean isCounted() {
    return true;
  }
}
