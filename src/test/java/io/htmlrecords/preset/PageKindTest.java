package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Extractor;
import io.htmlrecords.Page;
import io.htmlrecords.helper.ArticleHelper;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageKindTest {
  private static final Extractor DOCS = DocsExtractor.create();
  private static final String OPEN_GRAPH = "<meta property=og:type content=article>";
  private static final List<String> STORY =
      List.of(
          "The mill on the weir ground its first flour in sixty years on Sunday, watched by half of the village from the bank.",
          "Volunteers spent four winters on the wheel, and cut each of its oak paddles from a single tree that a storm had felled.",
          "The flour goes on sale in May, and the takings will pay for a new roof over the stones before the next winter comes.");
  private static final String PARAGRAPHS = "<p>" + String.join("<p>", STORY) + "</p>";
  private static final String ASIDE =
      "Somebody else has written these words, which are long enough to pass for a part of it.";

  private static String mainRule(String html) {
    return DOCS.explain(Page.of("/mill.html", html)).get(0).rule();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div class=post-comments><cite>A miller</cite><p>%s</div>",
        "<div class=newsletterBox><p>%s</p><input type=email><button>Join</button></div>",
        "<figure><img src=a><figcaption><p>%s</p><p>Photo: Agency</figure>",
        "<form><p>%s</p><input type=email><button>Join</button></form>",
        "<p><a href=/other>%s</a>"
      })
  void aStoryLosesWhatAManualKeeps(String box) {
    String body = "<main><h1>Mill</h1>" + PARAGRAPHS + box.formatted(ASIDE) + "</main>";
    assertThat(texts(DOCS.extract(OPEN_GRAPH + body))).isEqualTo(STORY);
    assertThat(texts(DOCS.extract(body))).contains(ASIDE);
    assertThat(texts(DOCS.extract("<meta name=generator content=mkdocs>" + OPEN_GRAPH + body)))
        .contains(ASIDE);
  }

  @Test
  void aStoryIsFoundAmongBlocksWithNoNames() {
    String html =
        OPEN_GRAPH
            + "<div><h1>Mill</h1><div>"
            + PARAGRAPHS
            + "</div></div><div><div>Weather: fair</div><div>Tide: low</div></div>";
    assertThat(texts(DOCS.extract(html))).isEqualTo(STORY);
    assertThat(mainRule(html)).endsWith("article by declared-article");
  }

  @Test
  void aNameThatIsOnMostOfTheStoryMeansNothing() {
    String parts =
        STORY.stream().map("<p class=promo-text>%s</p>"::formatted).collect(Collectors.joining());
    assertThat(texts(DOCS.extract(OPEN_GRAPH + "<main><h1>Mill</h1>" + parts))).isEqualTo(STORY);
  }

  @Test
  void commentsAreTheContentOfAThread() {
    String posts =
        IntStream.range(0, 3)
            .mapToObj(
                n ->
                    "<div class=comment id=comment-%d><div class=profile>Posts: 9</div><div class=comment-text><p>%s</div></div>"
                        .formatted(n, STORY.get(n)))
            .collect(Collectors.joining());
    assertThat(texts(DOCS.extract("<h1>Mill</h1>" + posts))).isEqualTo(STORY);
    assertThat(
            texts(
                DOCS.extract("<div id=app></div><noscript><h1>Mill</h1>" + posts + "</noscript>")))
        .isEqualTo(STORY);
  }

  @Test
  void cardsAreTheContentOfAListingWhichIsNoArticle() {
    String cards =
        IntStream.range(0, 8)
            .mapToObj(
                n ->
                    "<div><h2><a href=/%d>Mill %d</a></h2><p>It has %d wheels.</div>"
                        .formatted(n, n, n))
            .collect(Collectors.joining());
    String html =
        "<meta property=og:title content=Mills><main><h1>Mills</h1><time>Today</time><div>" + cards;
    assertThat(texts(DOCS.extract(html))).contains("It has 7 wheels.");
    assertThat(mainRule(html)).endsWith("listing by cards");
    assertThat(ArticleHelper.create().extract(Page.of("/", html))).isEmpty();
  }

  @Test
  void theHelperFindsAStoryThatDeclaresNothing() {
    String html =
        "<div><h1>Mill</h1><time>Monday</time><div>"
            + PARAGRAPHS
            + "</div></div><article><a href=/b>Bridge</a></article>";
    assertThat(ArticleHelper.create().extract(Page.of("/mill", html)).orElseThrow().content())
        .isEqualTo(String.join(" ", STORY));
  }
}
