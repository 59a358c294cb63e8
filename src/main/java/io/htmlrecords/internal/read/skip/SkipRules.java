package io.htmlrecords.internal.read.skip;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Phrase;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Rule;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Why a page is not worth indexing. Only the author's word and a generator's own names are enough
 * alone.
 */
public final class SkipRules {
  /** The sorts of page that a user can ask to keep. */
  public enum Sort {
    NOINDEX,
    REDIRECT,
    GENERATED
  }

  /** What is known of a page before its body is looked at. */
  public record Head(PageMeta meta, Address address, Generator profile) {}

  private static final Pattern GOES_ELSEWHERE =
      Pattern.compile(
          "(?m)^\\s*((window|document|top)\\.)?location(\\.href\\s*=[^=]|\\s*=[^=]|\\.(replace|assign)\\()");
  private static final Pattern WAITS_FOR_READER =
      Pattern.compile("function\\s+\\w+\\s*\\(|click|change|submit|keydown");
  private static final ImmutableSet<String> ERROR_NAMES =
      Words.setOf("404 notfound not-found not_found __404error");
  private static final Pattern SEARCH_SLUG = Pattern.compile("(?i)search([-_]?results?)?");
  private static final Pattern SOURCE_PATH =
      Pattern.compile(
          "/(_modules|src|src-html|source|sources|xref|xref-test)/|[_.]source$|\\.(js|jsx|ts|py|rb|php|lua|c|h|cpp|go|cs|f90|erl)$");
  private static final Pattern INDEX_PATH =
      Pattern.compile(
          "/(genindex[^/]*|[^/]*modindex|_modules|_index|(book|the|doc-)index[^/]*|index-([a-z_]|outline)|ix\\d+|tags?(/[^/]+)?|categories(/[^/]+)?|sitemap|table_of_contents)$");
  private static final Pattern JSON = Pattern.compile("\\s*\\[?\\{\"\\w+\":");
  private static final int LONGEST_STUB = 300;

  private static final ImmutableList<Rule<Head, Sort>> BY_HEAD =
      ImmutableList.of(
          rule("redirect", Sort.REDIRECT, page -> page.meta().leavesAtOnce()),
          rule("noindex", Sort.NOINDEX, page -> page.meta().isNoindex()),
          rule(
              "generated-page",
              Sort.GENERATED,
              page -> page.profile().generates(page.address().path())));

  private static final ImmutableList<Rule<Remains, Sort>> BY_BODY =
      ImmutableList.of(
          rule("redirect", Sort.REDIRECT, SkipRules::isStub),
          rule(
              "no-pagefind-body",
              Sort.GENERATED,
              page ->
                  page.evidence().site().marksBodies()
                      && page.evidence().facts().marked().stream()
                          .noneMatch(box -> box.has("data-pagefind-body"))),
          rule(
              "copy",
              Sort.GENERATED,
              page ->
                  !page.repeats().copied().isEmpty()
                      && page.count(at -> at.isSentence() || at.is("pre"))
                          == page.count(
                              at -> page.repeats().copied().get(at.index()) && at.isSentence())),
          rule("listing", Sort.GENERATED, Indexes::isListing),
          rule("error-page", Sort.GENERATED, SkipRules::isErrorPage),
          rule("search-page", Sort.GENERATED, SkipRules::isSearchPage),
          rule("source-listing", Sort.GENERATED, SkipRules::isSourceListing),
          rule("empty-page", Sort.GENERATED, SkipRules::isEmpty),
          rule("data-file", Sort.GENERATED, SkipRules::isData),
          rule("frame-page", Sort.GENERATED, SkipRules::isFramePage),
          rule(
              "index-page",
              Sort.GENERATED,
              page ->
                  (INDEX_PATH.matcher(page.address().key()).find() || Indexes.hasAlphabet(page))
                      && Indexes.isListOfLinks(page)));

  private SkipRules() {}

  private static <P> Rule<P, Sort> rule(String name, Sort sort, Predicate<P> test) {
    return new Rule<>(name, page -> test.test(page) ? sort : null);
  }

  /** The name of the rule that skips the page, or null. */
  public static @Nullable String whySkipped(Head page, Set<Sort> skipped) {
    return first(BY_HEAD, page, skipped);
  }

  /** The name of the rule that skips the page, or null. */
  public static @Nullable String whySkipped(Remains page, Set<Sort> skipped) {
    return first(BY_BODY, page, skipped);
  }

  private static <P> @Nullable String first(List<Rule<P, Sort>> rules, P page, Set<Sort> skipped) {
    for (Rule<P, Sort> rule : skipped.isEmpty() ? List.<Rule<P, Sort>>of() : rules) {
      Sort sort = rule.test().apply(page);
      if (sort != null && skipped.contains(sort)) {
        return rule.name();
      }
    }
    return null;
  }

