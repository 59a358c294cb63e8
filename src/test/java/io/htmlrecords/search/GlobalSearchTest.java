package io.htmlrecords.search;

import static io.htmlrecords.Fixtures.asJson;
import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import io.htmlrecords.Page;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.AlgoliaApp;
import io.htmlrecords.index.FakeAlgolia;
import io.htmlrecords.index.Publication;
import io.htmlrecords.index.Samples;
import io.htmlrecords.index.SearchIndex;
import io.htmlrecords.index.SearchQuery;
import io.htmlrecords.preset.BlocksExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobalSearchTest {
  @TempDir Path folder;

  private static List<ObjectNode> block(String url, UnaryOperator<BlocksExtractor.Builder> fields) {
    Page page =
        Page.of(url, "<title>A &amp; B</title><h2 id=s>Set &lt;up&gt;</h2><p>How to set it");
    return RecordFormat.SENTRY.toJson(
        fields.apply(BlocksExtractor.builder()).build().extract(page));
  }

  private SearchIndex index(String name, List<List<ObjectNode>> pages) throws IOException {
    SearchIndex index = SearchIndex.local(folder.resolve(name));
    index.publish(Publication.builder(Iterables.concat(pages)).build());
    return index;
  }

  private SearchIndex docs() throws IOException {
    return index(
        "docs",
        List.of(
            block("/guides/old/", b -> b.sdk("acme.js").legacy(true)),
            block("/python/", b -> b.sdk("acme.python")),
            block("/js/", b -> b.sdk("acme.js")),
            block("/react/", b -> b.sdk("acme.js").framework("acme.js.react")),
            block("/guides/deep/page/", b -> b)));
  }

  private static String order(GlobalSearch search) throws IOException {
    return search.search(SearchQuery.of("set")).stream()
        .flatMap(site -> site.hits().stream())
        .map(hit -> hit.url().replace("#s", ""))
        .collect(Collectors.joining(" "));
  }

  @Test
  void pathThenPlatformThenTheRestThenLegacy() throws IOException {
    GlobalSearch search =
        GlobalSearch.of(List.of(Site.builder("docs", docs()).pathBias(true).build()));
    assertThat(order(search.withPath("/guides/").withPlatform("acme.js.react")))
        .isEqualTo("/guides/deep/page/ /react/ /js/ /python/ /guides/old/");
    assertThat(order(search.withPlatform("acme.js"))).startsWith("/js/ /react/ /python/");
  }

  @Test
  void biasesHaveDefaultsAndCanBeTurnedOff() throws IOException {
    Site.Builder site = Site.builder("docs", docs());
    assertThat(order(GlobalSearch.of(List.of(site.build())).withPath("/guides/")))
        .startsWith("/python/");
    assertThat(
            order(
                GlobalSearch.of(List.of(site.platformBias(false).legacyBias(false).build()))
                    .withPlatform("acme.js")))
        .startsWith("/guides/old/ /python/");
  }

  @Test
  void sitesKeepTheirOrderAndCombineTheirIndexes() throws IOException {
    Site blog =
        Site.builder("blog", index("new", List.of(block("/a/", b -> b))))
            .index(index("old", List.of(block("/a/", b -> b), block("javascript:x", b -> b))))
            .name("Blog")
            .build();
    GlobalSearch search = GlobalSearch.of(List.of(blog, Site.builder("docs", docs()).build()));
    assertThat(order(search)).isEqualTo("/a/ #");
    assertThat(search.search(SearchQuery.of(" "))).isEmpty();
    List<SiteHits> all = search.withSearchAllIndexes(true).search(SearchQuery.of("set"));
    assertThat(all).extracting(SiteHits::name).containsExactly("Blog", "docs");
    assertThat(((ObjectNode) asJson(all).at("/0/hits/0")).<JsonNode>without("id"))
        .isEqualTo(
            json(
                """
                {'site': 'blog', 'title': '<mark>Set</mark> &lt;up&gt;', 'url': '/a/#s',
                 'text': 'How to <mark>set</mark> it', 'context': {'context1': 'A &amp; B'}}"""));
  }

  @Test
  void algoliaGetsOneRequestWithTheBiasesAsOptionalFilters() throws IOException {
    try (FakeAlgolia algolia = new FakeAlgolia();
        AlgoliaApp app = AlgoliaApp.of("APP", FakeAlgolia.KEY, algolia.host())) {
      algolia.index("a").records.put("1", block("/a/", b -> b).get(0));
      algolia
          .index("b")
          .records
          .put("1", Samples.pages(RecordFormat.DOCSEARCH, "/b", "<h1>Set &lt;b").get(0));
      List<Site> sites =
          List.of(
              Site.builder("a", app.index("a")).pathBias(true).build(),
              Site.builder("b", app.index("b")).build());
      List<SiteHits> results =
          GlobalSearch.of(sites)
              .withSearchAllIndexes(true)
              .withPath("/x/y")
              .withPlatform("p.js")
              .search(SearchQuery.of("set"));
      assertThat(results)
          .extracting(site -> site.hits().get(0).titleHtml())
          .containsExactly("<mark>Set</mark> &lt;up&gt;", "<mark>Set</mark> &lt;b");
      assertThat(algolia.calls).hasSize(1);
      JsonNode request = algolia.calls.get(0).body().at("/requests/0");
      assertThat(request.get("advancedSyntax").asBoolean(true)).isFalse();
      assertThat(request.get("optionalFilters"))
          .extracting(JsonNode::asText)
          .contains(
              "pathSegments:/x/y/<score=4>",
              "framework:p.js<score=2>",
              "sdk:p.js<score=1>",
              "legacy:0<score=8>");
    }
  }
}
