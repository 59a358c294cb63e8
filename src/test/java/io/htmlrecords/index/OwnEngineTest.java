package io.htmlrecords.index;

import static com.google.common.base.Preconditions.checkArgument;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.htmlrecords.format.IndexSettings;
import io.htmlrecords.format.RecordFormat;
import io.htmlrecords.index.spi.Engine;
import io.htmlrecords.site.Folder;
import io.htmlrecords.site.SiteExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnEngineTest {
  /** The least that an engine must write. */
  private static final class ListEngine implements Engine {
    List<ObjectNode> live = List.of();
    final List<Integer> batches = new ArrayList<>();
    int lost;

    @Override
    public int count() {
      return live.size();
    }

    @Override
    public void read(Consumer<ObjectNode> records) {
      live.forEach(records);
    }

    @Override
    public Draft draft(IndexSettings settings) {
      List<ObjectNode> next = new ArrayList<>();
      return new Draft() {
        @Override
        public void add(List<ObjectNode> batch) {
          batches.add(batch.size());
          next.addAll(batch);
        }

        @Override
        public int count() {
          return next.size() - lost;
        }

        @Override
        public void commit() {
          live = next;
        }

        @Override
        public void close() {}
      };
    }
  }

  private final ListEngine engine = new ListEngine();
  private final SearchIndex index = SearchIndex.of(engine);

  @Test
  void getsBatchesByCountAndBySize() throws IOException {
    index.publish(Publication.builder(numbered(2100, "a")).build());
    index.publish(Publication.builder(numbered(3, "b".repeat(800_000))).force(true).build());

    assertThat(engine.batches).containsExactly(1000, 1000, 100, 2, 1);
  }

  @Test
  void getsTheGuardsAndTheComparison() throws IOException {
    index.publish(Publication.builder(numbered(10, "a")).build());

    assertThatThrownBy(() -> index.publish(Publication.builder(numbered(2, "a")).build()))
        .isInstanceOf(PublishRefusedException.class);
    assertThat(index.publish(Publication.builder(numbered(11, "a")).incremental(true).build()))
        .hasToString("11 records: 1 added, 0 changed, 0 removed");
    engine.lost = 1;
    assertThatIOException()
        .isThrownBy(() -> index.publish(Publication.builder(numbered(11, "b")).build()))
        .withMessageContaining("kept 10 of 11");
    assertThat(engine.live).isEqualTo(numbered(11, "a"));
  }

  @Test
  void ofRecordsThatShareAnIdTheLastStays() throws IOException {
    index.publish(
        Publication.builder(Iterables.concat(numbered(2, "a"), numbered(2, "b")))
            .force(true)
            .build());

    assertThat(engine.live).isEqualTo(numbered(2, "b"));
  }

  @Test
  void theSecondReadingMayComeInAnotherOrderButNotWithOtherIds() throws IOException {
    Iterator<List<ObjectNode>> readings =
        List.of(
                numbered(3, "a"),
                Lists.reverse(numbered(3, "a")),
                numbered(3, "b"),
                numbered(4, "b").subList(1, 4))
            .iterator();
    Publication publication = Publication.builder(() -> readings.next().iterator()).build();

    assertThat(index.publish(publication).recordCount()).isEqualTo(3);
    assertThatIOException()
        .isThrownBy(() -> index.publish(publication))
        .withMessageContaining("changed while");
    assertThat(engine.live).containsExactlyInAnyOrderElementsOf(numbered(3, "a"));
  }

  @Test
  void aRecordWhoseTextChangesBetweenTheReadingsFailsTheRun() {
    Iterator<List<ObjectNode>> readings = List.of(numbered(3, "a"), numbered(3, "b")).iterator();
    assertThatIOException()
        .isThrownBy(
            () -> index.publish(Publication.builder(() -> readings.next().iterator()).build()))
        .withMessageContaining("changed while");
    assertThat(engine.live).isEmpty();
  }

  @Test
  void aRunIsMadeOnceAndAFailedPageRefusesIt(@TempDir Path site) throws IOException {
    Files.writeString(site.resolve("a.html"), "<h1>Kettle</h1><p>It boils.");
    Files.writeString(site.resolve("b.html"), "<h1>Teapot</h1><p>It pours.");
    List<String> read = new CopyOnWriteArrayList<>();
    Publication publication =
        Publication.streaming(
                records ->
                    SiteExtractor.create()
                        .run(
                            Folder.open(site, "/"),
                            (docs, page) -> {
                              read.add(page.url());
                              checkArgument(read.size() < 4, "broken");
                              return RecordFormat.RECORDS.toJson(docs.extract(page));
                            },
                            records))
            .build();

    assertThat(index.publish(publication).recordCount()).isEqualTo(4);
    assertThat(read).containsExactlyInAnyOrder("/a.html", "/b.html");
    assertThatThrownBy(() -> index.publish(publication))
        .isInstanceOf(PublishRefusedException.class)
        .hasMessageContaining("incomplete");
    assertThat(engine.live).hasSize(4);
  }
}
