package io.htmlrecords.internal.read.profile;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import io.htmlrecords.internal.Dom;
import io.htmlrecords.internal.selector.CssQuery;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** The built-in profiles, and the choice among them. */
public final class Profiles {
  /** Built-in markers are in the head or the layout's first elements, so detection stays cheap. */
  private static final int MARKER_RANGE = 120;

  public static final Generator UNKNOWN =
      Generator.named("unknown generator").marker(":root").forAnySite().build();

  private static final ImmutableList<Generator> BUILT_IN =
      ImmutableList.of(
          Generator.named("MkDocs")
              .generator("mkdocs")
              .marker("body.wy-body-for-nav[role=document]")
              .main("article.md-content__inner")
              .exclude(
                  "a.md-content__button, aside.md-source-file, div.md-source-file, form.md-feedback")
              .section("a.md-tabs__link--active, li.md-tabs__item--active")
              .section("nav.md-nav--primary > ul > li.md-nav__item--active > :is(label, a, div)")
              .build(),
          Generator.named("Sphinx")
              .generator("sphinx")
              .generator("docutils")
              .marker("script[src*=documentation_options.js], script[src*=_static/doctools.js]")
              .exclude(
                  "div.toctree-wrapper, div.contents.topic, div.prev-next-area, span.viewcode-link")
              .generatedPages("genindex(-[^/]+)?|py-modindex|_modules/.+")
              .entries("dt[id]:not(.label)")
              .section("div.related li.nav-item-1 > a")
              .build(),
          Generator.named("Docusaurus")
              .generator("docusaurus")
              .main("div.theme-doc-markdown")
              .section("a.menu__link--sublist.menu__link--active")
              .build(),
          Generator.named("VitePress")
              .generator("vitepress")
              .main("div.vp-doc")
              .main("div#VPContent")
              .exclude("span.lang")
              .section("section.VPSidebarItem.level-0.has-active > .item .text")
              .build(),
          Generator.named("Starlight")
              .generator("starlight")
              .exclude("div.sl-banner, a.sl-anchor-link")
              .build(),
          Generator.named("Antora")
              .generator("antora")
              .main("article.doc")
              .exclude("div.source-toolbox, i.conum + b")
              .section("div.nav-panel-menu h3.title")
              .build(),
          Generator.named("Asciidoctor")
              .generator("asciidoc")
              .main("body")
              .exclude("div#footer, div#toc, div#header > div.details, i.conum + b")
              .build(),
          Generator.named("Javadoc")
              .generator("javadoc")
              .generator("groovydoc")
              .marker("div.topNav > ul.navList")
              .generatedPages(
                  "class-use/[^/]+|package-(use|tree|frame)|overview-(tree|frame)|allclasses[^/]*|allpackages-index")
              .generatedPages(
                  "index-all|index-files/[^/]+|(deprecated|new|preview)-list|help-doc|search|src-html/.+")
              .title("div.header > :is(h1, h2).title")
              .exclude(
                  "div.topNav, div.subNav, div.bottomNav, p.legalCopy, div.header > div.subTitle, ul.inheritance")
              // A class's summaries repeat the first sentence of each member that follows.
              .exclude("section.field-summary, section.constructor-summary, section.method-summary")
              .exclude(
                  "section.constants-summary, section.member-summary, section.property-summary")
              .exclude("div.description ~ div.summary, div.docSummary, div.docSummary + p")
              .exclude("div.inherited-list, div.inheritance, div.sub-title, div.table-tabs")
              .exclude("div.table-header, div.caption, div.related-packages, span.tableTab")
              .rowStart("div.summary-table > div.col-first")
              .section("div.header > div.sub-title:has(.package-label-in-type) > a")
              .section("div.header > div.sub-title > a")
              .section("div.header > div.subTitle:last-of-type > :is(a, strong)")
              .section("div.header > div.subTitle:last-of-type")
              .section("ol.sub-nav-list > li:not(:last-child) > a[href$=package-summary.html]")
              .section("ol.sub-nav-list > li:nth-last-child(2) > a")
              .build(),
          Generator.named("Dokka")
              .marker("script[src$=sourceset_dependencies.js], div.main-content[pageids]")
              .main("div#content")
              .title("div.breadcrumbs:has(+ div.cover > h1:matches(^Package-level)) > :last-child")
              .exclude(
                  "div.cover > h1:matches(^Package-level), div.platform-bookmarks-row, div.tabs-section, div.platform-tags, span.source-link")
              .entries("div.main-subrow > div:first-child")
              .build(),
          Generator.named("Scaladoc 2")
              .marker(
                  "div#content-scroll-container, div#definition > :is(.big-circle, #owner, img), link[href$=lib/template.css]")
              .main("div#content")
              .title("div#definition > h1")
              .exclude(
                  "div#mbrsel, div.big-circle, p#owner, span.permalink, span.modifier_kind, div#definition > h3")
              .exclude(
                  "div#inheritedMembers, div#groupedMembers, div.diagram-container, h4#signature")
              // The full comment begins with the short one.
              .exclude("p.shortcomment:has(+ div.fullcomment > div.comment)")
              .entries("li > span.symbol")
              .section("p#owner")
              .build(),
          Generator.named("Scaladoc 3")
              .marker(
                  "link[href$=dotty-icons.css], div#content > div.cover-header, div#content > div > div.cover-header")
              .main("div#content")
              .exclude(
                  "div#toc, div.documentableFilter, div#inheritance-diagram, span.show-all-code, div.memberDocumentation h2, section#attributes > h2")
              .exclude("div.documentableBrief:has(+ div.cover)")
              .section("div.breadcrumbs > a:nth-last-child(2)")
              .entries("div.documentableElement-expander, div.documentableElement > div.header")
              .build(),
          Generator.named("Haddock")
              .marker("div#package-header, script[src*=haddock-]")
              .generatedPages("doc-index[^/]*|mini_[^/]*")
              .main("div#content")
              .title("div#module-header > p.caption")
              .exclude(
                  "div#synopsis, div#table-of-contents, table.info, a.link, summary.hide-when-js-enabled")
              .entries("div.top > p.src, div.methods > p.src:has(> a.def)")
              .build(),
          Generator.named("Texinfo")
              .generator("makeinfo")
              .generator("texi2any")
              .generator("texi2html")
              .main("body")
              .title("body :is(h1, h2, h3, h4)")
              .exclude(
                  "div.header, div.nav-panel, table.header, ul.section-toc, ul.mini-toc, table.menu, span.category, span.category-def")
              .entries(
                  "dl.def > dt[id], dt.deffn, dt.defvr, dt.deftypefn, dt.deftypevr, dt.deftp, dt.def-line, dt[id^=index-]")
              .build(),
          Generator.named("Writerside").marker("body[data-main-title]").build(),
          Generator.named("RDoc")
              .marker("link[href$=rdoc.css]")
              .exclude("span.method-click-advice, div.method-controls, div.method-source-code")
              .build(),
          Generator.named("Maven Site")
              .generator("doxia")
              .marker("div#navcolumn, div#bodyColumn, div#leftColumn + div#bodyColumn")
              .generatedPages("xref(-test)?/.+")
              .main("#bodyColumn")
              .section("#navcolumn h5:has(+ ul strong)")
              .build(),
          Generator.named("mdBook")
              .marker("link[href*=css/chrome], nav#sidebar > div.sidebar-scrollbox")
              .exclude("span.boring, div.buttons")
              .build(),
          Generator.named("rustdoc")
              .generator("rustdoc")
              .generatedPages("src/.+[.]rs|(all|help|settings)(?!/)")
              .main("section#main-content")
              .exclude(
                  "span.rightside, a.rightside, div.rightside, span.out-of-band, span.sub-heading")
              .exclude("summary.hideme, a.test-arrow, a.srclink, a.src, a.tooltip, div.tooltip")
              .exclude("span.notable-traits, div.rustdoc-breadcrumbs, a[data-nosnippet]")
              .entries("span.structfield[id], div.variant[id]")
              .rowStart("div.item-row > div.item-left, dl.item-table > dt")
              .section("div.sidebar-crate > h2 > a")
              .section("h1.fqn > span.in-band > a")
              .build(),
          Generator.named("DocBook")
              .generator("docbook")
              .main("body")
              .exclude("div.navheader, div.navfooter, div.toc, a.id_link, div.longdesc-link")
              .entries("dl.variablelist > dt[id]")
              .section("div.navheader tr:nth-child(2) > th")
              .build(),
          Generator.named("Doxygen")
              .generator("doxygen")
              .generatedPages(
                  "([^/]+_8\\w+|a\\d+)_source|classes|files|(class|struct|union|interface|a\\d)[^/]*-members")
              .generatedPages(
                  "(functions|globals|namespacemembers)(_(func|vars|type|enum|eval|prop|rela|defs))?(_.|_0x\\w+)?")
              .main("div.contents")
              .title("div.headertitle > div.title")
              .exclude(
                  "div.ttc, td.mlabels-right, div.ingroups, a[href*=#]:matchesOwn(^More[.]{3}$)")
              .rowStart("div.memproto > table, div.fragment > div.line:first-child")
              .section("div.ingroups > a")
              .section("div#nav-path li.navelem:has(> a[href=index.html]) + li.navelem > a")
              .section("div#nav-path li.navelem:first-child:not(:last-child) > a")
              .build(),
          Generator.named("DocFX")
              .generator("docfx")
              .section("article :is(h6, dl):matches(^Namespace) a.xref")
              .build(),
          Generator.named("TypeDoc")
              .marker("header.tsd-page-toolbar")
              .generatedPages("hierarchy")
              .exclude("h1 > code.tsd-tag")
              .build(),
          Generator.named("Hugo")
              .generator("hugo")
              .forAnySite()
              .main("div.td-content, article.gdoc-markdown, article.book-article")
              .exclude("div.td-page-meta__lastmod, div.feedback--answer, div.page-footer-meta")
              .build(),
          Generator.named("Jekyll")
              .generator("jekyll")
              .forAnySite()
              .main("div.main-content > main, div#main-content, article.page")
              .exclude("p.post-meta, p.page__meta, section.page__share, div#disqus_thread")
              .build());

