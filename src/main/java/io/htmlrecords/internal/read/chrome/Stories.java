package io.htmlrecords.internal.read.chrome;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import java.util.Map;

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
    return box.isCited() || isInArticle || (box.headings() > 0 && !box.has(Story::isClutter));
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
}
