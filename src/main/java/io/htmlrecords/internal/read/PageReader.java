package io.htmlrecords.internal.read;

import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Verdict;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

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

  /**
   * Why a page is skipped, if its name and its head are enough to tell; else null. Generated lists
   * are often a site's largest pages, and this spares parsing them.
   */
  public @Nullable String skipsUnread(String url, Supplier<@Nullable Document> head) {
    // A user's profile may know its pages by anything in them.
    boolean mayBe =
        profiles.isEmpty()
            && skips.contains(SkipRule.GENERATED_PAGE)
            && Profiles.mayBeGenerated(Address.keyOf("/" + Urls.path(url)));
    Document document = mayBe ? head.get() : null;
    if (document == null) {
      return null;
    }
    Evidence page = new Evidence(document, url, profiles);
    boolean isGenerated =
        SkipRule.GENERATED_PAGE.applies(page) && !page.meta.isRedirect() && !page.meta.isNoindex();
    return isGenerated ? SkipRule.GENERATED_PAGE.label() : null;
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
