package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.Page;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.internal.Words;
import io.htmlrecords.preset.DocsExtractor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What makes a list of hits worth reading, in a local index, a static one, and its browser module.
 */
class HitListTest {
  @TempDir Path folder;
  @AutoClose private SearchModule module;
  private List<SearchIndex> indexes;

  private void publish(IndexSettings settings, String... urlsAndHtml) throws IOException {
    List<ObjectNode> records = new ArrayList<>();
    DocsExtractor docs = DocsExtractor.builder().pageDetails(true).build();
    for (int i = 0; i < urlsAndHtml.length; i += 2) {
      records.addAll(
          RecordFormat.RECORDS.toJson(docs.extract(Page.of(urlsAndHtml[i], urlsAndHtml[i + 1]))));
    }
    indexes =
        List.of(
            SearchIndex.local(folder.resolve("local")),
            SearchIndex.staticFiles(folder.resolve("static")));
    for (SearchIndex index : indexes) {
      index.publish(Publication.builder(records).settings(settings).build());
    }
    module = new SearchModule(folder.resolve("static"));
  }

  private void publish(String... urlsAndHtml) throws IOException {
    publish(IndexSettings.empty(), urlsAndHtml);
  }

  private List<String> urls(SearchQuery query, Map<String, ?> options) throws IOException {
    List<String> urls = module.search(query.text(), options).findValuesAsText("url");
    for (SearchIndex index : indexes) {
      assertThat(index.search(query).hits()).map(Hit::url).as("%s", index).isEqualTo(urls);
    }
    return urls;
  }

  private List<String> urls(String text) throws IOException {
    return urls(SearchQuery.of(text), Map.of());
  }

  @Test
  void aPartlyTranslatedSiteHasBothLanguages() throws IOException {
    String english =
        "<p>When you have the rope in the boat, it is time to look at all of the knots that we tied before %d.";
    String french =
        "<p>Le bateau est dans un port de la ville, et les marins du quai ont des cordes pour %d.";
    publish(
        Stream.concat(
                IntStream.range(0, 30)
                    .boxed()
                    .flatMap(i -> Stream.of("/" + i, (i % 3 == 0 ? french : english).formatted(i))),
                Stream.of("/fr", "<p>Elles naviguaient."))
            .toArray(String[]::new));
    assertThat(urls("naviguer")).containsExactly("/fr");
    assertThat(urls("looking")).isNotEmpty();
  }

  @Test
  void onePageDoesNotFloodIt() throws IOException {
    publish(
        "/long",
        "<h1>Winch</h1>"
            + IntStream.range(0, 20)
                .mapToObj("<h2 id=s%1$d>Winch %1$d</h2><p>Turn it."::formatted)
                .collect(Collectors.joining()),
        "/short",
        "<h1>Ropes</h1><p>They go round the winch.");
    assertThat(urls("winch")).startsWith("/long").contains("/short");
  }

  @Test
  void aPhraseComesFirstAmongManyAndQuotesAskForIt() throws IOException {
    publish(
        Stream.concat(
                IntStream.range(0, 60)
                    .boxed()
                    .flatMap(
                        i ->
                            Stream.of(
                                "/" + i, "<p>The rope holds the anchor. An anchor needs a rope.")),
                Stream.of(
                    "/phrase",
                    "<p>After each long trip in salt water, rinse the anchor rope and coil it."))
            .toArray(String[]::new));
    assertThat(urls("anchor rope")).hasSize(10).startsWith("/phrase");
    assertThat(urls("\"anchor rope\"")).containsExactly("/phrase");
    assertThat(urls("“anchor ropes”")).isEmpty();
  }

  @Test
  void versionsOfAPageAreOneHit() throws IOException {
    String page = "<h1>Mooring</h1><p>Tie it to the cleat.";
    publish(
        "/docs/1.9/moor",
        page + " Or use a bollard.",
        "/docs/1.10/moor",
        page,
        "/docs/next/moor",
        page,
        "/notes/1.9/",
        "<h1>Version 1.9</h1><p>Faster.",
        "/notes/1.10/",
        "<h1>Version 1.10</h1><p>Faster.");
    assertThat(urls("cleat")).containsExactly("/docs/1.10/moor");
    assertThat(urls("cleat bollard")).containsExactly("/docs/1.9/moor");
    assertThat(
            urls(
                SearchQuery.of("cleat").withPreference("pathSegments", "/docs/next/", 1),
                Map.of("version", "next")))
        .containsExactly("/docs/next/moor");
    assertThat(urls("faster")).hasSize(2);
  }

