package io.htmlrecords.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads a trail of breadcrumbs. */
final class Trail {
  private static final int MOST_CRUMBS = 16;
  private static final ImmutableSet<String> SEPARATORS = Words.setOf("» › > → ❯ /");

  private Trail() {}

  /** The unnamed trail that this link begins, known by its separators, or null. */
  static @Nullable Element startingAt(Element link) {
    Element parent = link.parent();
    boolean begins =
        link.nextSibling() instanceof TextNode after
            && after.getWholeText().length() < 40
            && SEPARATORS.contains(VisibleText.of(after.getWholeText()))
            && link.previousElementSibling() == null
            && link.nextElementSibling() != null;
    return begins
            && parent != null
            && Lengths.isShorterThan(parent, 200)
            && !parent.nameIs("li")
            && !parent.nameIs("code")
        ? parent
        : null;
  }

  /** The crumbs' labels, less that of the page itself. The site's home may be an empty one. */
  static List<String> above(Element trail, Address address) {
    List<Element> crumbs = trail.getElementsByTag("li");
    Element row = trail;
    while (crumbs.isEmpty() && row.childrenSize() == 1 && !row.child(0).nameIs("a")) {
      row = row.child(0);
    }
    List<String> labels = new ArrayList<>();
    for (Element crumb : Iterables.limit(crumbs.isEmpty() ? row.children() : crumbs, MOST_CRUMBS)) {
      Element link = Dom.find(crumb, at -> at.nameIs("a") && at.hasAttr("href"));
      String label = MenuGroups.label(crumb);
      boolean isOwn =
          crumb.nextElementSibling() == null
              && (link == null
                  || link.attr("href").isEmpty()
                  || link.attr("aria-current").equals("page")
                  || address.isTargetOf(link.attr("href")));
      if (!isOwn
          && (link != null
              ? !Address.leadsToSource(link.attr("href"))
              : !Words.letters(label).isEmpty())) {
        labels.add(label);
      }
    }
    return labels;
  }

  /** The crumb that names the section. The first is the site's home, unless it is all there is. */
  static @Nullable String section(List<String> crumbs, String title, Menus menus) {
    int end = Iterables.indexOf(crumbs, label -> Words.letters(label).equals(Words.letters(title)));
    List<String> above = crumbs.subList(0, end < 0 ? crumbs.size() : end);
    return Stream.concat(
            above.stream().skip(1),
            above.stream().limit(1).filter(first -> !menus.isSiteName(first)))
        .map(SectionNames::usable)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The names in the page's JSON-LD {@code BreadcrumbList}. */
  static List<String> inJsonLd(JsonLd data) {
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
}
