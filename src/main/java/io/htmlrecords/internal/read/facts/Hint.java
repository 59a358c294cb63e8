package io.htmlrecords.internal.read.facts;

/**
 * The vocabulary of classes and ids: what their words hint at. A hint is never enough to drop text.
 *
 * <p>A hint's first list is of words, which count anywhere in a name: {@code docsSidebar_x1} has
 * "sidebar". Its second is of whole names, with only their letters: {@code copy-btn} is "copybtn".
 */
public enum Hint {
  MENU(
      Use.PART,
      """
      nav navs navigation menu menus toc tocs pager pagination related share social sidebar navbar
      footer masthead topbar toolbar sidenav topnav cookie modal breadcrumb breadcrumbs crumbs""",
      """
      contents tableofcontents onthispage prevnext quicklinks quickview header siteheader pageheader
      banner mainmenu navheader navfooter"""),
  FRAME(
      Use.PART,
      "sidebar navbar footer masthead topbar toolbar sidenav topnav cookie modal",
      "header siteheader pageheader banner nav navigation menu mainmenu navheader navfooter"),
  /** The top of something: of the page only if it stands above the title. */
  HEADER(Use.PART, "", "header pageheader"),
  WIDGET(
      Use.PART,
      "",
      """
      breadcrumb breadcrumbs tableofcontents toctitle sitefooter pagefooter nosearch noindex copybtn
      copybutton copycode copycodebutton copytoclipboard clipboardbutton btncopy skiplink skipnav
      skiptocontent backtotop editlink editthispage editpage editongithub cookiebanner cookieconsent
      footnotebackref datafootnotebackref reversefootnote nextpage prevpage previouspage"""),
  GUTTER(
      Use.PART,
      "",
      """
      gutter ln lnt lineno linenos linenodiv linenum linenumber linenumbers linenumbersrows
      linenumberswrapper srclinenumbers hljslnnumbers blobnum listinglines sourcelineno prompt
      inputprompt outputprompt jpinputprompt jpoutputprompt"""),
  BREADCRUMB(Use.PART, "breadcrumb breadcrumbs crumbs", ""),
  SWITCHER(Use.PART, "version versions lang language languages locale theme", ""),
  BRAND(
      Use.PART,
      "brand logo",
      "sitetitle sitename projectname projecttitle libraryname booktitle menutitle homelink"),
  PAGER(Use.PART, "prev previous next pager pagination prevnext", ""),
  /** A line about the page: its date, licence or maker, or a request for feedback. */
  COLOPHON(
      Use.PART,
      "feedback helpful lastmod updated modified copyright legal colophon edit",
      "dprintnone noprint hiddenprint"),
  /** Shown only on some action, such as a hover or a copy. */
  POPUP(Use.PART, "popup popover copied toast tooltiptext", "searchresults"),
  HOVER(Use.STYLE, "hover hoverable tooltip", ""),
  CONTENT(
      Use.PART,
      "",
      """
      content main maincontent pagecontent doccontent docscontent markdownbody articlecontent
      postcontent entrycontent"""),

  NOTE(
      Use.STYLE,
      "note notes footnote footnotes warning tip caution important admonition callout alert",
      ""),
  SECTION(Use.STYLE, "", "section sect chapter article appendix preface"),
  /** A box whose headings end with it. */
  CARD(
      Use.STYLE,
      "card tile tabpanel pane tabbed accordion modal demo example preview hint rounded",
      "tab tabitem tabcontent"),
  LABEL(Use.STYLE, "title caption label rubric filename", ""),
  /** Opens the block around it. */
  OPENER(Use.STYLE, "header heading", ""),
  GROUP_NAME(Use.STYLE, "", "navheader parttitle header"),
  ACTIVE(Use.STYLE, "active current selected", ""),
  SIGNATURE(Use.STYLE, "signature sig decl declaration prototype spec", ""),
  API_ENTRY(
      Use.STYLE,
      "method function member property field attribute param parameter option endpoint api",
      ""),
  /** Known by the patterns of style frameworks, in {@link Vocabulary}. */
  NARROW_ONLY(Use.STYLE, "", ""),

  COMMENTS("comment comments disqus respond replies discussion commentlist"),
  TEASERS(
      """
      related recommended recommendations recommendation recirc recirculation popular trending teaser
      teasers outbrain taboola upsell crosssell similar recent latest morestories readmore readnext
      upnext relatedposts suggested"""),
  PROMOTION(
      """
      newsletter subscribe subscription signup optin ad ads advert advertisement advertising adsense
      dfp sponsor sponsored promo cta paywall donate announcement"""),
  OVERLAY(
      "cookie cookies consent gdpr onetrust modal popup overlay drawer lightbox dialog offcanvas minicart tooltip"),
  SHARING("share sharing social sharedaddy addthis follow"),
  BYLINE(
      """
      byline author authors bio meta metadata dateline date timestamp tags categories published
      disclaimer disclosure postmeta readingtime"""),
  CAPTION("caption figcaption credit credits gallery slideshow"),
  SIDEBAR(
      "sidebar footer breadcrumb breadcrumbs pagination toc rail nav navigation menu toolbar skip"),
  REVIEWS("review reviews rating stars ratings yotpo bv okendo jdgm"),
  FILTERS("filter filters facet facets sort refinement refinements swatch swatches"),
  POST("post comment message reply answer question entry postbit"),
  POST_BODY(
      """
      postcontent postbody posttext postmessage messagebody messagecontent messagetext commentbody
      commentcontent commenttext commentcopy replycontent entrytext bbwrapper cooked"""),
  QUOTE("quote"),
  MEMBER(
      "signature sig userinfo postprofile profile user usercard avatar reactions actions controls badges votecell stats");

  /** Where a hint's words count. */
  enum Use {
    /** In a class or a block's id. */
    PART,
    /** Only in a class. */
    STYLE,
    /** As a part, also as two words in a row, but not after a word such as "has" or "tag". */
    TOPIC
  }

  final Use use;
  final String words;
  final String names;

  Hint(String words) {
    this(Use.TOPIC, words, "");
  }

  Hint(Use use, String words, String names) {
    this.use = use;
    this.words = words;
    this.names = names;
  }

  @SuppressWarnings("EnumOrdinal") // Never stored.
  long bit() {
    return 1L << ordinal();
  }
}
