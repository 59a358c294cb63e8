package io.htmlrecords.docsearch;

import static io.htmlrecords.Fixtures.json;
import static io.htmlrecords.docsearch.Configs.SITE;
import static io.htmlrecords.docsearch.Configs.at;
import static io.htmlrecords.docsearch.Configs.likeScraper;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikeScraperTest {
  private static List<String> content(String keys, String html) {
    return at("/content", likeScraper(keys, html));
  }

  @Test
  void joinsEveryRunWithASpace() {
    assertThat(content("", "<p>un<b>safe</b>  a<!--c-->b\n<script>x()</script>.</p>"))
        .containsExactly("un safe   a b\n x() ");
  }

  @Test
  void textAroundAnExclusionIsOneRun() {
    assertThat(content("'selectors_exclude': ['i']", "<p>a<i>x</i>b")).containsExactly("ab");
  }

  @Test
  void escapesQuotesAndLeavesAmpersands() {
    assertThat(content("", "<p>\"a\" &amp; 'b' &lt;"))
        .containsExactly("&quot;a&quot; & &#x27;b&#x27; &lt;");
  }

  @Test
  void keepsTagsAroundTheLeadingRun() {
    assertThat(content("'keep_tags': ['code']", "<p><code class=x>a<b>b</b></code>"))
        .containsExactly("<code>a</code> b");
  }

  @Test
  void repeatsNestedAndGlobalMatches() {
    String keys = "'selectors': {'lvl0': {'selector': 'a', 'global': true}, 'text': 'li, p'}";
    List<ObjectNode> records = likeScraper(keys, "<a>M</a><a>M</a><ul><li><p>x</p></ul>");
    assertThat(at("/content", records)).containsExactly("x", "x");
    assertThat(at("/hierarchy/lvl0", records)).containsOnly("M M");
  }

  @Test
  void leavesDefaultsAndComputedStringsAsTheyAre() {
    String keys =
        """
        'selectors': {'lvl0': {'selector': '', 'default_value': 'A > B.'}, 'text': 'p',
          'computed': {'selector': 'string(//p)', 'type': 'xpath'}, 'selected': 'p'}""";
    ObjectNode record = likeScraper(keys, "<p>a&lt;b.").get(0);
    assertThat(record.at("/hierarchy/lvl0").asText()).isEqualTo("A > B.");
    assertThat(record.retain("computed", "selected"))
        .isEqualTo(json("{'computed': 'a<b.', 'selected': 'a&lt;b'}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <h1 id=i name=n>A</h1>                           | n
          <h1><a id=first></a><a id=last></a>A</h1>        | last
          <div id=earlier></div><hr><div><h1>A</h1></div>  | earlier
          <body id="a b"><div id=__x><h1>A</h1></div>      | a b
          """)
  void takesTheNearestIdUnencoded(String html, String anchor) {
    assertThat(at("/url", likeScraper("", html))).containsExactly(SITE + "#" + anchor);
  }

  @Test
  void aHeadingThatIsATextNodeHasNoAnchor() {
    String keys = "'selectors': {'lvl0': {'selector': '//h1/text()', 'type': 'xpath'}}";
    assertThat(at("/url", likeScraper(keys, "<h1 id=a>A</h1>"))).containsExactly(SITE);
    assertThat(at("/url", Configs.clean(keys, "<h1 id=a>A</h1>"))).containsExactly(SITE + "#a");
  }

  @Test
  void objectIdIsTheSha1OfPythonsJson() throws Exception {
    String hashed =
        "{\"hierarchy_to_hash\": {\"lvl0\": \"\\u00e9\\n\\ud83d\\ude00\"}, \"position\": 1,"
            + " \"url\": \"https://d.example/#t\"}";
    byte[] sha1 = MessageDigest.getInstance("SHA-1").digest(hashed.getBytes(UTF_8));
    assertThat(at("/objectID", likeScraper("", "<h1 id=t>é\n😀</h1><p>x")))
        .endsWith(HexFormat.of().formatHex(sha1));
  }
}
