package io.htmlrecords.internal.read.chrome;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.facts.Phrase;
import java.util.Map;
import java.util.stream.Stream;

/** Tests for what stands around an article's story, or around a thread's posts. */
final class Stories {
  private Stories() {}

  /** One of the outermost blocks that hold neither the story nor the title. */
  static boolean isBeside(Box box, Layout page) {
    Box story = requireNonNull(page.story).box();
    return story.prose() > 0 && !story.holds(box) && page.holdsContent(box.parent().block());
  }

  /** A summary, a list of ingredients or an appendix: written text in the story's own article. */
  static boolean belongsToIt(Box box, Layout page) {
    Box story = requireNonNull(page.story).box();
    Box article = story.parent().closest(at -> page.start == null || at.holds(page.start));
    if (page.isAboveTitle(box) || !box.isText()) {
      return box.isCited() && box.written() > box.furniture();
    }
    boolean isInArticle = article != null && article.holds(box) && !story.holds(page.start);
    boolean isAboutAuthor =
        box.is(Hint.BYLINE) && box.index() > story.index() && box.length() < 600;
    return box.isCited()
        || (isInArticle && !isAboutAuthor)
        || (box.headings() > 0 && !box.has(Story::isClutter));
  }

  static boolean isBesidePosts(Box box, Layout page) {
    return !page.posts.isEmpty() && !isInPost(box, page) && page.holdsContent(box.parent().block());
  }

  static boolean isInPost(Box box, Layout page) {
    Map.Entry<Integer, Box> post = page.posts.floorEntry(box.index());
    return page.posts.isEmpty() || (post != null && post.getValue().holds(box));
  }

  /**
   * Readers' comments or reviews: each has a name, a date or a control, and they follow the page's
   * own text.
   */
  static boolean holdsResponses(Box box, Layout page) {
    return box.isBlock()
        && !page.isAboveTitle(box)
        && (box.furniture() > 0
            || box.has(
                at ->
                    at != box
                        && (at.is("time")
                            || at.is("cite")
                            || at.is(Hint.BYLINE)
                            || at.is(Hint.MEMBER))));
  }

  static boolean isDateline(Box box, Layout page) {
    return box.length() < 100
        && !box.isBesideText()
        && box.closest(at -> at.is("tr") || at.is("dl") || at.is("li")) == null
        && Phrase.DATE.isIn(box.text())
        && !box.text().endsWith(".");
  }

  /**
   * What stands under an agency's picture, or under any in a news story, is seldom about the story.
   */
  static boolean isPressPhoto(Box box, Layout page) {
    return Stream.iterate(box, Box::parent)
            .limit(3)
            .anyMatch(at -> at.images() > 0 && at.length() < 2 * box.length() + 100)
        && (box.images() > 0 || !page.isMostOfText(box))
        && (Phrase.CREDIT.isIn(box.text())
            || page.evidence.facts().jsonLd().get().types().stream()
                .anyMatch(type -> type.endsWith("newsarticle")));
  }

  /** Cards in the story that each have sentences, as a list of the ten best has. */
  static boolean isTold(Box box, Layout page) {
    return page.kind == Kind.ARTICLE
        && page.isInFlow(box)
        && 2 * box.sentences() > box.length()
        && box.find(at -> at.is("time")) == null;
  }

  /** A story's references. */
  static boolean citesOtherSites(Box box, Layout page) {
    return page.isInFlow(box)
        && box.length() > 12 * box.links()
        && !box.has(
            at ->
                at.links() > 0
                    && at.is("a")
                    && (!at.attribute("href").startsWith("http")
                        || page.evidence.address().keyOfLink(at.attribute("href")) != null));
  }
}
