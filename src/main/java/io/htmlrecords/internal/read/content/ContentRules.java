package io.htmlrecords.internal.read.content;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Rule;
import io.htmlrecords.internal.read.rule.Sources;
import io.htmlrecords.internal.selector.CssQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which boxes hold a page's content. */
public final class ContentRules {
  private static final ImmutableList<Rule<Sources, List<Box>>> RULES =
      ImmutableList.of(
          new Rule<>(
              "pagefind-body",
              page ->
                  page.facts().marked().isEmpty()
                      ? null
                      : outermost(page.facts().top(), box -> box.has("data-pagefind-body"))),
          new Rule<>("profile", ContentRules::byProfile),
          new Rule<>("main-element", page -> outermost(page.facts().body(), ContentRules::isMain)),
          new Rule<>("body", page -> List.of(page.facts().body())));

  private ContentRules() {}

  public static Rule.Answer<List<Box>> roots(Sources page) {
    return requireNonNull(Rule.first(RULES, page));
  }

  private static @Nullable List<Box> byProfile(Sources page) {
    for (CssQuery query : page.profile().alternatives(Generator.Part.MAIN)) {
      List<Box> found =
          outermost(
              page.facts().body(), box -> query.matches(page.facts().document(), box.element()));
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean isMain(Box box) {
    return (box.is("main") || (box.hasMoreThanClass() && box.attribute("role").equals("main")))
        && !box.has("hidden");
  }

  /** The outermost boxes with text that pass the test, or null if there is none. */
  private static @Nullable List<Box> outermost(Box body, Predicate<Box> test) {
    List<Box> found = new ArrayList<>();
    List<Box> boxes = body.all();
    for (int i = 0; i < boxes.size(); ) {
      Box box = boxes.get(i);
      boolean isFound = test.test(box);
      if (isFound && box.element().hasText()) {
        found.add(box);
      }
      i = isFound || box.is("pre") ? box.end() - body.index() : i + 1;
    }
    return found.isEmpty() ? null : found;
  }

  /**
   * In a page that does not mark its content: the article or the box named as content around the
   * title, and the written text after it. Null if there is no such box, or if much follows it.
   */
  public static @Nullable List<Box> around(Box title, Box body, Predicate<Box> isChrome) {
    Box found = null;
    for (Box at = title.parent(); at != body && body.holds(at); at = at.parent()) {
      found = at.is("article") || at.is(Hint.CONTENT) ? at : found;
    }
    if (found == null) {
      return null;
    }
    List<Box> roots = new ArrayList<>(List.of(found));
    int after = 0;
    // Prose before the title is a banner. Prose after the candidate may be more content.
    for (Box at : body.without(isChrome)) {
      if (at.index() >= found.end()) {
        if (at.is("article") || (at.rank() > 0 && !found.is("article"))) {
          return null;
        }
        after += at.ownLength() - at.ownLinkLength();
        if (at.isBlock() && at.isText() && !roots.get(roots.size() - 1).holds(at)) {
          roots.add(at);
        }
      }
    }
    return found.is("article") || after * 4 <= found.plain() ? roots : null;
  }
}
