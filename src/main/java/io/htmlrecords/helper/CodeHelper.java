package io.htmlrecords.helper;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.Page;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.NameSet;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.TextCollector;
import io.htmlrecords.internal.text.Visibility;
import io.htmlrecords.internal.text.VisibleText;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds a page's code snippets. */
public final class CodeHelper implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ImmutableList<String> USUAL_PREFIXES =
      ImmutableList.of("language-", "lang-", "highlight-source-", "highlight-");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final ImmutableSet<String> NO_LANGUAGE = Words.setOf("default none wrapper");
  private static final NameSet GUTTERS =
      new NameSet(
          "linenos lineno linenodiv gutter rouge-gutter line-number hljs-ln-numbers lnt ln");
  private static final int MOST_WRAPPERS = 3;
  private static final int FARTHEST_SIBLING = 16;
  private static final int QUOTED_WORDS = 6;

  private final String css;
  private final List<String> prefixes;

  private CodeHelper(String css, List<String> prefixes) {
    this.css = css;
    this.prefixes = prefixes;
  }

  /** A helper that takes each {@code pre}, and knows the usual classes for languages. */
  public static CodeHelper create() {
    return new CodeHelper("pre", USUAL_PREFIXES);
  }

  /** This helper with the matches of this CSS as snippets. */
  public CodeHelper withTag(String css) {
    return new CodeHelper(PageText.checked(css), prefixes);
  }

  /** This helper with the language taken from the class that begins so. */
  public CodeHelper withLanguageClassPrefix(String prefix) {
    return new CodeHelper(css, List.of(prefix));
  }

  /** The snippets that have any text, in document order. */
  public List<CodeSnippet> extract(Page page) {
    List<CodeSnippet> snippets = new ArrayList<>();
    for (Element block : Dom.outermost(CssQuery.compile(css).elements(page.document()))) {
      List<Element> wrappers =
          Stream.iterate(block, Objects::nonNull, Element::parent)
              .limit(MOST_WRAPPERS + 1)
              .toList();
      TextCollector text = new VisibleText();
      text.enter(new Element("pre"));
      String content = text.read(block, CodeHelper::isNotCode);
      if (!content.isEmpty() && wrappers.stream().noneMatch(CodeHelper::isGutter)) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        values.put("content", content);
        values.put("languageClassPrefix", language(block));
        values.put("codeUrl", PageText.link(page, nearestLink(wrappers)));
        values.put("fragmentUrl", Urls.withoutFragment(page.url()) + "#:~:text=" + quote(content));
        snippets.add(new CodeSnippet(values));
      }
    }
    return Collections.unmodifiableList(snippets);
  }

  private static boolean isNotCode(Element element) {
    return element.nameIs("button") || isGutter(element) || Visibility.hides(element);
  }

  private static boolean isGutter(Element element) {
    return GUTTERS.anyIn(Tags.attribute(element, "class"));
  }

  private @Nullable String language(Element block) {
    Element code = Dom.find(block, element -> element.nameIs("code"));
    // A table of line numbers puts four more elements between the code and its wrapper.
    return Stream.concat(
            Stream.ofNullable(code),
            Stream.iterate(block, e -> e != null && !e.nameIs("body"), Element::parent)
                .limit(MOST_WRAPPERS + 6))
        .flatMap(this::languagesOn)
        .filter(language -> !language.isEmpty() && !NO_LANGUAGE.contains(language))
        .findFirst()
        .orElse(null);
  }

  private Stream<String> languagesOn(Element element) {
    List<String> classes = Words.split(Tags.attribute(element, "class"));
    Stream<String> byClass =
        prefixes.stream()
            .flatMap(
                prefix ->
                    classes.stream()
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length())));
    return Stream.concat(
        byClass, Stream.of("data-lang", "data-language").map(key -> Tags.attribute(element, key)));
  }

  /** Looks beside the snippet, then beside each wrapper that holds nothing else. */
  private static @Nullable String nearestLink(List<Element> wrappers) {
    for (Element at : wrappers) {
      Element before = at.previousElementSibling();
      Element after = at.nextElementSibling();
      boolean isAlone = before == null && after == null;
      for (int distance = 0; distance < FARTHEST_SIBLING; distance++) {
        for (Element sibling : Arrays.asList(before, after)) {
          if (sibling != null && sibling.nameIs("a") && isLink(Tags.attribute(sibling, "href"))) {
            return Tags.attribute(sibling, "href").strip();
          }
        }
        before = before == null ? null : before.previousElementSibling();
        after = after == null ? null : after.nextElementSibling();
      }
      if (!isAlone) {
        break;
      }
    }
    return null;
  }

  private static boolean isLink(String href) {
    return !href.isBlank() && Urls.isWebLink(href.strip());
  }

  /** The snippet's first words and, if it has more, its last. Each part stays on one line. */
  private static String quote(String content) {
    List<String> lines = content.lines().filter(line -> !line.isBlank()).toList();
    List<MatchResult> first = words(lines.get(0));
    if (lines.size() == 1 && first.size() <= 2 * QUOTED_WORDS) {
      return encode(lines.get(0));
    }
    String lastLine = lines.get(lines.size() - 1);
    List<MatchResult> last = words(lastLine);
    int startEnd = first.get(Math.min(first.size(), QUOTED_WORDS) - 1).end();
    int endStart = last.get(Math.max(0, last.size() - QUOTED_WORDS)).start();
    return encode(lines.get(0).substring(0, startEnd)) + "," + encode(lastLine.substring(endStart));
  }

  private static List<MatchResult> words(String line) {
    return WORD.matcher(line).results().toList();
  }

  /** A dash is part of a text fragment's syntax. */
  private static String encode(String text) {
    return Urls.encodeComponent(text.strip()).replace("-", "%2D");
  }
}
