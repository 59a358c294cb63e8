package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Which elements hold a page's content. */
enum MainRule implements Rule {
  PROFILE {
    @Override
    @Nullable List<Element> find(Evidence page) {
      Element main = page.first(Generator.Part.MAIN, Element::hasText);
      return main == null ? null : List.of(main);
    }
  },

  /** {@code main}, its ARIA role, or Pagefind's attribute. */
  MAIN_ELEMENT {
    @Override
    @Nullable List<Element> find(Evidence page) {
      Element body = body(page.document);
      if (body == null) {
        return null;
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
      return mains.isEmpty() ? null : mains;
    }
  },

  BODY {
    @Override
    List<Element> find(Evidence page) {
      Element body = body(page.document);
      // A document that was built by hand, or parsed as XML, may have none.
      return Stream.ofNullable(body != null ? body : page.document.firstElementChild()).toList();
    }
  };

  private static final NameSet CONTENT_NAMES =
      new NameSet(
          """
          content main main-content maincontent mainContent page-content pageContent doc-content
          docs-content markdown-body article-content post-content entry-content""");

  abstract @Nullable List<Element> find(Evidence page);

  static @Nullable Element body(Document document) {
    Element html = document.firstElementChild();
    return html == null ? null : Dom.find(html, at -> at.nameIs("body") || at.nameIs("frameset"));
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
          || CONTENT_NAMES.anyIn(at.className())) {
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
