package io.htmlrecords;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.preset.DocsExtractor;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class MarkdownTest {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final List<String> WORDS =
      List.of(
          "rye",
          "Bake.",
          "Rest!",
          "*a*",
          "_b_",
          "`",
          "```",
          "&lt;i&gt;",
          "&amp;amp;",
          "|",
          "\\",
          "#",
          "1.",
          "-",
          "+",
          "===",
          "[x](y)",
          "!",
          "~~c~~",
          "生地。",
          "😀",
          "&gt;");

  private static List<Record> extract(DocsExtractor.Builder builder, String content) {
    return builder
        .build()
        .extract(Page.of("https://x.example/a/b.html", "<main><h1>T</h1>" + content))
        .stream()
        .filter(record -> record.type().equals("content"))
        .toList();
  }

  private static List<String> markdown(int limit, String content) {
    return extract(DocsExtractor.builder().markdown(true).sections(limit), content).stream()
        .map(Record::markdown)
        .toList();
  }

  @Test
  void writesListsCodeTablesAndLinks() {
    assertThat(
            markdown(
                999,
                """
    <p>Mix <b>well</b>, <em>then</em> see <a href=../c.html><code>knead()</code></a> or <a href=javascript:go()>this</a>.
    <ol start=3><li>Rest<ul><li>covered</ul><li>Bake</ol><pre><code class=language-sh>oven --on
      wait</code></pre><table><tr><th>Flour<th>g<tr><td rowspan=2>Rye<td>5|6<tr><td>7</table>"""))
        .containsExactly(
            """
    Mix **well**, *then* see [`knead()`](https://x.example/c.html) or this.

    3. Rest
       - covered
    4. Bake

    ```sh
    oven --on
      wait
    ```

    |Flour|g|
    |---|---|
    |Rye|5\\|6|
    |Rye|7|""");
  }

  @Test
  void aLongTableRepeatsItsHeaderAndLongCodeIsFencedAgain() {
    assertThat(markdown(30, "<table><tr><th>A<th>B<tr><td>one<td>two<tr><td>six<td>ten</table>"))
        .containsExactly("|A|B|\n|---|---|\n|one|two|", "|A|B|\n|---|---|\n|six|ten|");
    assertThat(markdown(24, "<pre data-lang=c>aaa. b c;\nd. e f;</pre>"))
        .containsExactly("```c\naaa. b c;\n```", "```c\nd. e f;\n```");
  }

  @Test
  void overlapRepeatsSentencesButNotAcrossAHeading() {
    assertThat(
            extract(
                DocsExtractor.builder().sections(Sections.of(24).withOverlap(10)),
                "<p>Mix it. Rest it. Shape it. Bake it.<h2>Next</h2><p>Eat it."))
        .map(Record::text)
        .containsExactly("Mix it. Rest it.", "Rest it. Shape it.", "Shape it. Bake it.", "Eat it.");
  }

  @Test
  void theKeyIsAbsentUnlessAskedFor() throws Exception {
    Record plain = extract(DocsExtractor.builder(), "<p>a").get(0);
    Record rich =
        extract(
                DocsExtractor.builder()
                    .markdown(true)
                    .keepHtml(true)
                    .pageField("t", Selector.xpath("//h1")),
                "<p>a")
            .get(0);
    assertThat(Fixtures.asJson(plain).has("markdown")).isFalse();
    assertThat(rich)
        .extracting(Record::objectID, Record::html, Record::fields)
        .containsExactly(plain.objectID(), "<p>a</p>", Map.of("t", "T"));
    assertThat(new ObjectMapper().treeToValue(Fixtures.asJson(rich), Record.class)).isEqualTo(rich);
  }

  @Test
  void aByteLimitHoldsWithMarkdown() {
    assertThat(
            RecordFormat.RECORDS
                .withMaxRecordBytes(700)
                .toBytes(
                    extract(DocsExtractor.builder().markdown(true), "<p>" + "1. *a* ".repeat(300))))
        .hasSizeGreaterThan(5)
        .allMatch(line -> line.length <= 700);
  }

  @Property(tries = 400, seed = "15")
  void parsedBackItHasTheTextAndIsWithinItsBudget(
      @ForAll long seed,
      @ForAll @IntRange(min = 24, max = 300) int limit,
      @ForAll boolean inWords) {
    Sections.Counter counter = inWords ? text -> 3 * text.split("\\s+", -1).length : String::length;
    Sections sections = Sections.of(limit).countedBy(counter).withHeadingPath();
    String html = blocks(new Random(seed), 0);
    List<Record> records = extract(DocsExtractor.builder().markdown(true).sections(sections), html);
    for (Record record : records) {
      assertThat(counter.count(sections.textOf(record))).isLessThanOrEqualTo(limit);
      Document shown =
          Jsoup.parse(
              HtmlRenderer.builder()
                  .extensions(TABLES)
                  .build()
                  .render(Parser.builder().extensions(TABLES).build().parse(record.markdown())));
      // Every header is Ω, which is not compared, because headers are repeated.
      assertThat(visible(shown.text())).as(record.markdown()).isEqualTo(visible(record.text()));
    }
    assertThat(visible(records.stream().map(Record::text).collect(Collectors.joining())))
        .isEqualTo(
            visible(
                extract(DocsExtractor.builder(), html).stream()
                    .map(Record::text)
                    .collect(Collectors.joining())));
  }

  private static String visible(String text) {
    return text.replaceAll("[\\sΩ]", "");
  }

  private static String blocks(Random random, int depth) {
    StringBuilder html = new StringBuilder();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      html.append(
          switch (random.nextInt(depth > 2 ? 3 : 7)) {
            case 0, 1 -> "<p>" + inlines(random, 0) + "</p>";
            case 2 -> "<pre>" + inlines(random, 2) + "\n  " + inlines(random, 2) + "</pre>";
            case 3 ->
                "<table><tr><th>Ω<tr><td>"
                    + inlines(random, 0)
                    + "<td>"
                    + inlines(random, 0)
                    + "<tr><td colspan=2>"
                    + inlines(random, 1)
                    + "</table>";
            case 4 -> "<blockquote>" + blocks(random, depth + 1) + "</blockquote>";
            default ->
                "<%s><li>%s<li>%s</%1$s>"
                    .formatted(
                        random.nextBoolean() ? "ul" : "ol",
                        blocks(random, depth + 1),
                        inlines(random, 0) + blocks(random, depth + 1));
          });
    }
    return html.toString();
  }

  private static String inlines(Random random, int depth) {
    StringBuilder html = new StringBuilder();
    for (int count = 1 + random.nextInt(5); count > 0; count--) {
      String tag = List.of("b", "em", "code", "a").get(random.nextInt(4));
      html.append(
              depth < 2 && random.nextInt(3) == 0
                  ? "<" + tag + " href='/a (b)'>" + inlines(random, depth + 1) + "</" + tag + ">"
                  : WORDS.get(random.nextInt(WORDS.size())))
          .append(random.nextInt(4) == 0 ? "" : " ");
    }
    return html.toString();
  }
}
