package io.htmlrecords.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.htmlrecords.HierarchyExtractor;
import io.htmlrecords.Page;
import io.htmlrecords.Record;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;

class ByteLimitTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private static List<Record> paragraph(String text) {
    String html = "<h1 id=t>Title</h1><p>" + Entities.escape(text);
    return HierarchyExtractor.create().extract(Page.of("https://d.example/a", html));
  }

  private static List<String> pieces(String text, int room) throws IOException {
    RecordFormat format = RecordFormat.DOCSEARCH_V3;
    int empty = MAPPER.writeValueAsBytes(format.toJson(paragraph("x")).get(0)).length - 1;
    return format.withMaxRecordBytes(empty + room).toJson(paragraph(text)).stream()
        .map(record -> record.get("content").asText())
        .toList();
  }

  @Test
  void cutsAtSentencesThenWordsThenCharacters() throws IOException {
    assertThat(pieces("One two. Three four five", 16))
        .containsExactly("One two.", "Three four five");
    assertThat(pieces("one two three", 9)).containsExactly("one two", "three");
    assertThat(pieces("abcdefgh", 3)).containsExactly("abc", "def", "gh");
    assertThat(pieces("a<b<c", 6)).containsExactly("a&lt;b", "&lt;c");
  }

  @Test
  void aRecordExactlyAtTheLimitStaysWhole() throws IOException {
    assertThat(pieces("one two", 7)).containsExactly("one two");
  }

  @Test
  void theFirstPartKeepsTheId() {
    List<Record> records = paragraph("A sentence. ".repeat(2000));
    List<ObjectNode> parts = RecordFormat.RECORDS.toJson(records);
    assertThat(parts).hasSizeGreaterThan(4);
    assertThat(parts.get(0).get("objectID").asText()).isEqualTo(records.get(0).objectID());
    assertThat(RecordFormat.RECORDS.withoutLimit().toJson(records)).hasSize(1);
  }

  @Test
  void oversizedMarkupGivesWayToItsText() {
    String html = "<p>Logo <img src='data:" + "A".repeat(20_000) + "'></p>";
    assertThat(RecordFormat.RECORDS.toJson(HierarchyExtractor.create().extract(html)))
        .singleElement()
        .satisfies(record -> assertThat(record.get("html").asText()).isEqualTo("<p>Logo</p>"));
  }

  @Test
  void namesThePageAndTheFieldThatLeavesNoRoom() {
    Record record = paragraph("x").get(0).toBuilder().field("blob", "b".repeat(10_000)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordFormat.RECORDS.toJson(List.of(record)))
        .withMessageContainingAll("https://d.example/a", "\"fields.blob\"", "10,000");
  }

  @Provide
  Arbitrary<String> awkwardText() {
    return Arbitraries.of("word", " ", ". ", "<", "&", "\"", "\\", "é", "語", "。", "😀", "e\u0301")
        .list()
        .ofMinSize(1)
        .ofMaxSize(600)
        .map(parts -> "x" + String.join("", parts));
  }

  @Provide
  Arbitrary<String> formats() {
    return Arbitraries.of(RecordFormatTest.NAMES.split(" ", -1));
  }

  @Property(seed = "4", tries = 300)
  void nothingIsTooLargeLostOrRepeated(
      @ForAll("awkwardText") String text,
      @ForAll("formats") String name,
      @ForAll @IntRange(min = 950, max = 1500) int limit)
      throws IOException {
    List<Record> records = paragraph(text);
    List<ObjectNode> parts = RecordFormat.named(name).withMaxRecordBytes(limit).toJson(records);
    StringBuilder joined = new StringBuilder();
    for (ObjectNode part : parts) {
      assertThat(MAPPER.writeValueAsBytes(part).length).isLessThanOrEqualTo(limit);
      String piece = part.path(part.has("text") ? "text" : "content").asText();
      joined.append(part.has("url_without_anchor") ? Entities.unescape(piece) : piece);
    }
    assertThat(joined.toString().replace(" ", ""))
        .isEqualTo(records.get(0).text().replace(" ", ""));
    assertThat(parts).extracting(part -> part.get("objectID")).doesNotHaveDuplicates();
  }
}
