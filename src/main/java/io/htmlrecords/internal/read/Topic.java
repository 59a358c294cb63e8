package io.htmlrecords.internal.read;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import io.htmlrecords.internal.Words;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** What the words of a class or id say that a box of a news site, forum or shop holds. */
enum Topic {
  COMMENTS("comment comments disqus respond replies discussion commentlist"),
  TEASERS(
      "related recommended recommendations recommendation recirc recirculation popular trending teaser teasers outbrain taboola upsell crosssell similar recent latest morestories readmore readnext upnext relatedposts suggested"),
  PROMOTION(
      "newsletter subscribe subscription signup optin ad ads advert advertisement advertising adsense dfp sponsor sponsored promo cta paywall donate announcement"),
  OVERLAY(
      "cookie cookies consent gdpr onetrust modal popup overlay drawer lightbox dialog offcanvas minicart tooltip"),
  SHARING("share sharing social sharedaddy addthis follow"),
  BYLINE(
      "byline author authors bio meta metadata dateline date timestamp tags categories published disclaimer disclosure postmeta readingtime"),
  CAPTION("caption figcaption credit credits gallery slideshow"),
  FRAME(
      "sidebar footer breadcrumb breadcrumbs pagination toc rail nav navigation menu toolbar skip"),
  REVIEWS("review reviews rating stars ratings yotpo bv okendo jdgm"),
  FILTERS("filter filters facet facets sort refinement refinements swatch swatches"),
  POST("post comment message reply answer question entry postbit"),
  POST_BODY(
      "postcontent postbody posttext postmessage messagebody messagecontent messagetext commentbody commentcontent commenttext commentcopy replycontent entrytext bbwrapper cooked"),
  NOTE("note tip warning admonition callout footnote footnotes"),
  QUOTE("quote"),
  SIGNATURE("signature sig"),
  MEMBER(
      "signature sig userinfo postprofile profile user usercard avatar reactions actions controls badges votecell stats");

  private static final ImmutableSetMultimap<String, Topic> BY_WORD =
      Arrays.stream(values())
          .collect(
              ImmutableSetMultimap.flatteningToImmutableSetMultimap(
                  topic -> topic, topic -> Words.split(topic.words).stream()))
          .inverse();

  /**
   * How a class begins that tells of the page or of a state, as {@code has-sidebar} and {@code
   * tag-social} do.
   */
  private static final ImmutableSet<String> QUALIFIERS =
      Words.setOf("has no not with without is tag category topic format type");

  private static final Pattern HASH = Pattern.compile("\\d[a-f]{2}\\d|\\dad|ad\\d+[a-f]");

  private final String words;

  Topic(String words) {
    this.words = words;
  }

  /** The topics of a list of names. */
  static Set<Topic> of(String names) {
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    for (String name : Words.split(names)) {
      List<String> words =
          name.indexOf(':') >= 0 || name.indexOf('[') >= 0 || HASH.matcher(name).find()
              ? List.of()
              : Names.wordsOf(name);
      for (int i = 0; i < words.size() && !QUALIFIERS.contains(words.get(i)); i++) {
        topics.addAll(BY_WORD.get(words.get(i)));
        topics.addAll(i == 0 ? Set.of() : BY_WORD.get(words.get(i - 1) + words.get(i)));
      }
    }
    return topics;
  }
}
