package io.htmlrecords.internal.read;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.Visibility;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;
import org.jspecify.annotations.Nullable;

/** Where a page's content lies, as far as the {@link DropRule}s need to know. */
final class Frame {
  private static final ImmutableList<DropRule> RULES = ImmutableList.copyOf(DropRule.values());
  private static final ImmutableList<String> LABELS =
      RULES.stream().map(Rule::label).collect(toImmutableList());
  private static final NameSet SECTIONS =
      new NameSet("article section li dd chapter appendix preface sect1 sect2 sect3");
  private static final CharMatcher DIGITS =
      CharMatcher.inRange('0', '9').or(CharMatcher.whitespace());

  final Evidence page;
  final Element root;

  /** Whether the page did not say where its content is, so that its frame must be guessed. */
  final boolean unmarked;

  /** The top heading and its ancestors, which no guess may remove. */
  final Set<Element> aroundTitle = Sets.newIdentityHashSet();

  final Set<Element> beforeTitle = Sets.newIdentityHashSet();
  private final Set<Element> holdWords = Sets.newIdentityHashSet();

  Frame(Evidence page, Element root) {
    this.page = page;
    this.root = root;
    this.unmarked = root.nameIs("body");
  }

  /** Says where the content begins. */
  void protect(Element title) {
    for (Element at = title; at != null && !at.equals(root); at = at.parent()) {
      aroundTitle.add(at);
      for (Element earlier = at.previousElementSibling();
          unmarked && earlier != null;
          earlier = earlier.previousElementSibling()) {
        beforeTitle.add(earlier);
      }
    }
  }

  /** The name of the first rule that drops the element, or null. */
  @Nullable String dropRule(Element element) {
    if (Visibility.hides(element)) {
      return Visibility.RULE;
    }
    if (page.matches(Generator.Part.EXCLUDE, element)) {
      return "profile";
    }
    boolean block = Tags.isBlock(element);
    return firstRule(
        element, block ? page.names().of(element) : page.names().ofClass(element), block);
  }

  /** Whether the page's markup says that this is not content. */
  boolean isMarked(Element element) {
    return firstRule(element, page.names().ofClass(element), false) != null;
  }

  private @Nullable String firstRule(Element element, int kinds, boolean mayGuess) {
    int cues = DropRule.cuesOf(element, kinds);
    if (mayGuess && (unmarked || (cues & DropRule.Cue.LINKS) != 0) && !isProtected(element)) {
      cues |= DropRule.Cue.GUESS;
    }
    for (int i = 0; cues != 0 && i < RULES.size() && !element.equals(root); i++) {
      if ((RULES.get(i).cue & cues) != 0 && RULES.get(i).drops(element, kinds, this)) {
        return LABELS.get(i);
      }
    }
    return null;
  }

  private boolean isProtected(Element element) {
    return (Tags.headingRank(element) > 0 && !beforeTitle.contains(element))
        || element.nameIs("pre")
        || aroundTitle.contains(element);
  }

  Measures.Measure measure(Element element) {
    return page.measures().of(element);
  }

  boolean isInTitlesHeader(Element element) {
    Element parent = element.parent();
    return parent != null && parent.nameIs("header") && aroundTitle.contains(parent);
  }

  static boolean isInSection(Element element) {
    Element at = element.parent();
    for (int depth = 0; at != null && depth < 8; depth++, at = at.parent()) {
      if (SECTIONS.contains(at.normalName()) || SECTIONS.anyIn(Tags.attribute(at, "class"))) {
        return true;
      }
    }
    return false;
  }

  boolean startsWithSamePageLink(Element list) {
    Element at = list.firstElementChild();
    for (int depth = 0; at != null && depth < 3 && !at.nameIs("a"); depth++) {
      at = at.firstElementChild();
    }
    return at != null && page.measures().isSamePageLink(at);
  }

  boolean holdsOnlyDigits(Element element) {
    if (!holdWords.contains(element)) {
      NodeTraversor.filter(
          (node, depth) -> {
            if (!(node instanceof TextNode text) || DIGITS.matchesAllOf(text.getWholeText())) {
              return NodeFilter.FilterResult.CONTINUE;
            }
            // Remembering every element on the way keeps nested candidates linear.
            Element at = node.parentElement();
            while (at != null && holdWords.add(at)) {
              at = at.parent();
            }
            return NodeFilter.FilterResult.STOP;
          },
          element);
    }
    return !holdWords.contains(element);
  }
}
