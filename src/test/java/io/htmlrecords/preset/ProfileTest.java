package io.htmlrecords.preset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.htmlrecords.Extractor;
import io.htmlrecords.Fixtures;
import io.htmlrecords.Record;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each page is a small imitation of a generator's markup, with "x" for all that is not content. */
class ProfileTest {
  private static Arguments page(String generator, String html, String expected) {
    return Arguments.of(
        generator, "<meta name=generator content='" + generator + "'>" + html, expected);
  }

  static Stream<Arguments> pages() {
    return Stream.of(
        page(
            "Docutils 0.19",
            """
            <div class=related role=navigation><ul><li class=nav-item-1><a href=i>Lib</a></ul></div>
            <div role=main><section id=t><span id=index-0></span><h1>T<a class=headerlink href=#t>¶</a></h1>
            <div class=toctree-wrapper>x</div><dl><dt id=C>class C<a href=s><span class=viewcode-link>x</span></a>
            <dd><dl><dt id=C.m>m()<dd>Runs.</dl>About C.</dl><p>End.</section></div>""",
            "Lib > T > class C > m(): Runs. #C.m; Lib > T > class C: About C. #C; Lib > T: End. #t"),
        page(
            "Doxygen 1.9.1",
            """
            <title>T</title><div id=nav-path><ul><li class=navelem><a href=n>Ns</a><li class=navelem>x</ul></div>
            <div>x</div><div class=contents><a id=f></a><h2><a href=#f>◆&nbsp;</a>f()</h2>
            <div class=memproto><table><tr><td>int f(<td>a,<tr><td>b)<td class=mlabels-right>x</table></div>
            <div class=ttc>x</div></div>""",
            "Ns > T > f(): int f( a, b) #f"),
        page(
            "mkdocs-1.6",
            """
            <nav><a class=md-tabs__link--active href=g>Guides</a></nav><main><div>x</div>
            <article class=md-content__inner><a class=md-content__button href=e>x</a><h1>T</h1>Body</article></main>""",
            "Guides > T: Body #null"),
        page(
            "Docusaurus v3",
            """
            <nav><a class="menu__link--sublist menu__link--active">Guides</a></nav>
            <main><span>x</span><div class=theme-doc-markdown><header><h1>T</h1></header>Body</div></main>""",
            "Guides > T: Body #null"),
        page(
            "VitePress v1",
            """
            <aside><section class="VPSidebarItem level-0 has-active"><div class=item><h2 class=text>Guides</h2></div></section></aside>
            <main><div class=vp-doc><h1>T</h1><div><span class=lang>x</span><pre>Body</pre></div></div></main>""",
            "Guides > T: Body #null"),
        page(
            "Starlight v0.37",
            "<main><div class=sl-banner>x</div><h1 id=_top>T</h1><aside class=starlight-aside>Body</aside></main>",
            "Documentation > T: Body #_top"),
        page(
            "Antora 3.1",
            """
            <aside><div class=nav-panel-menu><h3 class=title>Server</h3></div></aside>
            <main><div>x</div><article class=doc><h1>T</h1><pre>Body <i class=conum></i><b>x</b></pre></article></main>""",
            "Server > T: Body #null"),
        page(
            "Asciidoctor 2",
            "<div id=header><h1>T</h1><div id=toc>x</div></div><div id=content><h2 id=_a>A</h2>Body</div><div id=footer>x</div>",
            "Documentation > T > A: Body #_a"),
        page(
            "javadoc/ClassWriter",
            """
            <main><div class=header><div class=sub-title><a href=p>a.b</a></div><h1>T</h1></div>
            <section class=method-summary>x</section><div class=summary-table><div class=table-header>x</div>
            <div class=col-first>K</div><div><div>One.</div></div><div class=col-first>L</div><div>Two.</div></div>
            <section class=detail id="m(int)"><h3>m</h3>Body</section></main>""",
            "a.b > T: K One. #null; a.b > T: L Two. #null; a.b > T > m: Body #m(int)"),
        page(
            "Apache Maven Doxia",
            """
            <nav><ul><li class=nav-header>Guides<li class=active>T</ul></nav><div>x</div>
            <div id=bodyColumn><section><a id=T></a><h1>T</h1>Body</section></div>""",
            "Guides > T: Body #T"),
        page(
            "",
            """
            <link rel=stylesheet href=css/chrome.css><nav><ol><li><a href=b>Basics</a><li><ol><li><a class=active href=t>T</a></ol></ol></nav>
            <main><h1 id=t><a class=header href=#t>T</a></h1><pre><span class=boring>x</span>Body</pre></main>""",
            "Basics > T: Body #t"),
        page(
            "rustdoc",
            """
            <nav><div class=sidebar-crate><h2><a href=i>krate</a></h2></div></nav><section id=main-content>
            <h1>T<button id=copy-path>x</button></h1><details><summary class=hideme>x</summary>Top</details>
            <section id=method.m><a class="src rightside" href=s>x</a><h4>fn m()</h4></section>Body</section>""",
            "krate > T: Top #null; krate > T > fn m(): Body #method.m"),
        page(
            "DocBook XSL",
            """
            <title>T</title><div class=navheader><table><tr><th>x<tr><th>Part I</table></div>
            <div class=sect1 id=S><div><h2>T</h2></div><dl class=variablelist><dt id=G>port<dd>Body</dl></div>""",
            "Part I > T > port: Body #G"),
        page(
            "Hugo 0.140",
            "<main><div>x</div><div class=td-content><h1>T</h1>Body<div class=td-page-meta__lastmod>x</div></div></main>",
            "Documentation > T: Body #null"),
        page(
            "",
            """
    <div id=package-header>x</div><div id=content><div id=module-header><p class=caption>T</div><div id=synopsis>x</div>
    <div class=top><p class=src><a id=v:f class=def>f</a> :: Int<div class=doc>Body</div></div></div>""",
            "Documentation > T > f :: Int: Body #v:f"),
        page(
            "makeinfo",
            """
    <div class=header><p>Up: <a rel=up href=u>Macros</a></div><h3>T</h3><dl class=def><dt id=index-f><span class=category>x</span>f<dd>Body</dl>""",
            "Macros > T > f: Body #index-f"),
        page(
            "",
            """
    <link href=dotty-icons.css><div class=breadcrumbs><a href=r>lib</a><a href=p>a.b</a><a href=t>T</a></div><div id=content><h1>T</h1>
    <div class=contents><div id=f-0 class=documentableElement><div class=header><div class=signature><a href=t#f-0>f</a></div></div>Body</div></div></div>""",
            "a.b > T > f: Body #f-0"),
        page(
            "Jekyll v4",
            "<main><h1>T</h1><p class=post-meta>x</p>Body</main>",
            "Documentation > T: Body #null"));
  }

