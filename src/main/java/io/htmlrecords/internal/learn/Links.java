package io.htmlrecords.internal.learn;

import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.read.Reading;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.MenuGroups;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.read.rule.Evidence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads where a page's menus and lists put the other pages of its site. */
final class Links {
  private static final int MOST_LINKS = 3000;

  /**
   * A link outside any sentence.
   *
   * @param target a page's key
   * @param groups the names of the groups around it, widest first
   */
  record Link(String target, String label, List<String> groups, boolean isInMenu) {}

  private Links() {}

  static List<Link> on(int page, Paths paths, Reading.Content content) {
    Evidence evidence = content.evidence();
    List<Link> links = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    // Groups are dear to find, and a page that has a section of its own is seldom the one to place
    // others.
    boolean isFront = Sample.isFront(paths.keyOf(page));
    boolean findsGroups = content.section().isEmpty() || isFront;
    Box trail = evidence.menus().trail();
    for (Box link : evidence.facts().body().all()) {
      if (link.is("a")
          && link.length() > 0
          && links.size() < MOST_LINKS
          && (trail == null || !trail.holds(link))
          && (!link.block().isSentence() || (link.previous() == null && !link.block().is("p")))
          && seen.add(Urls.withoutFragment(link.attribute("href")) + evidence.isInRoots(link))) {
        String target = paths.target(page, link.attribute("href"));
        Box menu = target == null ? null : evidence.menus().menuAround(link);
        Box list =
            menu != null
                ? menu
                : content.bodies().stream()
                    .filter(body -> body.holds(link))
                    .findFirst()
                    .orElse(null);
        if (target != null && list != null) {
          links.add(
              new Link(
                  target,
                  link.length() < 80 ? link.text() : "",
                  findsGroups
                          && (menu != null
                              || (isFront
                                  && link.closest(
                                          at ->
                                              evidence
                                                  .sources()
                                                  .matches(Generator.Part.EXCLUDE, at))
                                      == null))
                      ? groupsOf(link, list, menu != null, content)
                      : List.of(),
                  menu != null));
        }
      }
    }
    return links;
  }

  /** In the content, only an item or a heading names a group. */
  private static List<String> groupsOf(
      Box link, Box list, boolean isInMenu, Reading.Content content) {
    return MenuGroups.around(link, list).stream()
        .filter(
            group ->
                group.isSure()
                    && (isInMenu
                        || group.box().closest(at -> at.is("li") || at.is("dt")) != null
                        || (group.box().rank() > 1
                            && group.box() != content.titleBox()
                            && link.parent().is("li"))))
        .map(MenuGroups.Group::name)
        .toList();
  }
}
