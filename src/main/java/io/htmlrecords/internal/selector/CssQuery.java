package io.htmlrecords.internal.selector;

import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.JsoupVersion;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.selector.CssScanner.Kind;
import io.htmlrecords.internal.selector.CssScanner.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;
import org.jspecify.annotations.Nullable;

/** A compiled CSS selector. jsoup does the matching, after a cheap test of the tag and class. */
public final class CssQuery implements Query {
  /** One of the selectors between commas. jsoup misreads a list of more than 2,048 characters. */
  private record Alternative(Subjects subjects, Evaluator evaluator, boolean caches) {}

  private final List<Alternative> alternatives = new ArrayList<>();
  private final Subjects subjects;
  private final boolean onlyTags;
  private final boolean structural;

  private CssQuery(String css) {
    List<Token> tokens = CssScanner.scan(css, 0, css.length());
    int start = 0;
    for (int end = 0; end <= tokens.size(); end++) {
      if (end == tokens.size() || tokens.get(end).kind() == Kind.COMMA) {
        alternatives.add(alternative(css, tokens.subList(start, end)));
        start = end + 1;
      }
    }
    subjects = new Subjects(tokens);
    onlyTags =
        subjects.tags() != null
            && tokens.stream().allMatch(t -> t.kind() == Kind.TYPE || t.kind() == Kind.COMMA);
    structural =
        tokens.stream()
            .anyMatch(t -> t.kind() == Kind.PSEUDO || t.text().equals("+") || t.text().equals("~"));
  }

  private static Alternative alternative(String css, List<Token> tokens) {
    String translated = CssDialect.translate(css, tokens, 0);
    try {
      return new Alternative(
          new Subjects(tokens),
          Selector.evaluatorOf(translated),
          tokens.stream().anyMatch(t -> t.kind() == Kind.COMBINATOR || t.kind() == Kind.PSEUDO));
    } catch (IllegalStateException | IllegalArgumentException e) {
      throw Query.invalid("CSS selector", css, 0, Problems.describe(e));
    }
  }

  /**
   * Compiles a selector, or throws an {@link IllegalArgumentException} that says where it is wrong.
   */
  public static CssQuery compile(String css) {
    JsoupVersion.require();
    return new CssQuery(css);
  }

  /** The only tags that can match, or null if any can. */
  public @Nullable Set<String> tags() {
    return subjects.tags();
  }

  /** Whether removing other elements can change what this matches. */
  public boolean isStructural() {
    return structural;
  }

  /** Whether the element's own tag and class allow a match. */
  public boolean mayMatch(Element element) {
    return subjects.mayInclude(element);
  }

  /** Tests one element. Call {@link #forget} on the same thread when the document is done. */
  public boolean matches(Element root, Element element) {
    if (!subjects.mayInclude(element)) {
      return false;
    }
    for (Alternative alternative : alternatives) {
      if (onlyTags
          || (alternative.subjects().mayInclude(element)
              && alternative.evaluator().matches(root, element))) {
        return true;
      }
    }
    return false;
  }

  /** Clears the answers that jsoup caches for each thread; a search is the only public way. */
  public void forget() {
    for (Alternative alternative : alternatives) {
      if (alternative.caches()) {
        new Element("x").selectFirst(alternative.evaluator());
      }
    }
  }

  /** The matching elements at or below {@code root}. */
  public List<Element> elements(Element root) {
    return find(root, Integer.MAX_VALUE);
  }

  public @Nullable Element first(Element root) {
    return Iterables.getFirst(find(root, 1), null);
  }

  @Override
  public List<Object> select(Element root) {
    return Collections.unmodifiableList(elements(root));
  }

  private List<Element> find(Element root, int most) {
    List<Element> found = new ArrayList<>();
    try {
      for (Element at = root; at != null && found.size() < most; at = Dom.next(at, root)) {
        if (matches(root, at)) {
          found.add(at);
        }
      }
      return found;
    } finally {
      forget();
    }
  }
}
