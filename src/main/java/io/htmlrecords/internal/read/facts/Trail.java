package io.htmlrecords.internal.read.facts;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.meta.JsonLd;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads a trail of breadcrumbs. */
public final class Trail {
  private static final int MOST_CRUMBS = 16;
  private static final ImmutableSet<String> SEPARATORS = Words.setOf("» › > → ❯ /");

  private Trail() {}

  /** The unnamed trail that this link begins, known by its separators, or null. */
  static @Nullable Box startingAt(Box link) {
    Box parent = link.parent();
    boolean begins =
        link.previous() == null
            && link.next() != null
            && link.element().nextSibling() instanceof TextNode after
            && after.getWholeText().length() < 40
            && SEPARATORS.contains(VisibleText.of(after.getWholeText()));
    return begins && parent.length() < 200 && !parent.is("li") && !parent.is("code")
        ? parent
        : null;
  }

  /** The crumbs' labels, less that of the page itself. The site's home may be an empty one. */
  public static List<String> above(Box trail, Address address) {
    List<Box> crumbs = trail.all().stream().filter(box -> box.is("li")).toList();
    Box row = trail;
    for (Box only = row.first();
        only != null && only == row.last() && !only.is("a");
        only = row.first()) {
      row = only;
    }
    List<String> labels = new ArrayList<>();
    for (Box crumb : Iterables.limit(crumbs.isEmpty() ? row.children() : crumbs, MOST_CRUMBS)) {
      Box link = crumb.find(at -> at.is("a") && at.element().hasAttr("href"));
      String href = link == null ? "" : link.attribute("href");
      String label = MenuGroups.label(crumb);
      if (link == null
          && crumb.is("li")
          && crumb.next() != null
          && !labels.isEmpty()
          && requireNonNull(crumb.next()).has("id")) {
        break; // The page itself, before a version or a tool.
      }
      boolean isOwn =
          crumb.next() == null
              && (link == null
                  || href.isEmpty()
                  || link.attribute("aria-current").equals("page")
                  || address.isTargetOf(href));
      if (!isOwn
          && (link != null ? !Address.leadsToSource(href) : !Words.letters(label).isEmpty())) {
        labels.add(label);
      }
    }
    return labels;
  }

  /**
   * The crumb that names the section. The first is the site's home, and one that every page has is
   * little more.
   */
  public static @Nullable String section(
      List<String> crumbs, String title, Menus menus, Set<String> common) {
    int end = Iterables.indexOf(crumbs, label -> Words.letters(label).equals(Words.letters(title)));
    List<String> above = crumbs.subList(0, end < 0 ? crumbs.size() : end);
    return Streams.concat(
            above.stream().skip(1).filter(label -> !common.contains(label)),
            above.stream().skip(1),
            above.stream().limit(1).filter(first -> !menus.isSiteName(first)))
        .map(SectionNames::usable)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The names in the page's JSON-LD {@code BreadcrumbList}. */
  public static List<String> inJsonLd(JsonLd data) {
    JsonNode list = data.subject(Set.of("breadcrumblist"));
    List<String> names = new ArrayList<>();
    data.all(list, "itemListElement").stream()
        .sorted(Comparator.comparingInt(item -> item.path("position").asInt()))
        .forEach(
            item ->
                names.add(
                    Strings.nullToEmpty(
                        data.text(item.has("name") ? item : item.path("item"), "name"))));
    return names;
  }

  /** Whether it is a short, flat list of links. */
  public static boolean mayBe(Box list) {
    return (list.is("ul") || list.is("ol"))
        && list.links() > 0
        && list.links() < 8
        && list.length() < 300
        && list.pageLinks() == 0;
  }

  /**
   * The crumb without a link that names the page itself, or null. Only what has an id of its own
   * may follow it.
   */
  public static @Nullable Box ownCrumb(Box trail) {
    Box crumb = trail.last();
    while (crumb != null && crumb.has("id") && crumb.links() > 0) {
      crumb = crumb.previous();
    }
    return crumb != null
            && crumb.is("li")
            && crumb.links() == 0
            && crumb.length() > 0
            && crumb.previous() != null
        ? crumb
        : null;
  }
}
