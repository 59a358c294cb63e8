package io.htmlrecords.internal.read;

import com.google.common.base.Ascii;
import io.htmlrecords.internal.Words;
import io.htmlrecords.internal.text.Tags;
import io.htmlrecords.internal.text.VisibleText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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

  /** The site's name or logo. */
  static final int BRAND = 1 << 9;

  /** A box whose headings end with it. */
  static final int CARD = 1 << 10;

  static final int CAPTION = 1 << 11;
  static final int SIGNATURE = 1 << 12;
  static final int PAGER = 1 << 13;

  /** A line about the page: its date, licence or maker, or a request for feedback. */
  static final int COLOPHON = 1 << 14;

  /** Shown only on some action, such as a hover or a copy. */
  static final int POPUP = 1 << 15;

  static final int NARROW_ONLY = 1 << 16;

  /** The top of something: of the page only if it stands above the title. */
  static final int HEADER = 1 << 17;

  /** Opens the block around it. */
  static final int OPENER = 1 << 18;

  private static final Pattern HIDDEN_WHEN_WIDE =
      Pattern.compile(
          "d-(sm|md|lg|xl)-none|(.*:)?(sm|md|lg|xl):(.*[-_])?hidden|mobile-only|visible-xs.*|hidden-(md|lg)");
  private static final Pattern HIDDEN_IN_PRINT = Pattern.compile("(.*:)?print:(.*[-_])?hidden");

  /** Utility classes that set a colour to {@code currentColor}. */
  private static final Pattern COLOUR =
      Pattern.compile("(.*[-_])?(text|fill|stroke|border|bg)-current");

  /** Matched against each of a name's words. */
  private static final Map<String, Integer> WORDS = new HashMap<>();

  /** Matched against each whole name, with only its letters: {@code copy-btn} is "copybtn". */
  private static final Map<String, Integer> WHOLE = new HashMap<>();

  static {
    mark(WORDS, BRAND, "brand logo");
    mark(WORDS, OPENER, "header heading");
    mark(WHOLE, HEADER, "header pageheader");
    mark(
        WHOLE,
        BRAND,
        "sitetitle sitename projectname projecttitle libraryname booktitle menutitle homelink");
    mark(
        WORDS,
        CARD,
        "card tile tabpanel pane tabbed accordion modal demo example preview hint rounded");
    mark(WHOLE, CARD, "tab tabitem tabcontent");
    mark(WORDS, CAPTION, "title caption label rubric filename");
    mark(WORDS, SIGNATURE, "signature sig decl declaration prototype spec");
    mark(WORDS, PAGER, "prev previous next pager pagination prevnext");
    mark(
        WORDS, COLOPHON, "feedback helpful lastmod updated modified copyright legal colophon edit");
    mark(WHOLE, COLOPHON, "dprintnone noprint hiddenprint");
    mark(WORDS, POPUP, "popup popover copied toast tooltiptext");
    mark(WHOLE, POPUP, "searchresults");
    mark(WHOLE, GUTTER, "prompt inputprompt outputprompt jpinputprompt jpoutputprompt");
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
    for (int start = 0, end = 0; start < names.length(); start = ++end) {
      while (end < names.length() && names.charAt(end) > ' ') {
        end++;
      }
      kinds |= classifyOne(names.substring(start, end));
    }
    return kinds;
  }

  private static int classifyOne(String name) {
    if ((name.endsWith("hidden")
            || name.endsWith("none")
            || name.endsWith("only")
            || name.startsWith("visible-")
            || name.startsWith("hidden-"))
        && HIDDEN_WHEN_WIDE.matcher(name).matches()) {
      return NARROW_ONLY;
    }
    // A utility's variant, such as data-[active]:bold, says nothing of the element's present state.
    if (name.indexOf(':') >= 0 || name.indexOf('[') >= 0) {
      return name.endsWith("hidden") && HIDDEN_IN_PRINT.matcher(name).matches() ? COLOPHON : 0;
    }
    if (name.endsWith("-current") && COLOUR.matcher(name).matches()) {
      return 0;
    }
    List<String> words = wordsOf(name);
    int kinds = WHOLE.getOrDefault(String.join("", words), 0);
    for (String word : words) {
      kinds |= WORDS.getOrDefault(word, 0);
    }
    return kinds;
  }

  /** The lower-case words of a name: {@code docsSidebar_x1} has "docs", "sidebar" and "x". */
  static List<String> wordsOf(String name) {
    List<String> words = new ArrayList<>(4);
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      char c = i < name.length() ? name.charAt(i) : ' ';
      boolean isLetter = Ascii.isLowerCase(c) || Ascii.isUpperCase(c);
      if (!isLetter || (i > 0 && Ascii.isUpperCase(c) && Ascii.isLowerCase(name.charAt(i - 1)))) {
        if (start < i) {
          words.add(Ascii.toLowerCase(name.substring(start, i)));
        }
        start = isLetter ? i : i + 1;
      }
    }
    return words;
  }
}
