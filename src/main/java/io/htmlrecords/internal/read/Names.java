package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.nodes.Element;

/** What the words in an element's class or id suggest. One instance serves one page. */
final class Names {
  /** Navigation, if it is mostly links. */
  static final int LINKS = 1;

  /** Part of the page's frame, links or not, unless it is inside the main content. */
  static final int FRAME = 2;

  /** Never content. */
  static final int WIDGET = 4;

  /** Line numbers, if it holds only digits. */
  static final int GUTTER = 8;

  static final int NOTE = 16;
  static final int API_ENTRY = 32;
  static final int BREADCRUMB = 64;
  static final int ACTIVE = 128;
  static final int SWITCHER = 256;

  /** Matched against each word: {@code docsSidebar_x1} has "docs", "sidebar" and "x". */
  private static final Map<String, Integer> WORDS = new HashMap<>();

  /** Matched against each whole name, with only its letters: {@code copy-btn} is "copybtn". */
  private static final Map<String, Integer> WHOLE = new HashMap<>();

  static {
    mark(
        WORDS,
        LINKS,
        "nav navs navigation menu menus toc tocs pager pagination related share social");
    mark(
        WORDS,
        LINKS | FRAME,
        "sidebar navbar footer masthead topbar toolbar sidenav topnav cookie modal");
    mark(WORDS, LINKS | BREADCRUMB, "breadcrumb breadcrumbs crumbs");
    mark(WORDS, NOTE, "note notes footnote warning tip caution important admonition callout alert");
    mark(
        WORDS,
        API_ENTRY,
        "method function member property field attribute param parameter option endpoint api");
    mark(WORDS, ACTIVE, "active current selected");
    mark(WORDS, SWITCHER, "version versions lang language languages locale theme");
    mark(WHOLE, LINKS, "contents tableofcontents onthispage prevnext quicklinks quickview");
    mark(
        WHOLE,
        LINKS | FRAME,
        "header siteheader pageheader banner nav navigation menu mainmenu navheader navfooter");
    mark(
        WHOLE,
        WIDGET,
        """
        breadcrumb breadcrumbs tableofcontents toctitle sitefooter pagefooter nosearch noindex
        copybtn copybutton copycode copycodebutton copytoclipboard clipboardbutton btncopy skiplink
        skipnav skiptocontent backtotop editlink editthispage editpage editongithub cookiebanner
        cookieconsent footnotebackref datafootnotebackref reversefootnote nextpage prevpage
        previouspage""");
    mark(
        WHOLE,
        GUTTER,
        """
        gutter ln lnt lineno linenos linenodiv linenum linenumber linenumbers linenumbersrows
        linenumberswrapper srclinenumbers hljslnnumbers blobnum listinglines sourcelineno""");
  }

  private final Map<String, Integer> known = new HashMap<>();

  private static void mark(Map<String, Integer> table, int kinds, String names) {
    Words.split(names).forEach(name -> table.merge(name, kinds, (a, b) -> a | b));
  }

  int ofClass(Element element) {
    return of(Tags.attribute(element, "class"));
  }

  /** The id's suggestion. A section's id only repeats its title, which may be "Sidebar". */
  int ofId(Element element) {
    String id = Tags.attribute(element, "id");
    if (id.isEmpty()
        || element.nameIs("dt")
        || element.nameIs("section")
        || Tags.headingRank(element) > 0
        || element.hasClass("section")) {
      return 0;
    }
    int kinds = of(id);
    Element first = kinds == 0 ? null : element.firstElementChild();
    boolean repeatsTitle =
        first != null
            && Tags.headingRank(first) > 0
            && Words.letters(id).equals(Words.letters(VisibleText.of(first)));
    return repeatsTitle ? kinds & LINKS : kinds;
  }

  int of(Element element) {
    return element.attributesSize() == 0 ? 0 : ofClass(element) | ofId(element);
  }

  private int of(String names) {
    // No telling name is shorter than "ln", and highlighters put shorter ones on every token.
    if (names.length() < 3) {
      return names.equals("ln") ? GUTTER : 0;
    }
    Integer kinds = known.get(names);
    return kinds != null ? kinds : known.computeIfAbsent(names, Names::classify);
  }

  private static int classify(String names) {
    int kinds = 0;
    StringBuilder whole = new StringBuilder();
    int wordStart = 0;
    for (int i = 0; i <= names.length(); i++) {
      char c = i < names.length() ? names.charAt(i) : ' ';
      boolean letter = Ascii.isLowerCase(c) || Ascii.isUpperCase(c);
      boolean newWord = i > 0 && Ascii.isUpperCase(c) && Ascii.isLowerCase(names.charAt(i - 1));
      if ((!letter || newWord) && wordStart < whole.length()) {
        kinds |= WORDS.getOrDefault(whole.substring(wordStart), 0);
        wordStart = whole.length();
      }
      if (letter) {
        whole.append(Ascii.toLowerCase(c));
      } else if (c <= ' ') {
        kinds |= WHOLE.getOrDefault(whole.toString(), 0);
        whole.setLength(0);
        wordStart = 0;
      }
    }
    return kinds;
  }
}
