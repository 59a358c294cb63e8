package io.htmlrecords.internal.read;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Verdict;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.chrome.Chrome;
import io.htmlrecords.internal.read.chrome.Layout;
import io.htmlrecords.internal.read.content.ContentRules;
import io.htmlrecords.internal.read.content.Kind;
import io.htmlrecords.internal.read.content.KindRules;
import io.htmlrecords.internal.read.content.Story;
import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Hint;
import io.htmlrecords.internal.read.headings.Headings;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.profile.Profiles;
import io.htmlrecords.internal.read.rule.Evidence;
import io.htmlrecords.internal.read.rule.Rule;
import io.htmlrecords.internal.read.rule.Sources;
import io.htmlrecords.internal.read.section.SectionRules;
import io.htmlrecords.internal.read.skip.Remains;
import io.htmlrecords.internal.read.skip.SkipRules;
import io.htmlrecords.internal.read.title.Opening;
import io.htmlrecords.internal.read.title.TitleRules;
import io.htmlrecords.internal.site.Repeats;
import io.htmlrecords.internal.site.SiteModel;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * The way into step 2, which asks its questions in order. Immutable.
 *
 * @param profiles the user's own, which are tried first
 * @param skips the sorts of page to skip
 * @param defaultSection null if the user chose none
 */
public record PageReader(
    List<Generator> profiles,
    Set<SkipRules.Sort> skips,
    @Nullable String defaultSection,
    SiteModel site)
    implements Serializable {
  /** Whether the page only says that there is no such page. */
  public static boolean isErrorPage(Document document, String url) {
    return new PageReader(List.of(), Set.of(SkipRules.Sort.GENERATED), "", SiteModel.UNKNOWN)
        .read(document, url)
        .equals(new Reading.Skipped("error-page"));
  }

  /**
   * Why a page is skipped, if its name and its head are enough to tell; else null. Generated lists
   * are often a site's largest pages, and this spares parsing them.
   */
  public @Nullable String skipsUnread(String url, Supplier<@Nullable Document> head) {
    // A user's profile may know its pages by anything in them.
    boolean mayBe =
        profiles.isEmpty()
            && skips.contains(SkipRules.Sort.GENERATED)
            && Profiles.mayBeGenerated("/" + Urls.path(url));
    Document document = mayBe ? head.get() : null;
    return document == null ? null : SkipRules.whySkipped(headOf(document, url), skips);
  }

  private SkipRules.Head headOf(Document document, String url) {
    PageMeta meta = PageMeta.of(document);
    return new SkipRules.Head(
        meta, new Address(url, meta), Profiles.detect(profiles, document, meta.all("generator")));
  }

  public Reading read(Document document, String url) {
    SkipRules.Head head = headOf(document, url);
    String skip = SkipRules.whySkipped(head, skips);
    if (skip == null) {
      Reading.Content content =
          read(new Sources(Facts.of(document, head.meta(), head.address()), head.profile(), site));
      skip =
          SkipRules.whySkipped(
              new Remains(
                  content.evidence(),
                  content.bodies(),
                  content.titleBox(),
                  content.title(),
                  content.repeats(),
                  box -> box == content.titleBox() || content.chrome().drops(box)),
              skips);
      if (skip == null) {
        return content;
      }
      content.close();
    }
    return new Reading.Skipped(skip);
  }

  private Reading.Content read(Sources sources) {
    Rule.Answer<List<Box>> roots = ContentRules.roots(sources);
    Evidence page = Evidence.of(sources, roots.value());
    List<Verdict> verdicts = new ArrayList<>();

    Opening opening = new Opening(page);
    Rule.Answer<TitleRules.Title> named = TitleRules.titleOf(opening);
    Box titleBox = named == null ? null : named.value().box();
    boolean isInside = page.isInRoots(titleBox);
    Box start = isInside ? titleBox : opening.firstHeading();
    Chrome plain = new Chrome(new Layout(page, start, isInside));
    String title = "";
    if (named != null) {
      String given = named.value().text();
      title =
          Words.clip(
              given != null
                  ? given
                  : site.withoutAffixes(
                      sources
                          .facts()
                          .textOf(
                              requireNonNull(titleBox),
                              at ->
                                  plain.drops(at)
                                      || (at.isBlock()
                                          && at.has(inner -> inner.is(Hint.BREADCRUMB))))),
              Reading.Content.LONGEST_HEADING);
      verdicts.add(
          new Verdict(
              Verdict.TITLE, named.rule(), titleBox == null ? null : titleBox.element(), title));
    }

    List<Box> narrower =
        start != null && roots.rule().equals("body")
            ? ContentRules.around(start, page.root(), plain::drops)
            : null;
    Rule.Answer<List<Box>> bodies =
        narrower == null ? roots : new Rule.Answer<>("around-title", narrower);

    Supplier<Story> story =
        Suppliers.memoize(() -> new Story(bodies.value(), titleBox, plain::drops));
    Rule.Answer<Kind> kind = KindRules.kindOf(page, title, story);
    Rule.Answer<String> section =
        SectionRules.sectionOf(page, titleBox, title, kind.value(), defaultSection);
    verdicts.add(new Verdict(Verdict.SECTION, section.rule(), null, section.value()));
    String rule =
        bodies.rule() + "; " + Ascii.toLowerCase(kind.value().name()) + " by " + kind.rule();
    verdicts.addAll(
        0,
        Lists.transform(
            bodies.value(), body -> new Verdict(Verdict.MAIN, rule, body.element(), null)));
    if (sources.profile() != Profiles.UNKNOWN) {
      verdicts.add(new Verdict(Verdict.PROFILE, "profile", null, sources.profile().toString()));
    }

    Chrome alone =
        plain.within(
            bodies.value(), ImmutableSet.of(Words.letters(title), Words.letters(section.value())));
    Repeats repeats =
        Repeats.on(
            site,
            sources.facts(),
            bodies.value(),
            alone::drops,
            titleBox,
            title,
            skips.contains(SkipRules.Sort.GENERATED));
    Chrome chrome =
        alone.and(
            bodies.value(),
            repeats,
            kind.value(),
            kind.value() == Kind.MANUAL ? null : story.get());
    return new Reading.Content(
        page,
        bodies.value(),
        titleBox,
        title,
        section.value(),
        kind.value(),
        alone,
        chrome,
        repeats,
        new Headings(page, start, box -> chrome.rulingOn(box) != null),
        List.copyOf(verdicts));
  }
}
