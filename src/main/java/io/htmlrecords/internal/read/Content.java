package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page's content, title and section, and what in the content is chrome. */
public final class Content implements Reading {
  public static final int LONGEST_HEADING = 300;

  private final Evidence page;
  private final List<Element> roots = new ArrayList<>();
  private final List<Verdict> verdicts = new ArrayList<>();
  private final Frame frame;
  private final Headings headings;
  private final Captions captions;
  private @Nullable Element titleElement;
  private String title = "";
  private Kind kind = Kind.MANUAL;
  private IdentityHashMap<Element, Drop> clutter = new IdentityHashMap<>(0);
  private String mainRule = "";
  private final List<Element> bodies;
  private String section = "";

  Content(Evidence page) {
    this.page = page;
    roots.addAll(page.main().value());
    frame = new Frame(page, page.root());
    headings = new Headings(page, frame);
    captions = new Captions(page.names);
    Opening opening = new Opening(page, frame);
    Rule.Finding<TitleRule.Title> top =
        Rule.first(TitleRule.values(), rule -> rule.find(page, opening));
    titleElement = top == null ? null : top.value().element();
    boolean isInside =
        titleElement != null
            && roots.stream().anyMatch(root -> Dom.holds(root, requireNonNull(titleElement)));
    Opening.Heading first = isInside ? null : opening.first();
    narrow(isInside ? titleElement : first == null ? null : first.element(), isInside);
    if (top != null) {
      String given = top.value().text();
      title =
          Words.clip(
              given != null
                  ? given
                  : new VisibleText().read(requireNonNull(titleElement), this::hides),
              LONGEST_HEADING);
      verdicts.add(new Verdict(Verdict.TITLE, top.rule().label(), titleElement, title));
    }
    if (!roots.isEmpty()) {
      frame.findTail(roots.get(roots.size() - 1));
    }
    bodies = List.copyOf(roots);
    if (titleElement != null && !isInside) {
      roots.add(0, titleElement);
    }
  }

  /** Says where the content begins, and narrows an unmarked page to it. */
  private void narrow(@Nullable Element start, boolean isTitle) {
    mainRule = page.main().rule().label();
    if (start != null) {
      frame.protect(start, isTitle);
      Element narrower =
          page.main().rule() == MainRule.BODY && frame.unmarked
              ? MainRule.around(start, frame.root, this::hides, page.measures)
              : null;
      if (narrower != null) {
        roots.set(0, narrower);
        mainRule = "around-title";
      }
    }
  }

  Content withKind() {
    if (!bodies.isEmpty()) {
      Rule.Finding<Kind> found =
          requireNonNull(Rule.first(KindRule.values(), rule -> rule.find(page)));
      kind = found.value();
      clutter = kind == Kind.MANUAL ? clutter : Clutter.of(page, kind);
      String rule =
          mainRule + "; " + Ascii.toLowerCase(kind.name()) + " by " + found.rule().label();
      verdicts.addAll(
          0, Lists.transform(bodies, body -> new Verdict(Verdict.MAIN, rule, body, null)));
    }
    return this;
  }

  Content withSection(String otherwise) {
    Rule.Finding<String> found = Rule.first(SectionRule.values(), rule -> rule.find(page, title));
    section = found == null ? otherwise : found.value();
    verdicts.add(
        new Verdict(
            Verdict.SECTION, found == null ? "default" : found.rule().label(), null, section));
    frame.placeNames.addAll(List.of(Words.letters(title), Words.letters(section)));
    return this;
  }

  /** How much text there is beside the title. This reads all of it. */
  int textLength() {
    return text().length();
  }

  /** Whether there is not even a short sentence beside the title. */
  boolean saysNothing() {
    String text = text();
    return text.length() < 20 && !text.matches(".*[^.][.。]");
  }

  private String text() {
    return bodies.stream()
        .map(root -> new VisibleText().read(root, at -> at.equals(titleElement) || hides(at)))
        .collect(Collectors.joining());
  }

  /** Whether there is no code, and at most one heading beside the title. */
  boolean isPlain() {
    int count = 0;
    for (Element root : roots) {
      for (Element at = root;
          at != null;
          at = !at.equals(root) && hides(at) ? Dom.nextOutside(at, root) : Dom.next(at, root)) {
        count +=
            at.nameIs("pre") || at.nameIs("table")
                ? 2
                : Tags.headingRank(at) > 0 && !at.equals(titleElement) ? 1 : 0;
      }
    }
    return count <= 1;
  }

  public boolean hides(Element element) {
    return drop(element) != null;
  }

  public Kind kind() {
    return kind;
  }

  /** The roots, less a title that stands outside them. */
  public List<Element> bodies() {
    return bodies;
  }

  /** The rule that leaves the element out, or null if it stays. */
  public @Nullable Drop drop(Element element) {
    Drop drop = frame.dropRule(element);
    return drop != null || clutter.isEmpty() ? drop : clutter.get(element);
  }

  /** Where the text is, in order. The title comes first if it stands outside the content. */
  public List<Element> roots() {
    return roots;
  }

  public PageMeta meta() {
    return page.meta;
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

  public Headings headings() {
    return headings;
  }

  public Captions captions() {
    return captions;
  }

  public boolean startsRow(Element element) {
    return page.matches(Generator.Part.ROW_START, element);
  }

  public boolean isNamedAsEntry(Element element) {
    return (page.names.ofClass(element) & Names.API_ENTRY) != 0;
  }

  /** Call this on the same thread when the page is done. */
  public void close() {
    page.profile.forget();
  }
}
