package io.htmlrecords.internal.read.rule;

import io.htmlrecords.internal.read.facts.Box;
import io.htmlrecords.internal.read.facts.Facts;
import io.htmlrecords.internal.read.profile.Generator;
import io.htmlrecords.internal.selector.CssQuery;
import io.htmlrecords.internal.site.SiteModel;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where all evidence about a page comes from. */
public record Sources(Facts facts, Generator profile, SiteModel site) {
  public boolean matches(Generator.Part part, Box box) {
    return profile.matches(part, facts.document(), box.element());
  }

  /** The first match of the first of the profile's selectors whose first match passes the test. */
  public @Nullable Box first(Generator.Part part, Predicate<Box> test) {
    for (CssQuery query : profile.alternatives(part)) {
      Box found = facts.top().find(box -> query.matches(facts.document(), box.element()));
      if (found != null && test.test(found)) {
        return found;
      }
    }
    return null;
  }
}
