package io.htmlrecords.internal.read.chrome;

import static io.htmlrecords.internal.read.chrome.ChromeRule.byName;
import static io.htmlrecords.internal.read.chrome.ChromeRule.byShape;
import static io.htmlrecords.internal.read.chrome.ChromeRule.sure;
import static io.htmlrecords.internal.read.content.Kind.ARTICLE;
import static io.htmlrecords.internal.read.content.Kind.GENERAL;
import static io.htmlrecords.internal.read.content.Kind.LISTING;
import static io.htmlrecords.internal.read.content.Kind.PRODUCT;
import static io.htmlrecords.internal.read.content.Kind.THREAD;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.read.content.Cards;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.text.Visibility;

/** What surrounds and decorates content. The rules are asked from top to bottom. */
final class ChromeRules {
  /** The one rule that may take the title too. */
  static final ChromeRule NOINDEX =
      sure("noindex-attribute").attributes("data-noindex", "data-pagefind-ignore").always();

  static final ImmutableList<ChromeRule> ALL =
      ImmutableList.of(
          sure(Visibility.RULE)
              .attributes("style", "hidden", "aria-hidden")
              .when((box, page) -> Visibility.isFoldedAnswer(box.element()))
              .unless((box, page) -> true),
          sure("landmark")
              .tags("nav", "dialog", "search", "select", "footer")
              .when(Landmarks::isTagged)
              .unless(Landmarks::holdsText),
          sure("button")
              .tags("a", "button")
              .when(Controls::isButton)
              .unless(Controls::isNamedByText),
          byShape("source-link").tags("a").when(Controls::leadsToSource),
          sure("line-numbers")
              .hints(Hint.GUTTER)
              .when(Listings::holdsOnlyNumbers)
              .unless(Listings::isFarFromCode),
          byName("widget")
              .hints(Hint.WIDGET)
              .when(
                  (box, page) ->
                      box.is(Hint.FRAME) || box.length() < 300 || box.isMostlyLinks(0.5)),
          NOINDEX,
          sure("aria-role")
              .attributes("role")
              .when(Landmarks::hasRole)
              .unless(Landmarks::holdsText),
          sure("aria-hidden")
              .attributes("aria-hidden")
              .when(Landmarks::isAriaHidden)
              .unless(Landmarks::holdsText),
          byName("named-menu")
              .tags("aside")
              .attributes("role")
              .hints(Hint.MENU)
              .when(Navigation::isNamedMenu),
          byShape("table-of-contents").tags("ul", "ol").when(Navigation::isTableOfContents),
          byShape("jump-links").tags("div").when(Navigation::isJumpLinks),
          byShape("pager").blocks().when(Navigation::isPager).unless(Doubts::hasSentences),
          byShape("links-above-title")
              .blocks()
              .when(Navigation::isLinksAboveTitle)
              .unless(Doubts::isMostlySentences),
          byName("page-frame")
              .tags("aside", "header")
              .attributes("role")
              .hints(Hint.FRAME)
              .when(Landmarks::isFrame)
              .unless(Landmarks::opensAnEntry),
          byShape("above-title").blocks().when(Navigation::isTrailOrBanner),
          byShape("next-and-previous")
              .blocks()
              .when(Navigation::isNextAndPrevious)
              .unless(Doubts::hasSentences),
          byShape("feedback").blocks().when(Controls::asksForFeedback),
          byShape("colophon").blocks().when(Colophons::isOne),
          sure("hover-in-code")
              .tags("code", "div")
              .attributes("popover")
              .hints(Hint.POPUP, Hint.HOVER)
              .when(Listings::isHoverText),
          byName("popup").hints(Hint.POPUP).when((box, page) -> box.length() < 80),
          sure("source-mark").tags("a").when(Controls::marksSource),
          byShape("empty-results")
              .hints(Hint.POPUP)
              .when(
                  (box, page) ->
                      box.written() == 0 && box.has(at -> at.is("ul") && at.first() == null)),
          sure("tab-bar").attributes("role").when(Controls::isTabBar),
          sure("responsive-copy").hints(Hint.NARROW_ONLY).when(Copies::isForNarrowScreens),
          sure("twin-heading").tags("h1", "h2", "h3", "h4").when(Copies::isTwinHeading),
          sure("numbered-cell").tags("td").when(Listings::numbersItsNeighbour),
          // Manuals have whole sections about comments and sidebars, so the rest is for other
          // pages.
          sure("outside-story")
              .alone()
              .on(ARTICLE)
              .blocks()
              .when(Stories::isBeside)
              .unless(Stories::belongsToIt),
          sure("outside-posts").on(THREAD).blocks().when(Stories::isBesidePosts),
          sure("quoted-post").on(THREAD).hints(Hint.QUOTE).when(Stories::isInPost),
          sure("member-panel")
              .on(THREAD)
              .hints(Hint.MEMBER)
              .when((box, page) -> box.prose() == 0 || box.is(Hint.SIGNATURE))
              .unless(
                  (box, page) ->
                      Doubts.isWord(box) || (box.sentences() > 0 && !box.is(Hint.SIGNATURE))),
          byShape("comments")
              .on(ARTICLE, PRODUCT, GENERAL)
              .hints(Hint.COMMENTS)
              .when(Stories::holdsResponses),
          byName("teasers").on(ARTICLE, PRODUCT, THREAD, GENERAL).hints(Hint.TEASERS).always(),
          byShape("cards")
              .alone()
              .on(ARTICLE, PRODUCT)
              .blocks()
              .when(
                  (box, page) ->
                      Cards.fill(box)
                          && box.prose() < box.length() * 0.8
                          && !page.isMostOfText(box))
              .unless(Stories::isTold),
          byName("promotion").alone().exceptOnManuals().hints(Hint.PROMOTION).always(),
          byName("overlay").exceptOnManuals().hints(Hint.OVERLAY).always(),
          byName("share-bar")
              .exceptOnManuals()
              .hints(Hint.SHARING)
              .when((box, page) -> box.prose() < 200 && !box.is("blockquote")),
          byName("byline")
              .alone()
              .on(ARTICLE, GENERAL)
              .tags("time")
              .hints(Hint.BYLINE, Hint.COMMENTS)
              .always(),
          sure("dateline").alone().on(ARTICLE).hints(Hint.BYLINE).when(Stories::isDateline),
          sure("press-photo")
              .alone()
              .on(ARTICLE)
              .tags("figcaption")
              .hints(Hint.CAPTION)
              .when(Stories::isPressPhoto)
              .unless((box, page) -> box.code() > 0 || box.isBesideText()),
          byName("caption")
              .alone()
              .on(ARTICLE, PRODUCT, GENERAL)
              .tags("figcaption")
              .hints(Hint.CAPTION)
              .always(),
          byName("sidebar")
              .exceptOnManuals()
              .tags("aside")
              .hints(Hint.SIDEBAR)
              .when((box, page) -> !box.is(Hint.NOTE)),
          byShape("reviews")
              .on(PRODUCT, LISTING)
              .hints(Hint.REVIEWS)
              .when((box, page) -> box.sentences() == 0 || Stories.holdsResponses(box, page)),
          byName("filters").alone().on(PRODUCT, LISTING, GENERAL).hints(Hint.FILTERS).always(),
          byName("form").exceptOnManuals().blocks().when(Controls::isForm),
          sure("repeat").alone().exceptOnManuals().blocks().when(Copies::isRepeat),
          byShape("lone-link").alone().on(PRODUCT, GENERAL).blocks().when(Navigation::isLoneLink),
          byShape("links")
              .alone()
              .on(ARTICLE)
              .blocks()
              .when(Navigation::isBareLinks)
              .unless(Stories::citesOtherSites));

  private ChromeRules() {}
}
