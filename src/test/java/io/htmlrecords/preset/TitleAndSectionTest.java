package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Hierarchy;
import io.htmlrecords.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TitleAndSectionTest {
  private static Hierarchy of(String html) {
    return withText(
            DocsExtractor.create().extract(Page.of("https://x.example/oven/bake.html", html)), "x")
        .hierarchy();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    <title>Baking | Hearth 2.1</title><p>x                                                 # Baking
    <title>Hearth: Baking</title><meta property=og:site_name content=Hearth><p>x           # Baking
    <title>Hearth - Hearth Bread Guide</title><p>x                                         # Hearth Bread Guide
    <title>Baking (Hearth 2.1 API)</title><p>x                                             # Baking
    <title>Baking - Hearth</title><div><h1>Hearth</h1></div><h2>Baking</h2><p>x            # Baking
    <title>Baking</title><main><h1>Baking</h1><h1>Rye</h1><h2>Crust</h2><p>x</main>        # Baking > Rye > Crust
    <main><h1>Baking</h1><div class=demo><h1>Hi</h1><p>y</div><p>x</main>                  # Baking
    <main><h1><small class=visible-xs>Hearth</small>Baking</h1><p>x</main>                 # Baking
    <main><h1>Baking</h1><div role=heading aria-level=2>Rye</div><p>x</main>               # Baking > Rye
    <h1>Baking</h1><h2>Rye</h2><blockquote><h2>Aside</h2><p>y</blockquote><p>x             # Baking > Rye
    <h1>Baking</h1><h2>Rye</h2><details><summary>s</summary><h2>Fold</h2><p>x</details>    # Baking > Rye > Fold
    <h1>Oven</h1><div id=h><div class=sig>heat(t)</div><p>x</div>                          # Oven > heat(t)
    <h1>Oven</h1><article><header><a id=h><code>heat</code></a></header><p>x</article>     # Oven > heat
    """)
  void titleAndHeadings(String html, String path) {
    assertThat(of(html)).hasToString("Documentation > " + path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
    <nav><ul><li>Ovens<ul><li><a href=bake.html>Bake</a></ul><li class=active>Pans<ul><li><a href=p>P</a></ul></ul></nav> # Ovens
    <div><div><p>Pans</p><div><a href=/p>P</a></div></div><div><p>Ovens</p><div><a href=/oven/bake>Bake</a></div></div></div> # Ovens
    <div><a href=/>Hearth</a> » <a href=/oven/>Ovens</a> » <a href=bake.html>Bake</a></div> # Ovens
    <link rel=up href=. title=Ovens> # Ovens
    <script type=application/ld+json>{"@type":"BreadcrumbList","itemListElement":[{"name":"Hearth"},{"name":"Ovens"},{"name":"Bake"}]}</script> # Ovens
    <nav><ul><li>v2.4<ul><li>Ovens<ul><li><a href=bake.html>Bake</a></ul></ul></ul></nav> # Ovens
    <nav><a class=active href=/de>Deutsch</a><a class=active href=/m>More</a></nav> # Documentation
    <div id=breadcrumbs><div>Published 3 May 2021</div><div></div></div> # Documentation
    """)
  void section(String frame, String section) {
    assertThat(of(frame + "<main><h1>Bake</h1><p>x</main>").level(0)).isEqualTo(section);
  }

  @Test
  void anApiPageBelongsToItsModule() {
    assertThat(of("<h1>class Hearth::Oven</h1><p>x").level(0)).isEqualTo("Hearth");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<main><ul class=breadcrumb><li><a href=../b.html>Bakery</a><li><a href='' aria-current=page>Oven</a></ul><h1>Class Oven</h1><p>Heats.</main>",
        "<meta name=generator content='docfx 2'><article><h1>Class Oven</h1><dl><dt>Namespace<dd><a class=xref href=b.html>Bakery</a></dl><p>Heats.</article>",
        "<meta name=generator content=Doxygen><div id=nav-path><ul><li class=navelem><a href=index.html>Acme</a><li class=navelem><a href=b.html>Bakery</a></ul></div><div class=contents><p>Heats.</div>"
      })
  void neitherThePageItselfNorTheHomePageIsTheSection(String html) {
    assertThat(DocsExtractor.create().extract(Page.of("/api/oven.html", html)))
        .extracting(record -> record.hierarchy().level(0))
        .containsOnly("Bakery");
  }
}
