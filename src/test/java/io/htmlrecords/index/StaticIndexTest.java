package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.write;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.format.RecordFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaticIndexTest {
  @TempDir Path site;
  private Path folder;
  private SearchIndex index;

  @BeforeEach
  void publishTheOldRecords() throws IOException {
    folder = site.resolve("site-search");
    index = SearchIndex.staticFiles(folder);
    publish(numbered(20, "old"));
  }

  private PublishResult publish(Iterable<ObjectNode> records) throws IOException {
    return index.publish(Publication.builder(records).maxLossPercent(100).build());
  }

  private List<String> pieces() {
    return List.of(folder.resolve("pieces").toFile().list());
  }

  @Test
  void comparesAndGuardsAgainstLoss() throws IOException {
    assertThatThrownBy(() -> index.publish(Publication.builder(numbered(5, "new")).build()))
        .isInstanceOf(PublishRefusedException.class);
    assertThat(publish(numbered(19, "new")))
        .hasToString("19 records: 0 added, 19 changed, 1 removed");
  }

  @Test
  void theSameRecordsGiveTheSameFiles() throws IOException {
    String entry = Files.readString(folder.resolve("index.json"));
    List<String> pieces = pieces();
    publish(numbered(20, "old"));

    assertThat(folder.resolve("index.json")).hasContent(entry);
    assertThat(pieces()).hasSameElementsAs(pieces);
  }

  @Test
  void anOpenPageKeepsItsVersionAndThenMovesOn() throws IOException {
    try (SearchModule early = new SearchModule(folder);
        SearchModule late = new SearchModule(folder)) {
      publish(numbered(20, "second"));
      assertThat(early.search("old")).hasSize(10);
      publish(numbered(20, "third"));
      assertThat(late.search("third")).hasSize(10);
    }
  }

  @Test
  void deletesOnlyItsOwnOldPieces() throws IOException {
    List<String> first = pieces();
    List<Path> theirs =
        List.of(
            write(folder, "notes.txt", "a"), write(folder, "pieces/0123456789abcdef.json", "{}"));
    publish(numbered(21, "second"));
    assertThat(pieces()).containsAll(first);
    publish(numbered(22, "third"));
    assertThat(pieces()).doesNotContainAnyElementsOf(first);
    assertThat(theirs).allMatch(Files::exists);
    assertThatIOException()
        .isThrownBy(
            () ->
                SearchIndex.staticFiles(site)
                    .publish(Publication.builder(numbered(1, "x")).force(true).build()))
        .withMessageContaining("holds other files");
  }

  @Test
  void aFailedRunLeavesTheFilesAsTheyWereAndTurnsOthersAway() throws IOException {
    List<String> before = pieces();
    AtomicInteger read = new AtomicInteger();
    Iterable<ObjectNode> failing =
        Iterables.transform(
            numbered(3000, "new"),
            record -> {
              if (read.incrementAndGet() == 5500) {
                assertThatIOException()
                    .isThrownBy(() -> publish(numbered(20, "other")))
                    .withMessageContaining("another run");
                throw new IllegalStateException("failed");
              }
              return record;
            });

    assertThatThrownBy(() -> publish(failing)).hasMessage("failed");
    assertThat(pieces()).hasSameElementsAs(before);
    assertThat(index.search(SearchQuery.of("old")).total()).isEqualTo(20);
  }

  @Test
  void refusesALaterFormat() throws IOException {
    write(folder, "index.json", "{\"format\": \"9\"}");

    assertThatIOException()
        .isThrownBy(() -> publish(numbered(20, "x")))
        .withMessageContaining("has format 9");
  }

  @Test
  void theModuleFiltersAndKeepsLinksHarmless() throws IOException {
    publish(
        Samples.pages(
            RecordFormat.RECORDS,
            "/en",
            "<html lang=en><p>word",
            "/de",
            "<html lang=de-CH><p>word",
            "javascript:alert(1)",
            "<p>trap &lt;b>"));
    try (SearchModule module = new SearchModule(folder)) {
      assertThat(
              module
                  .search("word", Map.of("filters", Map.of("lang", List.of("DE-ch", "fr"))))
                  .findValuesAsText("url"))
          .containsExactly("/de");
      assertThat(module.search("trap").path(0).path("url").asText()).isEqualTo("#");
      assertThat(module.search("trap").path(0).path("snippetHtml").asText())
          .isEqualTo("<mark>trap</mark> &lt;b&gt;");
    }
  }

  @Test
  void aSearchOfALargeIndexFetchesFewPieces() throws IOException {
    // More terms than the writer holds in memory, and a word too common to be listed whole.
    List<ObjectNode> records = numbered(30_000, "");
    for (int i = 0; i < records.size(); i++) {
      int number = i;
      records
          .get(i)
          .put(
              "text",
              IntStream.range(0, 6)
                  .mapToObj(word -> "w" + word + "n" + number)
                  .collect(Collectors.joining(" ", "the ", "")));
    }
    publish(records);
    try (SearchModule module = new SearchModule(folder)) {
      assertThat(module.search("the w3n29999 ").path(0).path("url").asText()).isEqualTo("/29999");
      assertThat(module.host.hits).hasSizeLessThan(25);
      assertThat(module.search("w0n7 ").findValuesAsText("url")).containsExactly("/7");
    }
    assertThat(pieces()).hasSizeBetween(1000, 3000);
  }

  @Test
  void anEditOrANewPageChangesFewFiles() throws IOException {
    Random random = new Random(5);
    Supplier<String> text =
        () ->
            IntStream.range(0, 120)
                .mapToObj(i -> "w" + (int) Math.pow(5000, random.nextDouble()))
                .collect(Collectors.joining(" "));
    IntFunction<List<ObjectNode>> page =
        number ->
            Samples.pages(
                RecordFormat.RECORDS,
                "/" + number,
                IntStream.range(0, 6)
                    .mapToObj(i -> "<h2 id=s" + i + ">Part " + i + "</h2><p>" + text.get())
                    .collect(Collectors.joining()));
    List<List<ObjectNode>> pages =
        IntStream.range(0, 300).mapToObj(page).collect(Collectors.toCollection(ArrayList::new));
    publish(Iterables.concat(pages));
    for (Runnable change :
        List.<Runnable>of(() -> pages.set(3, page.apply(3)), () -> pages.add(1, page.apply(300)))) {
      Set<String> before = Set.copyOf(pieces());
      change.run();
      publish(Iterables.concat(pages));
      assertThat(Sets.difference(Set.copyOf(pieces()), before))
          .isNotEmpty()
          .hasSizeLessThan(before.size() / 10);
    }
  }

  @Test
  void aDamagedPieceIsNamedAndTheNextRunMendsIt() throws IOException {
    for (String piece : pieces()) {
      write(folder, "pieces/" + piece, "{\"ke");
    }
    assertThatIOException()
        .isThrownBy(() -> index.search(SearchQuery.of("old")))
        .withMessageContainingAll("site-search", ".json is missing or damaged");
    publish(numbered(20, "old"));
    assertThat(index.search(SearchQuery.of("old")).total()).isEqualTo(20);
  }

  @Test
  void theModuleFetchesAPieceAgainIfAFallbackPageComesInItsPlace() throws IOException {
    try (SearchModule module = new SearchModule(folder)) {
      for (String piece : pieces()) {
        module.host.on(
            "/docs/site-search/pieces/" + piece,
            exchange -> {
              boolean reloads =
                  "no-cache".equals(exchange.getRequestHeaders().getFirst("Cache-Control"));
              LoopbackSite.send(
                  exchange,
                  200,
                  "text/html",
                  reloads ? Files.readString(folder.resolve("pieces/" + piece)) : "<html>");
            });
      }
      assertThat(module.search("old")).hasSize(10);
    }
  }
}
