package io.htmlrecords.internal.read.facts;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import io.htmlrecords.internal.Words;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A page's {@code title} element, taken apart into the page's name and the site's. */
public final class TabTitle {
  private static final Pattern SEPARATOR = Pattern.compile(" (?:[-–—·•»«›~]|::|--) | ?[|｜] ?");
  private static final Pattern EDITION =
      Pattern.compile(
          "(?i) \\(([^()]{0,200}(\\d\\.\\d|\\bAPI|manual|documentation|guide)[^()]{0,200})\\)$");
  private static final Pattern SITE_WORDS =
      Pattern.compile("(?i).*\\b(documentation|docs|manual)( v?[\\d.]+)?");
  private static final int LONGEST_TITLE = 1000;

  private final Facts page;
  private final Menus menus;
  private final String whole;
  private final List<String> parts;
  private final String pageName;

  public TabTitle(Facts page, Menus menus, UnaryOperator<String> withoutKnownAffixes) {
    this.page = page;
    this.menus = menus;
    String title = page.meta().title();
    whole =
        Words.clip(
            Strings.nullToEmpty(title != null ? title : page.meta().first("og:title")),
            LONGEST_TITLE);
    parts =
        Splitter.on(SEPARATOR)
            .omitEmptyStrings()
            .trimResults()
            .splitToList(EDITION.matcher(whole).replaceFirst(""));
    String own = withoutKnownAffixes.apply(whole);
    pageName =
        own.length() < whole.length() && !isSite(whole)
            ? own.replaceFirst("(?s)(?<=.) ?[|｜].*", "")
            : parts.isEmpty() || (parts.size() > 1 && isSite(whole))
                ? whole
                : withoutColonAffix(withoutAffixes());
  }

  /** Whether the text is how the title begins, or all of one of its parts. */
  public boolean hasPart(String letters) {
    return beginsWith(letters)
        || parts.stream().anyMatch(part -> Words.letters(part).equals(letters));
  }

  /** Whether the title is this text, with or without an affix after it. */
  public boolean beginsWith(String letters) {
    StringBuilder start = new StringBuilder();
    for (String part : parts) {
      if (letters.contentEquals(start.append(Words.letters(part)))) {
        return true;
      }
    }
    return false;
  }

  /** The title without the site's name or version. It is "" if there is no title. */
  public String pageName() {
    return pageName;
  }

  /** Whether it names the page, and not just the site. */
  public boolean hasOwnName() {
    return !pageName.isEmpty() && !isSite(pageName);
  }

  private String withoutAffixes() {
    int start = 0;
    int end = parts.size();
    while (end > 1
        && (isSite(parts.get(end - 1)) || SITE_WORDS.matcher(parts.get(end - 1)).matches())) {
      end--;
    }
    while (end - start > 1 && isSite(parts.get(start))) {
      start++;
    }
    if (end - start == parts.size() && end > 1) {
      // Most sites put their name last.
      boolean comesFirst =
          (namesPage(parts.get(end - 1)) || parts.get(end - 1).startsWith(parts.get(0) + " "))
              && !namesPage(parts.get(0));
      start += comesFirst ? 1 : 0;
      end -= comesFirst ? 0 : 1;
    }
    int from = whole.indexOf(parts.get(start));
    String last = parts.get(end - 1);
    String name =
        end - start == 1
            ? last
            : whole.substring(from, Math.max(from, whole.indexOf(last, from + 1)) + last.length());
    // A dash may be part of a name, but a bar is not.
    return name.contains("|") ? parts.get(start) : name;
  }

  private String withoutColonAffix(String name) {
    int first = name.indexOf(": ");
    int last = name.lastIndexOf(": ");
    if (first > 0 && isSite(name.substring(0, first))) {
      return name.substring(first + 2);
    }
    return last > 0 && isSite(name.substring(last + 2)) ? name.substring(0, last) : name;
  }

  private boolean isSite(String part) {
    String letters = Words.letters(part);
    return SectionNames.isVersion(part)
        || menus.siteNames().stream()
            .anyMatch(
                site ->
                    !site.isEmpty()
                        && letters.startsWith(site)
                        && letters
                            .substring(site.length())
                            .matches("v?\\d*(documentation|docs|manual|api)?"));
  }

  private boolean namesPage(String part) {
    String letters = Words.letters(part);
    String slug = Words.letters(page.address().slug());
    String entry = Words.letters(Strings.nullToEmpty(menus.ownLabel()));
    return (slug.length() > 2 && letters.contains(slug))
        || (!entry.isEmpty() && letters.contains(entry))
        || letters.equals(Words.letters(Strings.nullToEmpty(page.meta().first("og:title"))));
  }
}
