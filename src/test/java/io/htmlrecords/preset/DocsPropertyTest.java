package io.htmlrecords.preset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Iterables;
import io.htmlrecords.Extractor;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;

class DocsPropertyTest {
  private static final List<String> WRAPPERS =
      List.of(
          "<p>%s</p>",
          "<div>%s</div>",
          "<b>%s</b>",
          "<pre>%s</pre>",
          "<ul><li>%s</li></ul>",
          "<h2>%s</h2>",
          "<h4 id=h>%s</h4>",
          "<dl><dt id=d>%s</dt></dl>",
          "<dl><dd>%s</dd></dl>",
          "<section id=s>%s</section>",
          "<table><tr><td>%s</td><td>@ </td></tr></table>",
          "<details>%s</details>",
          "<x-card>%s</x-card>",
          "<blockquote>%s",
          "%s</div>",
          "%s<nav>chrome</nav>",
          "%s<span hidden>chrome</span>");
  private static final Extractor DOCS = DocsExtractor.create();

  @Provide
  Arbitrary<String> markup() {
    return Arbitraries.recursive(
        () -> Arbitraries.just(" @ "),
        inner ->
            Combinators.combine(Arbitraries.of(WRAPPERS), inner.list().ofMinSize(1).ofMaxSize(2))
                .as((wrapper, parts) -> wrapper.formatted(String.join("", parts)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(2)
                .map(parts -> String.join("", parts)),
        0,
        3);
  }

  @Property(seed = "1", tries = 500)
  void noVisibleTextIsLostOrDoubled(@ForAll("markup") String markup, @ForAll boolean hasMain) {
    List<String> words = new ArrayList<>();
    String body =
        Pattern.compile("@")
            .matcher(markup)
            .replaceAll(
                match -> {
                  words.add("w" + words.size());
                  return words.get(words.size() - 1);
                });

    List<Record> records = DOCS.extract((hasMain ? "<main>" : "") + "<h1>Title</h1>" + body);

    assertThat(
            records.stream()
                .skip(1)
                .flatMap(record -> Arrays.stream(record.text().strip().split("\\s+"))))
        .containsExactlyInAnyOrderElementsOf(words);
    assertThat(records).extracting(Record::objectID).doesNotHaveDuplicates();
  }

  @Provide
  Arbitrary<byte[]> scraps() {
    Arbitrary<byte[]> markup =
        Arbitraries.of(
                "<p>",
                "<h1 id=",
                "<meta charset=",
                "utf-16",
                "gbk",
                ">",
                "<table>",
                "<svg>",
                "</",
                "<!--",
                "&#xD800;",
                "<frameset>",
                "<main>",
                "<dt>",
                "<title>",
                "\"",
                "\u00FF\u00FE",
                "<nav class=active>",
                "<li>")
            .map(text -> text.getBytes(ISO_8859_1));
    return Arbitraries.oneOf(markup, Arbitraries.bytes().array(byte[].class).ofMaxSize(8));
  }

  @Property(seed = "2", tries = 1000)
  void anyBytesGiveRecordsThatSurviveJson(
      @ForAll @Size(max = 30) List<@net.jqwik.api.From("scraps") byte[]> scraps)
      throws IOException {
    Page page =
        Page.of("/a", com.google.common.primitives.Bytes.concat(scraps.toArray(byte[][]::new)));
    ObjectMapper mapper = new ObjectMapper();

    for (Record record :
        Iterables.concat(DOCS.extract(page), HierarchyExtractor.create().extract(page))) {
      assertThat(record.text()).isNotBlank().doesNotContain("\0", "\r");
      assertThat(mapper.readValue(mapper.writeValueAsBytes(record), Record.class))
          .isEqualTo(record);
    }
  }
}
