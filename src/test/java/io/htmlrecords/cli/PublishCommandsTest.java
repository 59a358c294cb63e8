package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.LoopbackSite;
import io.htmlrecords.index.FakeAlgolia;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishCommandsTest {
  @TempDir Path folder;
  @AutoClose private final FakeAlgolia algolia = new FakeAlgolia();
  @AutoClose private final LoopbackSite site = new LoopbackSite().page("/", "a").page("/a");

  private Path records() {
    Path file = folder.resolve("records.jsonl");
    Cli.run("extract", EXAMPLE_SITE, "-o", file);
    return file;
  }

  private Map<String, String> environment(String... more) {
    Map<String, String> environment = new HashMap<>();
    environment.putAll(
        Map.of(
            "APPLICATION_ID",
            "APP",
            "API_KEY",
            FakeAlgolia.KEY,
            "ALGOLIA_HOST",
            algolia.host().toString()));
    IntStream.range(0, more.length / 2).forEach(i -> environment.put(more[2 * i], more[2 * i + 1]));
    return environment;
  }

  private String config(String lastKeys) {
    return """
        {
        \t'index_name' : 'docs', 'start_urls': ['%s'],
        \t'selectors': {'lvl0': 'h1', 'text': 'p', 'nb_hits': 'b'},
        \t'extra_records': [{'objectID': 'é', 'url': '/x'}], 'query_rules': [{'objectID': 'r', 'consequence': {}}]%s
        }
        """
        .formatted(site.url("/"), lastKeys)
        .replace('\'', '"')
        .replace("\n", "\r\n");
  }

  @Test
  void publishesLocallyAndSearches() throws IOException {
    Path index = folder.resolve("index");
    assertThat(Cli.run("publish", records(), "--to", index, "--dry-run").err())
        .contains("would hold 23 records");
    assertThat(index).doesNotExist();
    assertThat(Cli.run("publish", records(), "--to", index).exit()).isZero();
    JsonNode hit = Cli.run("search", index, "time zone", "--json").json().get(0);
    assertThat(hit.get("url").asText()).isEqualTo("/guides/schedules.html#time-zones");
    assertThat(hit.get("title").asText()).isEqualTo("Time zones");
    assertThat(Cli.run("search", index, "--time", "--filter", "lang:en").out())
        .contains("> Time zones");
    assertThat(Cli.run("search", folder.resolve("none"), "x").err()).contains("holds no index");
  }

  @Test
  void slipsAreRefused() {
    assertThat(Cli.run("publish", records(), "--to", "agolia:docs", "--dry-run").exit())
        .isEqualTo(2);
    assertThat(Cli.run("search", folder, "time", "--limt", 1).err())
        .contains("Unknown option --limt");
    assertThat(Cli.run("run", "--config", config(""), "--to", folder).err())
        .contains("is not an index");
    assertThat(site.hits).isEmpty();
  }

  @Test
  void anIncompleteFileIsRefusedWithTheOverride() throws IOException {
    write(folder, "records.jsonl.incomplete", "");
    Path file = write(folder, "records.jsonl", "{\"objectID\": \"1\"}");
    Cli run = Cli.run("publish", file, "--to", folder.resolve("index"));
    assertThat(run.err()).contains("incomplete", "--force");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(Cli.run("publish", file, "--to", folder.resolve("index"), "--force").exit())
        .isZero();
  }

  @Test
  void convertsPipedRecordsAndAddsSettings() throws IOException {
    Path settings = write(folder, "s.json", "{\"settings\": {\"hitsPerPage\": 7}}");
    Cli run =
        Cli.with(
            Files.readString(records()),
            environment(),
            false,
            "publish",
            "-",
            "--to",
            "algolia:docs",
            "--format",
            "docsearch-v3",
            "--settings",
            settings);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(algolia.index("docs").records.values())
        .hasSize(23)
        .allMatch(r -> r.has("recordVersion"));
    assertThat(algolia.index("docs").settings.toString()).contains("\"hitsPerPage\":7", "pageRank");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-8, false"})
  void runPublishesAndUpdatesOnlyTheCount(String charset, boolean hasCount) throws IOException {
    String before = "\uFEFF" + config(hasCount ? ",\n\t'nb_hits': 1000" : "");
    Path file = Files.write(folder.resolve("c.json"), before.getBytes(charset));
    Map<String, String> environment =
        environment(
            "CONFIG",
            file.toString(),
            "PREFIX",
            "dev_",
            "INDEX_NAME_TMP",
            "scratch",
            "UPDATE_NB_HITS",
            "true");
    Cli run = Cli.with("", environment, false, "run");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(algolia.index("dev_docs").records).hasSize(3).containsKey("é");
    assertThat(algolia.index("dev_docs").rules).containsOnlyKeys("r");
    assertThat(algolia.calls).anyMatch(call -> call.index().startsWith("scratch_"));
    assertThat(file).hasBinaryContent(("\uFEFF" + config(",\n\t'nb_hits': 2")).getBytes(charset));
  }

  @Test
  void runDoesNotPublishAnIncompleteCrawl() {
    site.on("/a", exchange -> LoopbackSite.send(exchange, 403, "text/html", ""));
    Cli run = Cli.with("", environment("CONFIG", config("")), false, "run");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("Not published").doesNotContain(FakeAlgolia.KEY);
    assertThat(algolia.indexes).isEmpty();
  }

  @Test
  void runNeedsCredentialsOrAFolderBeforeItCrawls() {
    Cli run = Cli.run("run", config(""));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("APPLICATION_ID", "--to DIR");
    assertThat(site.hits).isEmpty();
    assertThat(Cli.run("run", config(""), "--to", folder.resolve("index")).err())
        .contains("now holds 3 records");
  }
}
