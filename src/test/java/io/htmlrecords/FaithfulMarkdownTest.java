package io.htmlrecords;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What a reader sees in the page, a model gets in the Markdown. */
class FaithfulMarkdownTest {
  private static List<Record> sections(Sections sections, String content) {
    return DocsExtractor.builder()
        .markdown(true)
        .sections(sections)
        .build()
        .extract(Page.of("https://x.example/a/b.html", "<main><h1>T</h1>" + content));
  }

  static Stream<Arguments> kinds() {
    return Stream.of(
        Arguments.of(
            "<div class='highlight-toml notranslate'><div class=highlight><pre>a = 1</pre></div></div>",
            "```toml\na = 1\n```"),
        Arguments.of(
            "<div class=highlight-default><div class=highlight><pre>a = 1</pre></div></div>",
            "```\na = 1\n```"),
        Arguments.of(
            "<p>Set max_size to 2 * 3, or $a_1 + b_2$ &amp; more.",
            "Set max_size to 2 * 3, or $a_1 + b_2$ & more."),
        Arguments.of(
            "<p>Type *this* or &lt;b&gt;, not [a](b).", "Type \\*this* or \\<b>, not [a\\](b)."),
        Arguments.of("<p># Not a heading", "\\# Not a heading"),
        Arguments.of("<p>It costs <del>ten</del> five coins.", "It costs ~~ten~~ five coins."),
        Arguments.of("<p>Mind <b>the <i>hot</i> lid</b>.", "Mind **the *hot* lid**."),
        Arguments.of("<p>First line,<br>second line.", "First line,  \nsecond line."),
        Arguments.of(
            "<ul><li><input type=checkbox checked disabled> Boil it<li><input type=checkbox disabled> Pour it</ul>",
            "- [x] Boil it\n- [ ] Pour it"),
        Arguments.of(
            "<p>The lid:<p><img src=lid.png alt='The lid'>",
            "The lid:\n\n![The lid](https://x.example/a/lid.png)"),
        Arguments.of(
            "<table><tr><th>Model<th>Timer<tr><td>K1<td>✓<tr><td>K2<td><img src=no.png alt=No></table>",
            "|Model|Timer|\n|---|---|\n|K1|✓|\n|K2|No|"),
        Arguments.of(
            "<div><ul role=tablist><li role=tab>Gas<li role=tab>Coal</ul><div><div role=tabpanel><p>Turn the tap.</div><div role=tabpanel hidden><p>Light a match.</div></div></div>",
            "**Gas**\n\nTurn the tap.\n\n**Coal**\n\nLight a match."));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void isWrittenAsItIsMeant(String html, String markdown) {
    assertThat(sections(Sections.of(999), html)).map(Record::markdown).containsExactly(markdown);
  }

  @Test
  void linksCanLoseTheirTargets() {
    assertThat(
            sections(
                Sections.of(999).withoutLinks(),
                "<p>Read <a href=c.html>the <b>guide</b></a> before you start."))
        .map(Record::markdown)
        .containsExactly("Read the **guide** before you start.");
  }

  @Test
  void tinySectionsJoinUnderTheirCommonHeading() {
    String html =
        "<h2 id=o>Options</h2><h3 id=a>Fast</h3><p>Less heat.<h3 id=b>Slow</h3><p>More heat.<h2 id=c>Care</h2><p>"
            + "Descale it monthly. ".repeat(4);
    assertThat(sections(Sections.of(200), html)).map(Record::anchor).containsExactly("a", "b", "c");
    List<Record> joined = sections(Sections.of(200).withMinimum(30), html);
    assertThat(joined)
        .map(record -> Iterables.getLast(record.hierarchy().headings()))
        .containsExactly("Options", "Care");
    assertThat(joined.get(0).markdown())
        .isEqualTo("### Fast\n\nLess heat.\n\n### Slow\n\nMore heat.");
  }

  @Test
  void aCutNeverPartsALeadInFromItsCode() {
    assertThat(
            sections(
                Sections.of(60),
                "<p>The kettle needs a folder for its jobs.<p>Run this:<pre>kettle init --data jobs</pre>"))
        .map(Record::markdown)
        .containsExactly(
            "The kettle needs a folder for its jobs.",
            "Run this:\n\n```\nkettle init --data jobs\n```");
  }
}