  @Test
  void theReferenceComesBeforeTheChangelog() throws IOException {
    publish(
        "/changelog.html",
        "<h1>News</h1><h2 id=a>Bilge pump</h2><p>The bilge pump is new.",
        "/parts",
        "<h1>Parts</h1><h3 id=a>Bilge pump</h3><p>It drains.");
    assertThat(urls("bilge pump")).containsExactly("/parts#a", "/changelog.html#a");
  }

  @Test
  void findsDescriptionsKeywordsInitialsAndWeights() throws IOException {
    publish(
        "/a",
        "<meta name=description content='About dinghies'><meta name=keywords content=skiff><h1>Boats</h1><h2 id=m>lowerMainSail</h2><p>Tar and more tar.",
        "/b",
        "<h1>Hulls</h1><p data-pagefind-weight=8>Paint them with some tar when they are dry.");
    assertThat(urls("dinghy")).containsExactly("/a");
    assertThat(urls("skiff")).contains("/a");
    assertThat(urls("lMS")).containsExactly("/a#m");
    assertThat(urls("tar")).containsExactly("/b", "/a#m");
  }

  @Test
  void postsAreFilteredAndSortedAlsoWithoutAQuery() throws IOException {
    String post =
        "<meta property=article:published_time content=%s><meta property=article:tag content=%s><h1>Log</h1><p>Sailed.<h2 id=a>Then</h2><p>Slept.";
    publish(
        "/a",
        post.formatted("2024-03-01", "sea"),
        "/b",
        post.formatted("2025-01-09", "sea"),
        "/c",
        post.formatted("2023-07-04", "lake"),
        "/d",
        "<p>Sailed.");
    assertThat(
            urls(
                SearchQuery.of("sailed").withSort("date", false),
                Map.of("sort", Map.of("date", "asc"))))
        .containsExactly("/c", "/a", "/b", "/d");
    assertThat(
            urls(
                SearchQuery.all().withFilter("tags:sea").withSort("date", true),
                Map.of("filters", Map.of("tags", "sea"), "sort", Map.of("date", "desc"))))
        .containsExactly("/b", "/a");
    assertThat(module.search("", Map.of("filters", Map.of("tags", "lake"))).toString())
        .contains("\"date\":\"2023-07-04\",\"tags\":[\"lake\"]");
    for (SearchIndex index : indexes) {
      assertThat(index.search(SearchQuery.of("sailed").withFilter("tags:lake")).hits())
          .map(Hit::date, Hit::tags)
          .containsExactly(tuple("2023-07-04", List.of("lake")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <p>Die Türen sind offen, und das Licht ist an.                  | Tür
      <html lang=en><p>Los barcos y las velas son de la ciudad.       | barco
      <body><div lang=sv><h1>Hamn</h1><p>Båtarna                      | båten
      <p>Лодками управляют матросы                                    | лодка
      """)
  void theWordsOrAnInnerElementTellTheLanguage(String html, String query) throws IOException {
    publish("/", html);
    assertThat(urls(query + " ")).containsExactly("/");
  }

  @Test
  void aSettingTellsTheLanguage() throws IOException {
    publish(
        IndexSettings.empty().withSettings((ObjectNode) json("{'indexLanguages': ['fi']}")),
        "/",
        "<p>Taloissa");
    assertThat(urls("talo ")).containsExactly("/");
  }

  @Test
  void everyLanguageHasItsStemmer() throws IOException {
    List<String> codes =
        Words.split(
            "en de fr es it pt nl ru sv da nb fi tr cs hu ro el ar fa hi bn id bg sr ca gl eu et lt lv ga hy ne ta te ckb yi");
    publish(
        codes.stream()
            .flatMap(code -> Stream.of("/" + code, "<html lang=" + code + "><p>zq" + code + "zq"))
            .toArray(String[]::new));
    assertThat(
            new ObjectMapper().readTree(folder.resolve("static/index.json").toFile()).path("small"))
        .hasSameSizeAs(codes);
  }
}
