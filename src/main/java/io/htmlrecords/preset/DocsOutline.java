package io.htmlrecords.preset;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.PageMeta;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import io.htmlrecords.internal.text.Words;
import io.htmlrecords.internal.walk.HeadingAnchors;
import io.htmlrecords.internal.walk.Outline;
import io.htmlrecords.internal.walk.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A documentation page's outline: every block of its main content, and none of its chrome. */
final class DocsOutline implements Outline {
  private static final int LONGEST_HEADING = 300;

  /** A row with more blocks than this lays out a page; it is not one fact. */
  private static final int MOST_BLOCKS_IN_A_ROW = 24;

  private final Document document;
  private final Profile profile;
  private final boolean selectsContent;
  private final Names names = new Names();
  private final Measures measures;
  private final List<Element> roots = new ArrayList<>();
  private final Set<Element> rootSet = Sets.newIdentityHashSet();
  private final Chrome chrome;
  private final @Nullable TopHeading top;
  private final @Nullable String title;
  private final String section;

  /** The grid whose cells are being joined into rows. */
  private @Nullable Element grid;

  DocsOutline(
      Document document, String url, PageMeta meta, Profile profile, DocsStrategy settings) {
    this.document = document;
    this.profile = profile;
    this.selectsContent = settings.selectsContent();
    this.measures = new Measures(url);
    roots.addAll(MainContent.declared(document, profile));
    chrome = new Chrome(names, measures, roots.isEmpty() ? document : roots.get(0));
    locateContent(Words.letters(Strings.nullToEmpty(meta.title())));
    rootSet.addAll(roots);
    top = TopHeading.find(document, roots, meta, this::hides);
    title =
        top == null
            ? null
            : Words.clip(new VisibleText().read(top.element(), this::hides), LONGEST_HEADING);
    section =
        requireNonNullElse(
            SiteSection.find(document, roots, profile, names, Strings.nullToEmpty(title)),
            settings.defaultSection());
    if (top != null && top.outside()) {
      roots.add(0, top.element());
      rootSet.add(top.element());
    }
  }

  /** Finds where the content begins, and narrows an unmarked page to it. */
  private void locateContent(String pageTitle) {
    Predicate<Element> isLogo = at -> at.nameIs("h1") && linksAway(at, pageTitle);
    Element start = TopHeading.first(roots, 1, isLogo.or(this::hides));
    if (start == null) {
      // The title may sit in something that only looks like chrome, such as a plain header.
      Element h1 = TopHeading.first(roots, 1, isLogo.or(Visibility::hides).or(chrome::isMarked));
      String text = h1 == null ? "" : Words.letters(VisibleText.of(h1));
      boolean namesTheSite = pageTitle.endsWith(text) && !pageTitle.startsWith(text);
      start = h1 != null && !namesTheSite ? h1 : TopHeading.first(roots, 6, isLogo.or(this::hides));
    }
    if (start == null) {
      return;
    }
    chrome.protect(start);
    Element body = roots.get(0);
    if (body.nameIs("body") && profile.main.isEmpty()) {
      Element narrower = MainContent.around(start, body, this::hides, measures);
      if (narrower != null) {
        roots.set(0, narrower);
      }
    }
  }

  /** Whether the heading is all one link, and not to this page: the site's name, linking home. */
  private boolean linksAway(Element heading, String pageTitle) {
    return measures.of(heading).isMostlyLinks(1)
        && !pageTitle.startsWith(Words.letters(VisibleText.of(heading)));
  }

  @Override
  public List<Element> roots(Document document) {
    return roots;
  }

  @Override
  public boolean hides(Element element) {
    return Visibility.hides(element) || matches(profile.exclude, element) || chrome.is(element);
  }

  @Override
  public Role roleOf(Element element, Role selected, boolean inText) {
    boolean isRoot = !inText && rootSet.contains(element);
    if (top != null && element.equals(top.element())) {
      return Role.LVL1;
    }
    if (!isRoot && hides(element)) {
      return Role.SKIP;
    }
    int rank = Tags.headingRank(element);
    if (rank > 0 && !titlesANote(element)) {
      return Role.heading(rank);
    }
    if (matches(profile.entries, element)) {
      return Role.ENTRY;
    }
    if (selectsContent) {
      return selected;
    }
    if (!isRoot && !Tags.isBlock(element)) {
      return element.nameIs("svg") && element.childNodeSize() > 8 ? Role.WHOLE : Role.NONE;
    }
    if (matches(profile.rowStart, element)) {
      grid = element.parent();
      return Role.BREAK;
    }
    if (grid != null && Dom.holds(grid, element)) {
      return Role.NONE;
    }
    grid = null;
    return Tags.isPreformatted(element) || (element.nameIs("tr") && isOneFact(element))
        ? Role.WHOLE
        : Role.BLOCK;
  }

  /** "Note" above a note is a label: the text after the note is not about it. */
  private boolean titlesANote(Element heading) {
    Element parent = heading.parent();
    return parent != null
        && (names.ofClass(parent) & Names.NOTE) != 0
        && heading.previousElementSibling() == null
        && heading.id().isEmpty()
        && parent.id().isEmpty();
  }

  private static boolean isOneFact(Element row) {
    int blocks = 0;
    for (Element at = row.firstElementChild(); at != null; at = Dom.next(at, row)) {
      blocks += Tags.isBlock(at) && !row.equals(at.parent()) ? 1 : 0;
      if (blocks > MOST_BLOCKS_IN_A_ROW || Tags.headingRank(at) > 0 || at.nameIs("tr")) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean isLinkTarget(Element element) {
    return switch (element.normalName()) {
      case "dt", "tr", "li" -> true;
      case "p" -> HeadingAnchors.before(element) != null;
      case "details" -> !element.id().isEmpty();
      default ->
          (names.ofClass(element) & Names.API_ENTRY) != 0
              && !element.id().isEmpty()
              && !rootSet.contains(element);
    };
  }

  @Override
  public @Nullable String fallback(int level) {
    return level == 0 ? section : level == 1 ? Strings.emptyToNull(title) : null;
  }

  @Override
  public boolean keepsHeadingOfMergedSection() {
    return false;
  }

  @Override
  public int longestHeading() {
    return LONGEST_HEADING;
  }

  private boolean matches(@Nullable CssQuery query, Element element) {
    return query != null && query.matches(document, element);
  }

  @Override
  public void close() {
    Stream.of(profile.exclude, profile.entries, profile.rowStart)
        .filter(Objects::nonNull)
        .forEach(CssQuery::forget);
  }
}
