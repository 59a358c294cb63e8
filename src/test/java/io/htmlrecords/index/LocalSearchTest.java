package io.htmlrecords.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalSearchTest {
  @TempDir Path folder;

  private static List<String> urls(SearchIndex index, SearchQuery query) throws IOException {
    return index.search(query).hits().stream().map(Hit::url).toList();
  }

  private static List<String> urls(SearchIndex index, String text) throws IOException {
    return urls(index, SearchQuery.of(text));
  }

  @Test
  void ownHeadingThenParentsThenTextWithOneHitForEachSection() throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/text",
            "<h1>Other</h1><p>cache</p><p>cache cache</p>",
            "/own",
            "<h1>Guide</h1><h2 id=a>The cache</h2><p>cache</p><h3 id=b>Size</h3>",
            "/exact",
            "<h1>Guide</h1><h3 id=c>Cache</h3>",
            "/typo",
            "<h1>Cashe</h1>");
    assertThat(urls(index, "cache"))
        .containsExactly("/exact#c", "/own#a", "/own#b", "/text", "/typo");
    assertThat(urls(index, SearchQuery.of("cache").withOffset(1).withLimit(1)))
        .containsExactly("/own#a");
  }

  @Test
  void tiesGoByPageRankThenLevelThenPosition() throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/late",
            "<h1>A</h1><p>x</p><p>y</p><h2 id=s>Setup</h2>",
            "/deep",
            "<h1>A</h1><h3 id=s>Setup</h3>",
            "/early",
            "<h1>A</h1><h2 id=s>Setup</h2>",
            "/ranked",
            "<meta name=docsearch:page_rank content=1><h1>A</h1><h4 id=s>Setup</h4>");
    assertThat(urls(index, "setup")).containsExactly("/ranked#s", "/early#s", "/late#s", "/deep#s");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Configuring the server     | server conf        | <mark>Conf</mark>iguring the <mark>server</mark>
          Configuring the server     | `conf `            |
          Configuring the server     | cnofigurnig sever  | <mark>Configuring</mark> the <mark>server</mark>
          Configuring the server     | server unheardof   | Configuring the <mark>server</mark>
          Error 404                  | 405                |
          Café Straße                | CAFE strasse       | <mark>Café</mark> <mark>Straße</mark>
          os.path.join(a)            | os.path.join       | <mark>os</mark>.<mark>path</mark>.<mark>join</mark>(a)
          getElementById             | `element `         | get<mark>Element</mark>ById
          max_record_bytes           | record_bytes       | max_<mark>record</mark>_<mark>bytes</mark>
          C and C++                  | c++                | C and <mark>C++</mark>
          設定ファイルを読み込む       | ファイル            | 設定<mark>ファイル</mark>を読み込む
          安装指南                    | 装                 | 安<mark>装</mark>指南
          安装指南                    | 安南               |
          서버를 설치합니다            | 설치               | 서버를 <mark>설치</mark>합니다
          Title AND more             | title:("AND* ~     | <mark>Title</mark> <mark>AND</mark> more
          Anything                   | *                  |
          &lt;img src=x&gt; &amp;amp; | amp               | &lt;img src=x&gt; &amp;<mark>amp</mark>;
          """)
  void matchesAndMarks(String heading, String query, String marked) throws IOException {
    SearchIndex index = Samples.local(folder, "/", "<h1>" + heading + "</h1>");
    assertThat(index.search(SearchQuery.of(query)).hits().stream().map(Hit::titleHtml).findFirst())
        .isEqualTo(Optional.ofNullable(marked));
  }

  @Test
  void wordsThatStandTogetherComeFirst() throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/apart",
            "<h1>path of os to join</h1>",
            "/together",
            "<h1>Use os.path.join</h1>");
    assertThat(urls(index, "os.path.join")).containsExactly("/together", "/apart");
  }

  @Test
  void synonymsOfEachKind() throws IOException {
    SearchIndex index = SearchIndex.local(folder);
    List<ObjectNode> records =
        Samples.pages(
            RecordFormat.RECORDS,
            "/cs",
            "<p>C# basics",
            "/swift",
            "<p>Objective-C",
            "/cocoa",
            "<p>Cocoa",
            "/react",
            "<p>Preact",
            "/reach",
            "<p>reach");
    IndexSettings settings =
        IndexSettings.empty()
            .withSynonyms(List.of("c#", "see sharp"))
            .withOneWaySynonyms("cocoa", List.of("objective-c"))
            .withCorrections("reach", List.of("preact"));
    index.publish(Publication.builder(records).settings(settings).build());
    assertThat(urls(index, "see sharp basics")).containsExactly("/cs");
    assertThat(urls(index, "cocoa")).containsExactlyInAnyOrder("/swift", "/cocoa");
    assertThat(urls(index, "objective")).containsExactly("/swift");
    assertThat(urls(index, "reach")).containsExactly("/reach", "/react");
  }

  @Test
  void filtersAndFacets() throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/en1",
            "<html lang=en><meta name=docsearch:version content=1,2><p>word",
            "/en3",
            "<html lang=en><meta name=docsearch:version content=3><p>word",
            "/de",
            "<html lang=de><p>word");
    SearchQuery query = SearchQuery.of("word");
    assertThat(urls(index, query.withFilter("lang:EN").withFilter("version:2", "version:9")))
        .containsExactly("/en1");
    assertThat(urls(index, query.withFilter("lang:-en"))).containsExactly("/de");
    assertThat(index.search(SearchQuery.of("").withFacet("lang")).facets())
        .isEqualTo(Map.of("lang", Map.of("en", 2, "de", 1)));
  }

  @Test
  void aSnippetSurroundsTheMatches() throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/",
            "<h1>Title</h1><p>" + "pad ".repeat(100) + "a needle &lt;b " + "pad ".repeat(100));
    Hit hit = index.search(SearchQuery.of("needle")).hits().get(0);
    assertThat(hit.snippet(hit.text(), 4)).isEqualTo("…a <mark>needle</mark> &lt;b pad…");
    assertThat(index.search(SearchQuery.of("title")).hits().get(0).text()).startsWith("pad pad");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "records",
        "html-extractor",
        "html-extractor-js",
        "docsearch",
        "docsearch-v3",
        "typesense",
        "meilisearch",
        "sentry"
      })
  void everyFormatGivesTheSameHit(String format) throws IOException {
    SearchIndex index = SearchIndex.local(folder);
    String html = "<h1>T</h1><h2 id='é'>&lt;b&gt; &amp;amp;</h2><p>x &lt; needle</p>";
    index.publish(
        Publication.builder(Samples.pages(RecordFormat.named(format), "/a", html)).build());
    assertThat(index.search(SearchQuery.of("needle")).hits())
        .extracting(Hit::url, Hit::title, Hit::text)
        .containsExactly(tuple("/a#%C3%A9", "<b> &amp;", "x < needle"));
    assertThat(index.search(SearchQuery.of("amp")).hits())
        .extracting(Hit::text)
        .containsExactly("x < needle");
  }

  @Test
  void anyTextIsAQueryAndEveryHighlightIsOnlyText() throws IOException {
    Random random = new Random(7);
    List<String> parts =
        List.of(
            "a", "bc", "Def", " ", "<", "&", "\"", "*", ":", "#", "++", "語", "ก", "\u0301", "😀",
            "𝐀", "ﬁ", "İ", "\ud800", "½");
    Supplier<String> text =
        () ->
            random
                .ints(random.nextInt(40), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
    SearchIndex index = Samples.local(folder, "/", "<p>a");
    for (int i = 0; i < 300; i++) {
      String plain = text.get();
      for (Hit hit : index.search(SearchQuery.of("a " + text.get())).hits()) {
        assertThat(hit.highlight(plain).replaceAll("</?mark>", ""))
            .isEqualTo(plain.replace("&", "&amp;").replace("<", "&lt;"));
        assertThat(hit.snippet(plain, 3).replaceAll("</?mark>", "")).doesNotContain("<");
      }
    }
  }
}
