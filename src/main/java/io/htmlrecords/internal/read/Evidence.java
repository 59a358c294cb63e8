package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.internal.selector.CssQuery;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** What the rules may ask about one page. Each part is worked out when it is first needed. */
final class Evidence {
  final Document document;
  final PageMeta meta;
  final Generator profile;
  final Address address;
  final Names names = new Names();
  final Measures measures;

  private Rule.@Nullable Finding<List<Element>> main;
  private @Nullable Content content;
  private @Nullable Menus menus;
  private @Nullable JsonLd jsonLd;
  private @Nullable Declared declared;
  private @Nullable List<Box> boxes;
  private @Nullable Story story;
  private @Nullable TabTitle tabTitle;

  Evidence(Document document, String url, List<Generator> profiles) {
    this.document = document;
    this.meta = PageMeta.of(document);
    this.profile = Profiles.detect(profiles, document, meta);
    this.address = new Address(url, meta);
    this.measures = new Measures(url);
  }

  Rule.Finding<List<Element>> main() {
    if (main == null) {
      main = requireNonNull(Rule.first(MainRule.values(), rule -> rule.find(this)));
    }
    return main;
  }

  /** The first element that holds content. */
  Element root() {
    return main().value().isEmpty() ? document : main().value().get(0);
  }

  Content content() {
    if (content == null) {
      content = new Content(this);
    }
    return content;
  }

  JsonLd jsonLd() {
    if (jsonLd == null) {
      jsonLd = new JsonLd(document, warning -> {});
    }
    return jsonLd;
  }

  Declared declared() {
    if (declared == null) {
      declared = new Declared(this);
    }
    return declared;
  }

  /** The content's blocks, less what the {@link DropRule}s leave out. */
  List<Box> boxes() {
    if (boxes == null) {
      boxes = Box.all(content().bodies(), content()::hides, measures);
    }
    return boxes;
  }

  Story story() {
    if (story == null) {
      story = new Story(boxes(), content().titleElement());
    }
    return story;
  }

  Menus menus() {
    if (menus == null) {
      menus = new Menus(this);
    }
    return menus;
  }

  TabTitle tabTitle() {
    if (tabTitle == null) {
      tabTitle = new TabTitle(this);
    }
    return tabTitle;
  }

  boolean matches(Generator.Part part, Element element) {
    CssQuery query = profile.union(part);
    return query != null && query.matches(document, element);
  }

  /** Whether the element's own tag and class allow a match. */
  boolean mayMatch(Generator.Part part, Element element) {
    CssQuery query = profile.union(part);
    return query != null && query.mayMatch(element);
  }

  /** The first match of the first of the profile's selectors whose match passes the test. */
  @Nullable Element first(Generator.Part part, Predicate<Element> test) {
    for (CssQuery query : profile.alternatives(part)) {
      Element found = query.first(document);
      if (found != null && test.test(found)) {
        return found;
      }
    }
    return null;
  }
}
