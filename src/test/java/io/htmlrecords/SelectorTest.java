package io.htmlrecords;

import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectorTest {
  @Test
  void aVeryLongListOfSelectorsWorks() {
    String css =
        IntStream.range(0, 200).mapToObj(n -> "p.kind-" + n).collect(Collectors.joining(", "));
    assertThat(HierarchyExtractor.builder().content(css).build().extract("<p class=kind-199>a<p>b"))
        .map(Record::text)
        .containsExactly("a");
  }

  @Test
  void whiteSpaceIsNotEmpty() {
    assertThat(
            texts(
                HierarchyExtractor.builder()
                    .content("i:empty + p")
                    .build()
                    .extract("<i></i><p>a</p><i> </i><p>b")))
        .containsExactly("a");
  }

  @ParameterizedTest
  @CsvSource({
    ".note, a",
    ".Note, b",
    "[title=x], a",
    "'[title^=\"X\"]', b",
    "p:not(.note), b",
    "[lang=en], a b"
  })
  void classesAndMostValuesAreCaseSensitive(String css, String found) {
    String html = "<p class='x note' title=x lang=en>a<p class=Note title=X lang=EN>b";
    assertThat(
            String.join(
                " ", texts(HierarchyExtractor.builder().content(css).build().extract(html))))
        .isEqualTo(found);
  }

  private static final String PAGE =
      """
      <html lang=en-GB><title>Manual</title><meta name=v content=" 2.0 ">
      <ul><li class="a on">one<li>two</ul><ul><li><input checked><b>three</b><li title="x y">four</ul>
      <h1># Start:</h1><p>Body</p><nav><i>Guides</i><i>Guides</i><i>Basics</i></nav>""";

  private static List<String> content(Selector selector) {
    return texts(HierarchyExtractor.builder().content(selector).build().extract(PAGE));
  }

  private static String lvl0(Selector selector) {
    return HierarchyExtractor.builder()
        .level(0, selector)
        .build()
        .extract(PAGE)
        .get(0)
        .hierarchy()
        .level(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LI.on, p                  | one Body
          ul + ul > :last-child     | four
          li[title~="y"]            | four
          li[title~=x.y]            |
          :checked + b              | three
          li:contains("Tw")         | two
          li:not(.on):not(:has(b))  | two four
          p:lang(en), p:hover, h§   | Body
          """)
  void cssIsTheStandardKind(String css, String found) {
    assertThat(String.join(" ", content(Selector.css(css)))).isEqualTo(Strings.nullToEmpty(found));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          //li[1]                                    ; one three
          (//li)[last()]                             ; four
          //li[position() = 2 and not(@title)]       ; two
          //p | //li[contains(@class, 'on')]         ; one Body
          //b/../following-sibling::*                ; four
          //b/ancestor::ul/preceding::li[1]          ; two
          //ul//*[. = 'three'][self::b]/text()       ; three
          //li/@title                                ; x y
          """)
  void xpathSelectsElementsTextAndAttributes(String xpath, String found) {
    assertThat(String.join(" ", content(Selector.xpath(xpath)))).isEqualTo(found);
  }

  @Test
  void levelsMayBePageWideStrippedOrDefaulted() {
    assertThat(lvl0(Selector.css("nav i").global())).isEqualTo("Guides Basics");
    assertThat(lvl0(Selector.css("h1").stripChars("#:"))).isEqualTo("Start");
    assertThat(lvl0(Selector.css("h5").defaultValue("Docs"))).isEqualTo("Docs");
    assertThat(lvl0(Selector.none().defaultValue("Docs"))).isEqualTo("Docs");
    assertThat(lvl0(Selector.xpath("concat(count(//li), ' items')"))).isEqualTo("4 items");
  }

  @Test
  void firstFallbackThatMatchesWins() {
    assertThat(lvl0(Selector.css("h5").or(Selector.xpath("//title")).or(Selector.css("h1"))))
        .isEqualTo("Manual");
  }

  @Test
  void pageWideContentIsOneRecord() {
    assertThat(content(Selector.css("li").global())).containsExactly("one two three four");
  }

  @Test
  void pageFieldsKeepTheirTypeAndAreAudited() {
    Extraction extraction =
        HierarchyExtractor.builder()
            .content("p")
            .pageField("version", Selector.xpath("//meta[@name='v']/@content"))
            .pageField("items", Selector.xpath("count(//li)"))
            .pageField("tags", Selector.css("em").defaultValue(List.of("a")))
            .build()
            .inspect(Page.of("", PAGE));

    assertThat(extraction.records().get(0).fields())
        .isEqualTo(Map.of("version", "2.0", "items", 4.0, "tags", List.of("a")));
    assertThat(extraction.selectorMatches())
        .containsEntry("content: p", 1)
        .containsEntry("tags: em", 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main p[        | 7
          p,             | 3
          a > > b        | 5
          ..a            | 2
          p:frist-child  | 2
          p:not(a, b:x)  | 11
          p:matchText    | 2
          p)             | 2
          ''             | 1
          """)
  void badCssFailsAtBuildWithItsPosition(String css, int position) {
    HierarchyExtractor.Builder builder = HierarchyExtractor.builder().content(css);

    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageStartingWith(
            "content: Invalid CSS selector \"%s\" at position %s:", css, position);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          //p[@a=]             | 8
          //p[document('x')]   | 5
          //p[$v]              | 5
          //svg:g              | 3
          """)
  void badXPathFailsAtBuildWithItsPosition(String xpath, int position) {
    assertThatIllegalArgumentException()
        .isThrownBy(HierarchyExtractor.builder().level(2, Selector.xpath(xpath))::build)
        .withMessageStartingWith("lvl2: Invalid XPath \"%s\" at position %s:", xpath, position);
  }
}
