package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Verdict;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;

/**
 * The way into step 2. Immutable.
 *
 * @param profiles the user's own, which are tried first
 * @param skips the kinds of page to skip
 */
public record PageReader(List<Generator> profiles, Set<SkipRule> skips, String defaultSection)
    implements Serializable {
  /** Whether the page only says that there is no such page. */
  public static boolean isErrorPage(Document document) {
    Evidence page = new Evidence(document, "", List.of());
    try {
      return SkipRule.ERROR_PAGE.applies(page);
    } finally {
      page.profile.forget();
    }
  }

  public Reading read(Document document, String url) {
    Evidence page = new Evidence(document, url, profiles);
    for (SkipRule rule : SkipRule.values()) {
      if (skips.contains(rule) && rule.applies(page)) {
        page.profile.forget();
        return new Reading.Skipped(new Verdict(Verdict.SKIPPED, rule.label(), null, ""));
      }
    }
    return page.content().withSection(defaultSection).withKind();
  }
}
