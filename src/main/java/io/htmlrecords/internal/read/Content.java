package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page's content, title and section, and what in the content is chrome. */
public final class Content implements Reading {
  public static final int LONGEST_HEADING = 300;

  private final Evidence page;
  private final List<Element> roots = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Frame frame;
  private @Nullable Element titleElement;
  private String title = "";
  private final String section;

  Content(Evidence page, String defaultSection) {
    this.page = page;
    Rule.Finding<List<Element>> main =
        requireNonNull(Rule.first(MainRule.values(), rule -> rule.find(page)));
    roots.addAll(main.value());
    frame = new Frame(page, roots.isEmpty() ? page.document() : roots.get(0));
    locateContent(page.titleLetters());
    String mainRule = roots.equals(main.value()) ? main.rule().label() : "around-title";
    roots.forEach(root -> verdicts.add(new Verdict(Verdict.MAIN, mainRule, root, null)));
    Headings headings = new Headings(roots, this::hides);
    Rule.Finding<Element> top = Rule.first(TitleRule.values(), rule -> rule.find(page, headings));
    if (top != null) {
      titleElement = top.value();
      title = Words.clip(new VisibleText().read(titleElement, this::hides), LONGEST_HEADING);
      verdicts.add(new Verdict(Verdict.TITLE, top.rule().label(), titleElement, title));
    }
    Supplier<Menus> menus = Suppliers.memoize(() -> new Menus(page, roots, title));
    Rule.Finding<String> found = Rule.first(SectionRule.values(), rule -> rule.find(page, menus));
    section = found == null ? defaultSection : found.value();
    verdicts.add(
        new Verdict(
            Verdict.SECTION, found == null ? "default" : found.rule().label(), null, section));
    if (top != null && top.rule() != TitleRule.FIRST_H1 && top.rule() != TitleRule.FIRST_HEADING) {
      roots.add(0, top.value());
    }
  }

  /** Finds where the content begins, and narrows an unmarked page to it. */
  private void locateContent(String pageTitle) {
    Predicate<Element> isLogo = at -> at.nameIs("h1") && linksAway(at, pageTitle);
    Element start = Headings.first(roots, 1, isLogo.or(this::hides));
    if (start == null) {
      // The title may sit in something that only looks like chrome, such as a plain header.
      Element h1 = Headings.first(roots, 1, isLogo.or(Visibility::hides).or(frame::isMarked));
      String text = h1 == null ? "" : Words.letters(VisibleText.of(h1));
      boolean namesTheSite = pageTitle.endsWith(text) && !pageTitle.startsWith(text);
      start = h1 != null && !namesTheSite ? h1 : Headings.first(roots, 6, isLogo.or(this::hides));
    }
    if (start == null) {
      return;
    }
    frame.protect(start);
    Element body = roots.get(0);
    if (body.nameIs("body") && page.profile().alternatives(Generator.Part.MAIN).isEmpty()) {
      Element narrower = MainRule.around(start, body, this::hides, page.measures());
      if (narrower != null) {
        roots.set(0, narrower);
      }
    }
  }

  /** Whether the heading is all one link, and not to this page: the site's name, linking home. */
  private boolean linksAway(Element heading, String pageTitle) {
    return page.measures().of(heading).isMostlyLinks(1)
        && !pageTitle.startsWith(Words.letters(VisibleText.of(heading)));
  }

  private boolean hides(Element element) {
    return dropRule(element) != null;
  }

  /** The name of the rule that leaves the element out, or null if it stays. */
  public @Nullable String dropRule(Element element) {
    return frame.dropRule(element);
  }

  /** Where the text is, in order. The title comes first if it stands outside the content. */
  public List<Element> roots() {
    return roots;
  }

  public PageMeta meta() {
    return page.meta();
  }

  public @Nullable Element titleElement() {
    return titleElement;
  }

  public String title() {
    return title;
  }

  public String section() {
    return section;
  }

  public List<Verdict> verdicts() {
    return verdicts;
  }

  public boolean isEntry(Element element) {
    return page.matches(Generator.Part.ENTRIES, element);
  }

  public boolean startsRow(Element element) {
    return page.matches(Generator.Part.ROW_START, element);
  }

  public boolean isNote(Element element) {
    return (page.names().ofClass(element) & Names.NOTE) != 0;
  }

  public boolean isNamedAsEntry(Element element) {
    return (page.names().ofClass(element) & Names.API_ENTRY) != 0;
  }

  /** Call this on the same thread when the page is done. */
  public void close() {
    page.profile().forget();
  }
}
