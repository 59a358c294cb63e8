package io.htmlrecords.internal.read.rule;

import io.htmlrecords.internal.meta.PageMeta;
import io.htmlrecords.internal.read.facts.Address;
import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.facts.Menus;
import io.htmlrecords.internal.read.facts.TabTitle;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.site.Place;
import io.htmlrecords.internal.site.SiteModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the rules may ask of a page, once it is known where its content is.
 *
 * @param roots the boxes that are marked as content, or else the body
 */
public record Evidence(Sources sources, List<Box> roots, Menus menus, TabTitle tab) {
  public static Evidence of(Sources sources, List<Box> roots) {
    Place places = new Place(sources.facts());
    Menus menus =
        new Menus(
            sources.facts(),
            roots.get(0),
            box -> sources.matches(Generator.Part.EXCLUDE, box),
            sources.site().names(),
            box -> sources.site().has(SiteModel.Stands.TRAIL, places, box));
    return new Evidence(
        sources,
        roots,
        menus,
        new TabTitle(sources.facts(), menus, sources.site()::withoutAffixes));
  }

  public Facts facts() {
    return sources.facts();
  }

  public SiteModel site() {
    return sources.site();
  }

  public PageMeta meta() {
    return facts().meta();
  }

  public Address address() {
    return facts().address();
  }

  public Box root() {
    return roots.get(0);
  }

  /** Whether the page did not say where its content is, so that its frame must be guessed. */
  public boolean isUnmarked() {
    return root().is("body");
  }

  public boolean isInRoots(@Nullable Box box) {
    return roots.stream().anyMatch(root -> root.holds(box));
  }
}