  /** It leaves by a delayed refresh or by a script, and says little more than that. */
  private static boolean isStub(Remains page) {
    Facts facts = page.evidence().facts();
    if (facts.meta().isRedirect()) {
      return page.length() < LONGEST_STUB
          && page.count(at -> at.isSentence()) <= 2
          && page.isPlain();
    }
    return facts.body().length() < 120
        && facts.scripts().stream()
            .map(Element::data)
            .anyMatch(
                script ->
                    script.length() < 1000
                        && GOES_ELSEWHERE.matcher(script).find()
                        && !WAITS_FOR_READER.matcher(script).find());
  }

  /** A host serves its error page from the top, or from a language's or a version's folder. */
  private static boolean isErrorPage(Remains page) {
    String key = page.address().key();
    boolean isNamed =
        ERROR_NAMES.contains(page.address().slug()) || key.equals("/403") || key.equals("/500");
    if (key.equals("/404") && page.root().code() == 0) {
      return true;
    }
    if (page.root().length() >= (page.evidence().isUnmarked() ? 5000 : 600)
        || !(isNamed || Phrase.NOT_FOUND.is(Words.letters(page.title())))) {
      return false;
    }
    boolean isAmongErrors =
        key.matches(
            "(?is).*(error|status|codes|troubleshoot|response"
                + (isNamed ? "|http|api|reference" : "")
                + ")[^/]*/.*");
    return page.length() < (isAmongErrors ? 40 : isNamed ? 400 : 170)
        && ((isNamed && page.length() < 60) || page.isPlain());
  }

  private static boolean isSearchPage(Remains page) {
    if (!SEARCH_SLUG.matcher(page.address().slug()).matches()
        && !(page.root().length() < 600 && Phrase.SEARCH.is(Words.letters(page.title())))) {
      return false;
    }
    return page.saysNothing()
        || (page.length() < 400
            && page.isPlain()
            && page.root()
                .has(
                    at ->
                        at.is("input")
                            || at.is("noscript")
                            || (at.sentences() == 0
                                && at.rank() == 0
                                && Ascii.toLowerCase(at.attribute("id") + at.attribute("class"))
                                    .contains("result"))));
  }

  private static boolean isSourceListing(Remains page) {
    Box root = page.bodies().get(0);
    return root.code() > 0
        && root.plain() - root.code() < 150
        && root.headings() <= 1
        && SOURCE_PATH.matcher(page.address().key()).find()
        && page.count(
                at ->
                    at.isSentence()
                        && at.code() == 0
                        && at.closest(outer -> outer.is("pre")) == null)
            == 0;
  }

  /** A search engine's token, a shell that a script fills, or a piece of a menu that it loads. */
  private static boolean isEmpty(Remains page) {
    Box body = page.evidence().facts().body();
    Box title = page.titleBox();
    if (page.evidence().meta().title() == null && body.sentences() < 100 && body.first() == null) {
      return body.text().matches("[\\w-]+-verification: \\S+");
    }
    return page.evidence().site().isKnown()
        && (title == null || title.is("title"))
        && page.count(Box::isSentence) == 0
        && (page.evidence().meta().title() == null
            ? body.links() > 3
                && body.isMostlyLinks(0.5)
                && !page.evidence().site().names().isEmpty()
            : page.root().length() - page.root().plain() < 40 && page.length() == 0);
  }

  /** A mirror saves a feed or an API's answer as {@code index.html} too. */
  private static boolean isData(Remains page) {
    Node first = page.evidence().facts().body().element().firstChild();
    return first instanceof TextNode text
        ? JSON.matcher(text.getWholeText()).lookingAt()
            && page.evidence().meta().title() == null
            && page.root().length() > 1000
        : first instanceof Element root
            && (root.nameIs("rss") || (root.nameIs("feed") && root.hasAttr("xmlns")));
  }

  /** A frameset, or a list of links that is made to stand in a frame. */
  private static boolean isFramePage(Remains page) {
    Box root = page.root();
    if (!root.is("body")) {
      return root.is("frameset");
    }
    if (!root.isMostlyLinks(0.3)) {
      return false;
    }
    Box aimed =
        page.evidence()
            .facts()
            .top()
            .find(at -> (at.is("base") && at.has("target")) || (at.is("a") && at.has("href")));
    boolean isFramed =
        (aimed != null && aimed.attribute("target").matches("(?!_|blank|new).+"))
            || (page.evidence().meta().title() == null
                && root.links() > 20
                && root.headings() == 0);
    return (isFramed && root.isMostlyLinks(0.8) && root.sentences() < 100)
        || (page.address().slug().endsWith("_list")
            && !root.has(at -> at.is("p") || at.attribute("href").contains("//")));
  }
}
