package io.htmlrecords;

import static io.htmlrecords.Fixtures.texts;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @Test
  void aScriptsLinkUnfoldsAHiddenPartButNotHiddenMicrodata() {
    String page =
        "<p><a href='javascript:more()'>More</a></p><div style='display:none' %s><p>The lock is deep.</p></div>";
    assertThat(HierarchyExtractor.create().extract(page.formatted("")))
        .map(Record::text)
        .contains("The lock is deep.");
    assertThat(HierarchyExtractor.create().extract(page.formatted("itemscope")))
        .map(Record::text)
        .containsExactly("More");
  }

  private final Extractor extractor = HierarchyExtractor.builder().content("article").build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          re<b>mark</b>able <i>設</i>定                                  | remarkable 設定
          <div>up</div><div>down<br>left</div><summary>a</summary>b      | up down left a b
          <table><tr><td>1<td>2</table>                                  | 1 2
          a &#10;&#9; b&nbsp;c                                           | a b c
          &amp;amp; &lt;b&gt;                                            | &amp; <b>
          a<script>x()</script><style>p{}</style><template>t</template>b | ab
          a<span hidden>x</span><i style="display: none">y</i>b          | ab
          a<div hidden>x</div>b                                          | a b
          <div role=tabpanel hidden>a</div><p hidden=until-found>b       | a b
          a<span class="x sr-only">x</span><i aria-hidden=true>y</i>     | a
          <ruby>漢<rp>(</rp><rt>かん</rt><rp>)</rp></ruby>字             | 漢字
          co&shy;op&#8203;er<wbr>ate&#27;                                | cooperate
          F#<a href="#f">#</a><a href="/x#f"> ¶ </a>                     | F#
          Title <a class=headerlink href="#t">link</a>                   | Title
          <a class=header-anchor href="#t">Link</a>                      | Link
          use <a href="#op"><code>#</code></a> or <a href="#op">+</a>    | use # or +
          <svg><title>icon</title></svg>Save                             | Save
          """)
  void isWhatAReaderSees(String html, String text) {
    assertThat(texts(extractor.extract("<article>" + html + "</article>"))).containsExactly(text);
  }

  @Test
  void preKeepsItsLinesAndIndentation() {
    String html =
        "<article><pre>\r\n\r\n  if x:\r\n" + "<b>".repeat(9) + "\ty  = 1<br>z<div>w</div>\n</pre>";

    assertThat(texts(extractor.extract(html))).containsExactly("  if x:\n\ty  = 1\nz\nw");
  }

  @Test
  void lineEndingsAndNulsChangeNothing() {
    String html = "<h1>A\nB</h1><p title='x\ny'>one\ntwo</p>";
    Extractor paragraphs = HierarchyExtractor.create();

    assertThat(paragraphs.extract(html.replace("\n", "\r\n").replace("one", "o\0ne")))
        .isEqualTo(paragraphs.extract(html));
  }

  @Test
  void blankParagraphsGiveNoRecord() {
    assertThat(HierarchyExtractor.create().extract("<p>&nbsp;<p>&#8203;<p><img><p>\u3000"))
        .isEmpty();
  }
}