  private static String summary(List<Record> records) {
    return records.stream()
        .filter(record -> record.type().equals("content"))
        .map(record -> record.hierarchy() + ": " + record.text() + " #" + record.anchor())
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("pages")
  void builtInProfileIsDetected(String generator, String html, String expected) {
    assertThat(summary(DocsExtractor.create().extract(html))).as(generator).isEqualTo(expected);
  }

  @Test
  void ownProfileComesFirstAndIsSerializable() throws Exception {
    Profile acme =
        Profile.builder("acme")
            .marker(".acme")
            .main("#text")
            .exclude(".ad")
            .entries(".sig")
            .section("#where")
            .build();
    Extractor extractor =
        Fixtures.reserialized(DocsExtractor.builder().profile(acme).build(), Extractor.class);
    String html =
        """
        <meta name=generator content=Hugo><main class=acme><b id=where>Cloud</b>
        <div id=text><h1>T</h1><p class=ad>x<div><div class=sig id=f>f()</div>Does.</div>After.</div></main>""";

    assertThat(summary(extractor.extract(html)))
        .isEqualTo("Cloud > T > f(): Does. #f; Cloud > T: After. #null");
  }

  @Test
  void badProfileIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(Profile.builder("acme").generator("a").main("#")::build)
        .withMessageStartingWith("Profile acme: Invalid CSS selector \"#\"");
    assertThatIllegalArgumentException()
        .isThrownBy(Profile.builder("acme")::build)
        .withMessageContaining("marker");
  }
}
