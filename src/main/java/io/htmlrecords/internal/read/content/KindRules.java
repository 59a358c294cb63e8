package io.htmlrecords.internal.read.content;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Declared;
import io.htmlrecords.internal.read.facts.Menus;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.read.rule.Rule;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What sort of page it is. When in doubt it is a manual, of which the least is left out. */
public final class KindRules {
  private static final Pattern FORUMS =
      Pattern.compile("(?i)discourse|vbulletin|phpbb|mybb|xenforo|flarum|nodebb");
  private static final Pattern MANUALS =
      Pattern.compile("(?i)doc|book|honkit|mintlify|quarto|retype|rspress|vuepress|zensical");
  private static final int OPENING_ELEMENTS = 600;
  private static final int SHORTEST_SIDEBAR = 8;

  /**
   * What these rules ask.
   *
   * @param story reads every block, so plain pages are spared it
   */
  public record Candidate(
      Evidence evidence, String title, Supplier<Declared> declarations, Supplier<Story> story) {
    Declared declared() {
      return declarations.get();
    }

    boolean declares(Set<String> types) {
      return declared().hasAny(types);
    }

    boolean mayBeOnTheWeb() {
      return declared().isForSharing() || declared().isDated();
    }

    String generator() {
      return Strings.nullToEmpty(evidence.meta().first("generator"));
    }
  }

  private static final ImmutableList<Rule<Candidate, Kind>> RULES =
      ImmutableList.of(
          rule(
              "generator",
              Kind.MANUAL,
              page ->
                  page.evidence().sources().profile().makesManuals()
                      || MANUALS.matcher(page.generator()).find()
                      || !page.evidence().meta().docSearchFields().isEmpty()),
          rule(
              "declared-thread",
              Kind.THREAD,
              page ->
                  FORUMS.matcher(page.generator()).lookingAt() || page.declares(Declared.THREADS)),
          rule("manual-layout", Kind.MANUAL, KindRules::isLaidOutAsManual),
          rule(
              "posts",
              Kind.THREAD,
              page ->
                  !page.declares(Declared.STORIES)
                      && page.mayBeOnTheWeb()
                      && Posts.areAllOf(page.story().get())),
          rule(
              "declared-product",
              Kind.PRODUCT,
              page -> page.declared().isProduct() && !page.declares(Declared.ARTICLES)),
          rule(
              "cards",
              Kind.LISTING,
              page ->
                  page.mayBeOnTheWeb()
                      && !page.declares(Declared.ARTICLES)
                      && Cards.areMostOf(page.story().get())),
          rule(
              "declared-article",
              Kind.ARTICLE,
              page ->
                  page.declares(Declared.ARTICLES)
                      || (page.declared().isOpenGraph("article") && page.story().get().isOneRun())),
          rule(
              "dated-story",
              Kind.ARTICLE,
              page ->
                  page.mayBeOnTheWeb()
                      && page.story().get().isOneRun()
                      && (page.declared().isDated() || page.story().get().isLong())),
          rule("social-tags", Kind.GENERAL, page -> page.declared().isForSharing()),
          rule("default", Kind.MANUAL, page -> true));

  private KindRules() {}

  public static Rule.Answer<Kind> kindOf(Evidence page, String title, Supplier<Story> story) {
    return requireNonNull(
        Rule.first(
            RULES,
            new Candidate(
                page, title, Suppliers.memoize(() -> new Declared(page.facts())), story)));
  }

  private static Rule<Candidate, Kind> rule(String name, Kind kind, Predicate<Candidate> test) {
    return new Rule<>(name, page -> test.test(page) ? kind : null);
  }

  /**
   * Headings that link to themselves, or a long menu beside the content in which the page stands.
   */
  private static boolean isLaidOutAsManual(Candidate page) {
    Evidence evidence = page.evidence();
    boolean isPost = page.declares(Declared.STORIES) && !evidence.address().path().contains("/doc");
    return !isPost
        && !page.declared().isProduct()
        && (evidence.root().all().stream().limit(OPENING_ELEMENTS).anyMatch(KindRules::hasPermalink)
            || evidence.menus().entries().stream()
                .anyMatch(entry -> isInSidebar(entry, page.title())));
  }

  private static boolean hasPermalink(Box heading) {
    return heading.headings() > 0
        && heading.rank() > 1
        && heading.has("id")
        && heading.has(part -> part.attribute("href").equals("#" + heading.attribute("id")));
  }

  private static boolean isInSidebar(Menus.Entry entry, String title) {
    Box menu = entry.menu();
    boolean isBeside =
        menu.is("aside")
            || Ascii.toLowerCase(menu.attribute("class") + menu.attribute("id"))
                .matches("(?s).*(side|docs).*");
    boolean namesPage =
        Words.letters(entry.label()).equals(Words.letters(title))
            && menu.closest(at -> at.is("header")) == null;
    return (namesPage || (isBeside && entry.leadsHere()))
        && menu.all().stream().filter(at -> at.is("a")).count() >= SHORTEST_SIDEBAR;
  }
}
