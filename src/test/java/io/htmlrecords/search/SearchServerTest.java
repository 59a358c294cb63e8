package io.htmlrecords.search;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.index.Samples;
import io.htmlrecords.index.SearchIndex;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchServerTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  @AutoClose private SearchServer server;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    SearchIndex index =
        Samples.local(
            folder,
            "/en",
            "<html lang=en><h1>Guide</h1><h2 id=x>Use &lt;b&gt;</h2><p>one two three needle four five six",
            "/de",
            "<html lang=de><h1>needle</h1>");
    server = SearchServer.builder(index).allowOrigin("https://docs.example/").start();
  }

  private HttpResponse<String> post(String singleQuoted, String origin) throws Exception {
    return CLIENT.send(
        HttpRequest.newBuilder(server.url().resolve("1/indexes/*/queries?x-algolia-api-key=any"))
            .header("Origin", origin)
            .POST(HttpRequest.BodyPublishers.ofString(singleQuoted.replace('\'', '"')))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private JsonNode result(String request) throws Exception {
    String body = post("{'requests': [" + request + "]}", "http://localhost:3000").body();
    return new ObjectMapper().readTree(body).at("/results/0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'indexName': 'i', 'query': 'needle', 'facetFilters': [['lang:en']], 'attributesToSnippet': ['content:2']}",
        "{'indexName': 'i', 'query': 'needle', 'params': {'filters': 'NOT lang:de', 'attributesToSnippet': ['content:2']}}",
        "{'indexName': 'i', 'params': 'query=needle&facetFilters=%5B%22lang%3Aen%22%5D&attributesToSnippet=content:2'}"
      })
  void answersEachClientsSpellingInDocSearchsShape(String request) throws Exception {
    JsonNode result = result(request);
    assertThat(result.get("nbHits").asInt()).isEqualTo(1);
    assertThat(
            Stream.of(
                "/index",
                "/hits/0/url",
                "/hits/0/type",
                "/hits/0/hierarchy/lvl2",
                "/hits/0/_snippetResult/content/value"))
        .map(pointer -> result.at(pointer).asText())
        .containsExactly("i", "/en#x", "content", "Use &lt;b&gt;", "…<mark>needle</mark> four…");
  }

  @Test
  void pagesAndCountsFacets() throws Exception {
    assertThat(result("{'query': 'needle', 'hitsPerPage': 1, 'page': 1}").findValuesAsText("url"))
        .containsExactly("/en#x");
    assertThat(result("{'query': '', 'hitsPerPage': 0, 'facets': ['lang']}").get("facets"))
        .isEqualTo(json("{'lang': {'en': 3, 'de': 1}}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'requests': []}                    | https://docs.example          | 200
          {'requests': []}                    | https://localhost.other.example | 403
          {'requests':                        | http://127.0.0.1              | 400
          {'requests': [{'filters': 'n > 1'}]} | http://127.0.0.1             | 400
          """)
  void refusesOtherOriginsAndBadRequests(String body, String origin, int status) throws Exception {
    assertThat(post(body, origin).statusCode()).isEqualTo(status);
  }

  @Test
  void refusesAnotherHostName() throws IOException {
    try (Socket socket = new Socket(server.url().getHost(), server.url().getPort())) {
      socket
          .getOutputStream()
          .write("GET / HTTP/1.0\r\nHost: other.example\r\n\r\n".getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 403");
    }
  }

  @Test
  void thePageWorksWithoutScriptsAndKeepsTheQueryAsText() throws IOException {
    Document page = Jsoup.connect(server.url() + "?q=%22%3E%3Cb%3Eneedle").get();
    assertThat(page.select("input").val()).isEqualTo("\"><b>needle");
    assertThat(page.select("li a").eachText()).containsExactly("Use <b>");
    assertThat(page.select("b")).isEmpty();
  }

  @Test
  void anEmptyQueryListsEverySectionAndAStarCountsEveryField() throws Exception {
    JsonNode result = result("{'query': '', 'facetFilters': ['lang:en'], 'facets': ['*']}");

    assertThat(result.get("hits").findValuesAsText("url")).containsExactly("/en", "/en#x");
    assertThat(result.at("/facets/type")).isEqualTo(json("{'lvl1': 1, 'lvl2': 1, 'content': 1}"));
  }

  @Test
  void aFilterOnTheTypeHoldsForEachRecord() throws Exception {
    assertThat(result("{'query': 'needle', 'filters': 'type:lvl2'}").get("hits")).isEmpty();
    assertThat(result("{'query': 'use', 'filters': 'NOT type:lvl2'}").findValuesAsText("type"))
        .containsExactly("content");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 200",
    "a, 200",
    "sub, 302",
    "my/project/a.html, 200",
    "sub/a.html, 404",
    "sub/, 200",
    ".git/config, 404",
    "%2E%2E/secret.html, 404"
  })
  void previewsASiteAndNothingOutsideIt(String path, int status, @TempDir Path folder)
      throws Exception {
    for (String name :
        List.of(
            "site/index.html",
            "site/a.html",
            "site/sub/index.html",
            "site/.git/config",
            "secret.html")) {
      write(folder, name, "text");
    }
    try (SearchServer preview =
        SearchServer.builder(Samples.local(folder.resolve("index"), "/", "<p>a"))
            .site(folder.resolve("site"))
            .start()) {
      assertThat(
              CLIENT
                  .send(
                      HttpRequest.newBuilder(URI.create(preview.url() + path)).build(),
                      HttpResponse.BodyHandlers.discarding())
                  .statusCode())
          .isEqualTo(status);
    }
  }

  @Test
  void aSiteWithoutAFrontPageGetsTheSearchPage(@TempDir Path folder) throws Exception {
    write(folder, "site/a.html", "text");
    try (SearchServer preview =
        SearchServer.builder(Samples.local(folder.resolve("index"), "/a.html", "<p>Oars"))
            .site(folder.resolve("site"))
            .start()) {
      HttpRequest request = HttpRequest.newBuilder(URI.create(preview.url() + "?q=oars")).build();
      assertThat(CLIENT.send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains("/a.html");
    }
  }
}
