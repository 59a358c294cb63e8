package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Lengths;
import io.htmlrecords.internal.text.Tags;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Why a page is not worth indexing. Only a generator's own names are enough alone. */
public enum SkipRule implements Rule {
  REDIRECT {
    @Override
    boolean applies(Evidence page) {
      if (page.meta.isRedirect()) {
        return true;
      }
      Element body = MainRule.body(page.document);
      return body != null
          && Lengths.isShorterThan(body, 120)
          && page.document.getElementsByTag("script").stream()
              .anyMatch(
                  script ->
                      script.data().length() < 1000
                          && GOES_ELSEWHERE.matcher(script.data()).find());
    }
  },

  NOINDEX {
    @Override
    boolean applies(Evidence page) {
      return page.meta.isNoindex();
    }
  },

  /** A list or listing that the generator's profile knows by its path. */
  GENERATED_PAGE {
    @Override
    boolean applies(Evidence page) {
      return page.profile.generates(page.address.key);
    }
  },

  ERROR_PAGE {
    @Override
    boolean applies(Evidence page) {
      boolean isNamed =
          ERROR_NAMES.contains(page.address.slug)
              || page.address.key.equals("/403")
              || page.address.key.equals("/500");
      if (!Lengths.isShorterThan(page.root(), page.root().nameIs("body") ? 5000 : 600)
          || !(isNamed || says(page, NOT_FOUND))) {
        return false;
      }
      Content content = page.content();
      int length = content.textLength();
      return (isNamed && length < 60) || (length < (isNamed ? 400 : 200) && content.isPlain());
    }
  },

  SEARCH_PAGE {
    @Override
    boolean applies(Evidence page) {
      if (!SEARCH_SLUG.matcher(page.address.slug).matches()
          && !(Lengths.isShorterThan(page.root(), 600) && says(page, SEARCH))) {
        return false;
      }
      Content content = page.content();
      return content.saysNothing()
          || (content.textLength() < 400
              && content.isPlain()
              && Dom.find(
                      page.root(),
                      at ->
                          at.nameIs("input")
                              || at.nameIs("noscript")
                              || Ascii.toLowerCase(at.id() + at.className()).contains("result"))
                  != null);
    }
  },

  SOURCE_LISTING {
    @Override
    boolean applies(Evidence page) {
      if (!SOURCE_PATH.matcher(page.address.key).find()) {
        return false;
      }
      Measures.Measure measure = page.measures.of(page.root());
      return measure.code > 0 && measure.prose() - measure.code < 150 && measure.headings <= 1;
    }
  },

  /** A frameset, or a list of links that is made to stand in a frame. */
  FRAME_PAGE {
    @Override
    boolean applies(Evidence page) {
      Element root = page.root();
      if (!root.nameIs("body")) {
        return root.nameIs("frameset");
      }
      Element link = Dom.find(root, at -> at.nameIs("a") && at.hasAttr("href"));
      String target = link == null ? "_" : Tags.attribute(link, "target");
      boolean opensElsewhere =
          (!target.isEmpty() && !target.startsWith("_"))
              || Dom.find(page.document.head(), at -> at.nameIs("base") && at.hasAttr("target"))
                  != null;
      boolean isList = page.address.slug.endsWith("_list");
      if (!opensElsewhere && !isList && page.meta.title() != null) {
        return false;
      }
      Measures.Measure all = page.measures.of(root);
      boolean isFramed = opensElsewhere || (page.meta.title() == null && all.links > 20);
      return (isFramed && all.isMostlyLinks(0.8))
          || (isList && all.isMostlyLinks(0.3) && root.selectFirst("p") == null);
    }
  },

  /** Links in the order of the alphabet, or of tags. A glossary has sentences. */
  INDEX_PAGE {
    @Override
    boolean applies(Evidence page) {
      boolean isNamed = INDEX_PATH.matcher(page.address.key).find();
      return (isNamed || Indexes.hasAlphabet(page)) && Indexes.isListOfLinks(page);
    }
  };

  private static final Pattern GOES_ELSEWHERE =
      Pattern.compile(
          "(?m)^\\s*((window|document|top)\\.)?location(\\.href\\s*=[^=]|\\s*=[^=]|\\.(replace|assign)\\()");
  private static final Pattern NOT_FOUND =
      Pattern.compile(
          "404|(oops|error)?(404)?(this)?(page|file)?(couldnotbe|not)found(404)?"
              + "|(404)?(seitenichtgefunden|pageintrouvable|pagenontrouvée|páginan(o|ão)encontrada|paginanontrovata|страницаненайдена|页面未找到|页面不存在|ページが見つかりません)");
  private static final Pattern SEARCH = Pattern.compile("search(results|the(docs|documentation))?");
  private static final ImmutableSet<String> ERROR_NAMES =
      Words.setOf("404 notfound not-found not_found");
  private static final Pattern SEARCH_SLUG = Pattern.compile("(?i)search([-_]?results?)?");
  private static final Pattern SOURCE_PATH =
      Pattern.compile("/(_modules|src|src-html|source|sources|xref|xref-test)/|[_.]source$");
  private static final Pattern INDEX_PATH =
      Pattern.compile(
          "/(genindex[^/]*|[^/]*modindex|_modules|_index|(book|the|doc-)index[^/]*|index-([a-z_]|outline)|ix\\d+|tags?(/[^/]+)?|categories(/[^/]+)?|sitemap|table_of_contents)$");

  abstract boolean applies(Evidence page);

  /** The rules for pages that a generator adds to what was written. */
  public static Set<SkipRule> generated() {
    return EnumSet.complementOf(EnumSet.of(REDIRECT, NOINDEX));
  }

  private static boolean says(Evidence page, Pattern letters) {
    return letters.matcher(Words.letters(page.content().title())).matches();
  }
}
