package io.htmlrecords.preset;

import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Page;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SkippedPagesTest {
  private static final String PROSE =
      "<p>" + "The server answers so when a route is missing. ".repeat(12);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    /404.html | <h1>Hoppla</h1><p>Nichts hier. | error-page
    /gone.html | <h1>Page not found</h1><p>Try the menu. | error-page
    /search.html | <h1>Suche</h1><input><div id=results></div> | search-page
    /terms.html | <h1>Terms</h1><h2>A</h2><a href=a>ash</a><h2>B</h2><a href=b>bun</a><h2>C</h2><a href=c>crumb</a> | index-page
    /_modules/oven.html | <h1>Source of oven</h1><pre>def heat(): pass</pre> | source-listing
    /list.html | <ul><li><a href=a target=main>Oven</a><li><a href=b target=main>Pan</a></ul> | frame-page
    /a/class-use/Oven.html | <meta name=generator content=javadoc><h1>Uses</h1><p>None. | generated-page
    """)
  void generatedPagesAreSkippedUnlessWanted(String url, String html, String reason) {
    Page page = Page.of(url, html);
    assertThat(DocsExtractor.create().inspect(page).skipReason()).contains(reason);
    assertThat(DocsExtractor.builder().skipGenerated(false).build().extract(page)).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    /errors/404.html | <h1>404 Not Found</h1>
    /search.html | <h1>Search</h1>
    /glossary.html | <h1>Glossary</h1><h2>A</h2><p>Ash is what is left.<h2>B</h2><p>A bun is small.<h2>C</h2>
    /src/layout.html | <h1>Layout</h1><pre>src/</pre>
    """)
  void writtenPagesOfTheSameNameStay(String url, String start) {
    assertThat(DocsExtractor.create().inspect(Page.of(url, start + PROSE)).skipReason()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Sphinx, /genindex-B.html, true",
    "Sphinx, /_modules/oven/heat.html, true",
    "Sphinx, /generic.html, false",
    "Hugo, /_modules/oven.html, false"
  })
  void aGeneratorsOwnNamesAreKnownFromTheHeadAsFromTheWholePage(
      String generator, String url, boolean isSkipped) {
    Page page =
        Page.of(
            url,
            "<head><meta name=generator content=" + generator + "></head><h1>Oven</h1>" + PROSE);

    for (Page same : List.of(page, page.parsed())) {
      assertThat(DocsExtractor.create().inspect(same).skipReason())
          .isEqualTo(Optional.of("generated-page").filter(reason -> isSkipped));
    }
  }

  @Test
  void typeDocsHierarchyIsSkippedAndItsTagsAreNoPartOfATitle() {
    String html =
        "<header class=tsd-page-toolbar></header><h1>Class Oven<code class=tsd-tag>Beta</code></h1>"
            + PROSE;

    assertThat(DocsExtractor.create().extract(Page.of("/hierarchy.html", html))).isEmpty();
    assertThat(DocsExtractor.create().extract(Page.of("/oven.html", html)).get(0).text())
        .isEqualTo("Class Oven");
  }
}
