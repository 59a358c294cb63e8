package io.htmlrecords.index;

import static io.htmlrecords.Fixtures.write;
import static io.htmlrecords.index.Samples.numbered;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LocalPublishTest {
  @TempDir Path folder;
  private SearchIndex index;

  @BeforeEach
  void publishTheOldRecords() throws IOException {
    index = SearchIndex.local(folder.resolve("index"));
    index.publish(Publication.builder(numbered(20, "old")).build());
  }

  private int count(String word) throws IOException {
    return index.search(SearchQuery.of(word)).total();
  }

  /** Records that run an action halfway through their second reading, which is the writing. */
  private static Iterable<ObjectNode> interrupted(Runnable action) {
    AtomicInteger read = new AtomicInteger();
    return Iterables.transform(
        numbered(20, "new"),
        record -> {
          if (read.incrementAndGet() == 30) {
            action.run();
          }
          return record;
        });
  }

  @Test
  void replacesEverythingAndCountsTheChanges() throws IOException {
    assertThat(index.publish(Publication.builder(numbered(18, "new")).dryRun(true).build()))
        .hasToString("18 records: 0 added, 18 changed, 2 removed");
    assertThat(count("old")).isEqualTo(20);
    SearchIndex.local(folder.resolve("index"))
        .publish(Publication.builder(numbered(18, "new")).build());
    assertThat(count("old")).isZero();
    assertThat(count("new")).isEqualTo(18);
  }

  static Stream<Arguments> doubtful() {
    List<ObjectNode> twice = new ArrayList<>(numbered(20, "new"));
    twice.add(twice.get(3));
    return Stream.of(
        Arguments.of(Publication.builder(List.of()), "there are no records", 0),
        Arguments.of(Publication.builder(twice), "the objectID 3 (/3)", 20),
        Arguments.of(Publication.builder(numbered(20, "new")).complete(false), "incomplete", 20),
        Arguments.of(
            Publication.builder(numbered(17, "new")),
            "from 20 records to 17, a loss of 15.0%",
            17));
  }

  @ParameterizedTest
  @MethodSource("doubtful")
  void refusesUnlessForced(Publication.Builder publication, String why, int forced)
      throws IOException {
    assertThatThrownBy(() -> index.publish(publication.build()))
        .isInstanceOf(PublishRefusedException.class)
        .hasMessageContaining(why);
    assertThat(count("old")).isEqualTo(20);
    index.publish(publication.force(true).build());
    assertThat(count("new")).isEqualTo(forced);
  }

  @Test
  void aFailureHalfwayChangesNothing() throws IOException {
    Runnable failure =
        () -> {
          throw new IllegalStateException("failed");
        };
    assertThatThrownBy(() -> index.publish(Publication.builder(interrupted(failure)).build()))
        .hasMessage("failed");
    assertThat(count("old")).isEqualTo(20);
  }

  @Test
  void aSecondRunIsTurnedAwayWhileTheFirstWrites() throws IOException {
    Runnable second =
        () ->
            assertThatIOException()
                .isThrownBy(() -> index.publish(Publication.builder(numbered(20, "other")).build()))
                .withMessageContaining("another run");
    index.publish(Publication.builder(interrupted(second)).build());
    assertThat(count("new")).isEqualTo(20);
  }

  /** Dies in the middle of publishing, without any clean-up. */
  static final class Killed {
    public static void main(String[] args) throws IOException {
      Iterable<ObjectNode> records = interrupted(() -> Runtime.getRuntime().halt(9));
      SearchIndex.local(Path.of(args[0])).publish(Publication.builder(records).build());
    }

    private Killed() {}
  }

  @Test
  void aKilledProcessLeavesTheOldIndexAndNoLock() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process process =
        new ProcessBuilder(java, "-cp", classPath, Killed.class.getName(), index.toString())
            .start();
    assertThat(process.waitFor()).isEqualTo(9);
    assertThat(count("old")).isEqualTo(20);
    assertThat(index.publish(Publication.builder(numbered(20, "new")).build()).changed())
        .hasValue(20);
  }

  @Test
  void refusesAFolderThatHoldsSomethingElse() throws IOException {
    Path notes = write(folder, "mine/_notes.txt", "keep");
    Publication forced = Publication.builder(numbered(1, "x")).force(true).build();
    assertThatIOException()
        .isThrownBy(() -> SearchIndex.local(notes.getParent()).publish(forced))
        .withMessageContaining("holds other files, such as _notes.txt");
    assertThat(notes.getParent().toFile().list()).containsExactly("_notes.txt");
  }

  @Test
  void refusesALaterFormat() throws IOException {
    try (var directory = new org.apache.lucene.store.NIOFSDirectory(folder.resolve("index"));
        var writer =
            new org.apache.lucene.index.IndexWriter(
                directory, new org.apache.lucene.index.IndexWriterConfig())) {
      writer.setLiveCommitData(Map.of("html-records.format", "99").entrySet());
    }
    assertThatIOException().isThrownBy(() -> count("old")).withMessageContaining("has format 99");
    assertThatIOException()
        .isThrownBy(() -> index.publish(Publication.builder(numbered(20, "x")).build()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAFileHoweverItWasSaved(String charset) throws IOException {
    String lines =
        numbered(20, "né").stream().map(r -> r + "\r\n\r\n").collect(Collectors.joining());
    Path file = Files.write(folder.resolve("r.jsonl"), ("\uFEFF" + lines).getBytes(charset));
    index.publish(Publication.builder(file).build());
    assertThat(count("né")).isEqualTo(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"{\"objectID\": | not valid JSON", "{\"a\": 1} | not a record"})
  void namesABadLine(String line, String why) throws IOException {
    Path file = write(folder, "r.jsonl", "{\"objectID\": \"1\"}\n" + line + "\n");
    assertThatIOException()
        .isThrownBy(() -> index.publish(Publication.builder(file).force(true).build()))
        .withMessageContaining(file + ": line 2 is " + why);
  }
}
