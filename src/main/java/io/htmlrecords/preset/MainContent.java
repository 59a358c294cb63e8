package io.htmlrecords.preset;

import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the elements that hold a page's content. */
final class MainContent {
  private static final ImmutableSet<String> CONTENT_NAMES =
      Words.setOf(
          """
          content main main-content maincontent mainContent page-content pageContent doc-content
          docs-content markdown-body article-content post-content entry-content""");

  private MainContent() {}

  /** What the profile or the page's semantics name, else the body. Empty for a frameset. */
  static List<Element> declared(Document document, Profile profile) {
    for (CssQuery query : profile.main) {
      Element main = query.first(document);
      if (main != null) {
        return List.of(main);
      }
    }
    Element html = document.firstElementChild();
    Element body =
        html == null ? null : Dom.find(html, at -> at.nameIs("body") || at.nameIs("frameset"));
    if (body == null) {
      // A document that was built by hand, or parsed as XML.
      return html == null ? List.of() : List.of(html);
    }
    List<Element> mains = new ArrayList<>();
    Element at = body;
    while (at != null) {
      boolean hidden = !at.equals(body) && isNeverShown(at);
      boolean found = !hidden && isMain(at);
      if (found && at.hasText()) {
        mains.add(at);
      }
      at = found || hidden ? Dom.nextOutside(at, body) : Dom.next(at, body);
    }
    return mains.isEmpty() ? List.of(body) : mains;
  }

  private static boolean isNeverShown(Element element) {
    return Tags.isUnrendered(element) || (isMain(element) && element.hasAttr("hidden"));
  }

  private static boolean isMain(Element element) {
    return element.nameIs("main")
        || (element.attributesSize() > 0
            && (Tags.attribute(element, "role").equals("main")
                || element.attributes().hasKey("data-pagefind-body")));
  }

  /**
   * In a page without a main element, the title's ancestor that is the only article, or that is
   * named as content and holds nearly all the prose. Null if there is none.
   */
  static @Nullable Element around(
      Element title, Element body, Predicate<Element> hidden, Measures measures) {
    Element found = null;
    for (Element at = title.parent(); at != null && !at.equals(body); at = at.parent()) {
      if (at.nameIs("article")
          || CONTENT_NAMES.contains(at.id())
          || Words.holdsAny(at.className(), CONTENT_NAMES)) {
        found = at;
      }
    }
    if (found == null) {
      return null;
    }
    // Prose before the title is a banner. Prose after the candidate may be more content.
    int after = 0;
    Element at = Dom.nextOutside(found, body);
    while (at != null) {
      boolean skipped = hidden.test(at);
      boolean startsMore =
          at.nameIs("article") || (Tags.headingRank(at) > 0 && !found.nameIs("article"));
      if (!skipped && startsMore) {
        return null;
      }
      after += skipped || at.nameIs("a") ? 0 : at.ownText().length();
      at = skipped ? Dom.nextOutside(at, body) : Dom.next(at, body);
    }
    return found.nameIs("article") || after * 4 <= measures.of(found).prose() ? found : null;
  }
}
