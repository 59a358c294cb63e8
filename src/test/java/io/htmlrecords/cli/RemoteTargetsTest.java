package io.htmlrecords.cli;

import static io.htmlrecords.Fixtures.EXAMPLE_SITE;
import static io.htmlrecords.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.htmlrecords.LoopbackSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteTargetsTest {
  private static final String SECRET = "s3cret-word";

  /** Refuses every call, and quotes the credentials as a careless gateway might. */
  private static LoopbackSite refusing(LoopbackSite server) {
    return server.otherwise(
        exchange ->
            LoopbackSite.send(
                exchange,
                401,
                "text/plain",
                "not " + exchange.getRequestHeaders().getFirst("Authorization")));
  }

  @ParameterizedTest
  @CsvSource({
    "opensearch, OPENSEARCH_PASSWORD, Basic YW5uOnMzY3JldC13b3Jk",
    "elasticsearch, ELASTICSEARCH_API_KEY, ApiKey s3cret-word",
    "meilisearch, MEILISEARCH_API_KEY, Bearer s3cret-word"
  })
  void credentialsAreSentAndNeverPrinted(String engine, String variable, String header) {
    try (LoopbackSite server = refusing(new LoopbackSite())) {
      Cli run =
          Cli.with(
              "",
              Map.of(variable, SECRET, "OPENSEARCH_USERNAME", "ann"),
              false,
              "index",
              EXAMPLE_SITE,
              "--verbose",
              "--to",
              engine + ":" + server.url("/under/docs"));

      assertThat(server.hits.get(0).path()).startsWith("/under/");
      assertThat(server.hits.get(0).headers().getFirst("Authorization")).isEqualTo(header);
      assertThat(run.err()).contains("HTTP 401").doesNotContain(header, SECRET);
      assertThat(run.exit()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "opensearch",
        "opensearch:docs",
        "opensearch:http://127.0.0.1:1",
        "opensearch:http://127.0.0.1:1/Docs",
        "meilisearch:http://127.0.0.1:1/a.b",
        "opensearch:http://ann:s3cret-word@127.0.0.1:1/docs",
        "opensaerch:http://ann:s3cret-word@127.0.0.1:1/docs"
      })
  void aWrongTargetIsWrongUsage(String target) {
    Cli run = Cli.run("search", target, "word");

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).doesNotContain(SECRET);
  }

  @Test
  void aPrivateAuthorityIsTrustedWhenGiven(@TempDir Path folder) throws Exception {
    Path pem = folder.resolve("ca.pem");
    try (LoopbackSite server = refusing(LoopbackSite.secure(pem))) {
      String target = "opensearch:" + server.url("/docs");

      assertThat(Cli.run("search", target, "word").err()).contains("--ca-cert");
      assertThat(Cli.run("search", target, "word", "--ca-cert", pem).err()).contains("HTTP 401");
    }
  }

  @Test
  void aDryRunNamesAMisspeltSettingAndAServerOfAnotherKind(@TempDir Path folder)
      throws IOException {
    Path records = write(folder, "r.jsonl", "{\"objectID\": \"1\"}");
    Path settings =
        write(folder, "s.json", "{\"settings\": {\"stopWord\": [], \"stopWords\": []}}");
    try (LoopbackSite server = new LoopbackSite()) {
      Cli run =
          Cli.run(
              "publish",
              records,
              "--dry-run",
              "--settings",
              settings,
              "--to",
              "meilisearch:" + server.url("/docs"));

      assertThat(run.err().lines())
          .anyMatch(line -> line.endsWith("has no stopWord"))
          .anyMatch(line -> line.contains("HTTP 404"));
      assertThat(run.exit()).isEqualTo(1);
    }
  }
}
