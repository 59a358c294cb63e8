package io.htmlrecords.internal.read.section;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Details;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.MenuGroups;
import io.htmlrecords.internal.read.facts.Menus;
import io.htmlrecords.internal.read.facts.SectionNames;
import io.htmlrecords.internal.read.facts.Trail;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.read.rule.Rule;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which part of the site a page belongs to: its lvl0. */
public final class SectionRules {
  private static final Pattern QUALIFIED =
      Pattern.compile("(?:\\w+:? )?(\\w[\\w:\\\\]*)(?:::|\\\\)\\w+");

  private record Titled(Evidence evidence, @Nullable Box box, String title, Kind kind) {
    String key() {
      return evidence.address().key();
    }

    boolean isPost() {
      return evidence.site().isKnown()
          && !evidence.sources().profile().makesManuals()
          && Details.isPost(evidence.facts(), box);
    }

    Menus menus() {
      return evidence.menus();
    }
  }

  private static final ImmutableList<Rule<Titled, String>> RULES =
      ImmutableList.of(
          new Rule<>("profile", SectionRules::byProfile),
          new Rule<>(
              "category",
              page ->
                  page.isPost()
                      ? firstUsable(Details.categories(page.evidence().facts(), page.box()))
                      : null),
          // The widest group around the menu's entry for this page.
          new Rule<>("menu-group", page -> group(page.menus(), true)),
          new Rule<>("breadcrumb", SectionRules::breadcrumb),
          new Rule<>("breadcrumb-data", SectionRules::breadcrumbData),
          new Rule<>("up-link", SectionRules::upLink),
          new Rule<>("namespace", SectionRules::namespace),

          // An entry that is marked as current, and leads to another page.
          new Rule<>(
              "menu-tab",
              page ->
                  label(
                      page.menus(),
                      entry ->
                          !entry.leadsHere()
                              && !Words.letters(entry.label())
                                  .equals(Words.letters(page.title())))),
          new Rule<>("menu-caption", page -> group(page.menus(), false)),
          new Rule<>("folder-link", page -> page.menus().folderLabel()),

          // A page at the top of the menu is a section of its own.
          new Rule<>("menu-entry", page -> label(page.menus(), entry -> true)),
          new Rule<>("site-menu", page -> page.evidence().site().sectionOf(page.key())),
          new Rule<>(
              "site-part",
              page ->
                  page.evidence()
                      .site()
                      .partOf(page.key(), page.isPost() || page.kind() != Kind.MANUAL)),
          new Rule<>(
              "first-tag",
              page ->
                  page.isPost()
                      ? firstUsable(Details.tags(page.evidence().facts(), page.box()))
                      : null));

  private SectionRules() {}

  /** The default gives way on a site that is no manual, unless the user chose it. */
  public static Rule.Answer<String> sectionOf(
      Evidence evidence, @Nullable Box box, String title, Kind kind, @Nullable String otherwise) {
    Titled page = new Titled(evidence, box, title, kind);
    Rule.Answer<String> found = Rule.first(RULES, page);
    if (found != null) {
      return new Rule.Answer<>(found.rule(), SectionNames.once(found.value()));
    }
    if (otherwise == null
        && page.isPost()
        && (kind == Kind.ARTICLE || !evidence.site().teasers().isEmpty())) {
      return new Rule.Answer<>("post", "Blog");
    }
    return otherwise == null && kind != Kind.MANUAL && !evidence.site().names().isEmpty()
        ? new Rule.Answer<>("site-name", evidence.site().names().get(0))
        : new Rule.Answer<>("default", requireNonNullElse(otherwise, "Documentation"));
  }

  private static @Nullable String firstUsable(List<String> names) {
    return names.stream()
        .filter(name -> SectionNames.usable(name) != null)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String byProfile(Titled page) {
    Box named =
        page.evidence()
            .sources()
            .first(Generator.Part.SECTION, at -> SectionNames.usable(at.text()) != null);
    return named == null ? null : named.text();
  }

  private static @Nullable String group(Menus menus, boolean isSure) {
    return menus.entries().stream()
        .flatMap(entry -> MenuGroups.around(entry.box(), entry.menu()).stream())
        .filter(group -> group.isSure() == isSure && !menus.isSiteName(group.name()))
        .map(MenuGroups.Group::name)
        .findFirst()
        .orElse(null);
  }

  private static @Nullable String breadcrumb(Titled page) {
    Box trail = page.menus().trail();
    return trail == null
        ? null
        : Trail.section(
            Trail.above(trail, page.evidence().address()),
            page.title(),
            page.menus(),
            page.evidence().site().common());
  }

  /** A trail in JSON-LD, or in an attribute from which a script draws it. */
  private static @Nullable String breadcrumbData(Titled page) {
    Facts facts = page.evidence().facts();
    String written = facts.body().attribute("data-breadcrumbs");
    return written.isEmpty()
        ? Trail.section(
            Trail.inJsonLd(facts.jsonLd().get()),
            page.title(),
            page.menus(),
            page.evidence().site().common())
        : SectionNames.usable(written.replaceFirst("(?s)///.*", "").replaceFirst("(?s).*\\|", ""));
  }

  private static @Nullable String upLink(Titled page) {
    Box link = page.menus().upLink();
    // A link's own words may be only "Up", in any language.
    String title = page.evidence().meta().link("up", "title");
    return SectionNames.usable(
        title != null || link == null || link.attribute("href").startsWith("#")
            ? title
            : link.text());
  }

  /** The module of an API's page, from a title such as "class Mail::Part". */
  private static @Nullable String namespace(Titled page) {
    Matcher name = QUALIFIED.matcher(page.title());
    return name.matches() ? name.group(1) : null;
  }

  private static @Nullable String label(Menus menus, Predicate<Menus.Entry> test) {
    return menus.entries().stream()
        .filter(test)
        .map(Menus.Entry::label)
        .filter(label -> !menus.isSiteName(label) && SectionNames.usable(label) != null)
        .findFirst()
        .orElse(null);
  }
}
