package io.htmlrecords.preset;

import static io.htmlrecords.Fixtures.texts;
import static io.htmlrecords.Fixtures.withText;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.Record;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleanTextTest {
  private static List<Record> records(String content) {
    return DocsExtractor.create().extract("<main><h1>Rye</h1>" + content + "</main>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div><a href=/a>← Hefe</a><a href=/b>Salz →</a></div>",
        "<div><span>Hat das geholfen?</span><button>Ja</button><button>Nein</button></div>",
        "<div>Zuletzt geändert: 2024-05-03</div>",
        "<p><a href='https://github.com/o/r/edit/main/rye.md'>Bearbeiten</a></p>",
        "<div><a class=fold href='#'>show all</a></div>",
        "<div class=d-none>rye.md</div>",
        "<div class=footer>Free to use, © Hearth</div>"
      })
  void interfaceTextGoes(String chrome) {
    assertThat(records("<p>Knead it.</p>" + chrome))
        .map(Record::text)
        .containsExactly("Rye", "Knead it.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    <div class=admonition><p class=title>Achtung</p><p>It is hot.</p></div> | Achtung/It is hot.
    <table><tr><th>Flour<th>Grams<tr><td>Rye<td>500</table> | Flour Grams/Rye 500
    <p>10<sup>3</sup> grams on the 2<sup>nd</sup> day | 10^3 grams on the 2nd day
    <p>Rest<sup><a href='#f'>1</a></sup> it | Rest 1 it
    <p>steam<span class=badge>new</span> | steam new
    <div class=flex><span>warm</span><span>water</span></div> | warm water
    <pre><span class=line>mix</span><span class=line>bake</span></pre> | mix/bake
    <p><i class=material-icons>home</i>Start<span class=ui-icon-sr-only>opens</span> | Start
    <img src=a.png alt="A loaf with a split crust"> | A loaf with a split crust
    <x-tip><template shadowrootmode=open>Use <slot>air</slot></template>steam</x-tip> | Use steam
    <button aria-expanded=false aria-controls=a></button><div id=a hidden>Folded</div> | Folded
    """)
  void textIsWhatAReaderSees(String html, String text) {
    assertThat(texts(records(html))).containsExactly(text.replace('/', '\n'));
  }

  @Test
  void aLineBreakIsNoSpaceInJapanese() {
    assertThat(texts(records("<p>生地を\nこねる and\nwait"))).containsExactly("生地をこねる and wait");
  }

  @Test
  void streamedContentStandsWhereItIsShown() {
    String html =
        "<main><h1>Rye</h1><!--$?--><template id=B:0></template><p>Loading</p><!--/$--></main><div hidden id=S:0><p>Knead it.</p></div>";
    assertThat(texts(DocsExtractor.create().extract(html))).containsExactly("Knead it.");
  }

  @Test
  void aLabelLeavesTheIdsAfterItAsTheyWere() {
    assertThat(withText(records("<p>Note</p><p>Hot.</p><p>Wait.</p>"), "Wait.").objectID())
        .isEqualTo(withText(records("<p>One.</p><p>Hot.</p><p>Wait.</p>"), "Wait.").objectID());
  }

  @Test
  void aCellThatSpansRowsIsInEach() {
    assertThat(texts(records("<table><tr><td rowspan=2>Rye<td>dark<tr><td>light</table>")))
        .containsExactly("Rye dark", "Rye light");
  }
}