  private Profiles() {}

  /** The user's first profile that recognizes the page, else a built-in one. */
  public static Generator detect(
      List<Generator> own, Document document, List<String> generatorTags) {
    String generator =
        Ascii.toLowerCase(String.join(" ", generatorTags) + " " + generatedBy(document));
    for (Generator profile : own) {
      CssQuery marker = profile.union(Generator.Part.MARKER);
      if (profile.isNamedIn(generator) || (marker != null && marker.first(document) != null)) {
        return profile;
      }
    }
    for (Generator profile : BUILT_IN) {
      if (profile.isNamedIn(generator)) {
        return profile;
      }
    }
    List<Element> opening = new ArrayList<>(MARKER_RANGE);
    for (Element at = document;
        at != null && opening.size() < MARKER_RANGE;
        at = Dom.next(at, document)) {
      opening.add(at);
    }
    for (Generator profile : BUILT_IN) {
      CssQuery marker = profile.union(Generator.Part.MARKER);
      if (marker != null && matchesAny(marker, document, opening)) {
        return profile;
      }
    }
    return UNKNOWN;
  }

  /** Whether any built-in generator makes a page of this name. */
  public static boolean mayBeGenerated(String path) {
    return BUILT_IN.stream().anyMatch(profile -> profile.generates(path));
  }

  /** Older generators sign with a comment in the head. */
  private static String generatedBy(Document document) {
    Element html = document.firstElementChild();
    Element head = html == null ? null : html.firstElementChild();
    for (Node at = head == null ? null : head.firstChild(); at != null; at = at.nextSibling()) {
      if (at instanceof Comment comment
          && comment.getData().strip().matches("(Generated|Created) (by|on .* by) .{0,80}")) {
        return comment.getData();
      }
    }
    return "";
  }

  private static boolean matchesAny(CssQuery marker, Document document, List<Element> elements) {
    boolean isAsked = false;
    try {
      for (Element element : elements) {
        if (marker.mayMatch(element)) {
          isAsked = true;
          if (marker.matches(document, element)) {
            return true;
          }
        }
      }
      return false;
    } finally {
      if (isAsked) {
        marker.forget();
      }
    }
  }
}
