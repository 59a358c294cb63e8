package io.htmlrecords.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.Chromium;
import io.htmlrecords.LoopbackSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A static index's search.js, running in Node against a plain file server. */
final class SearchModule implements AutoCloseable {
  private static final String CLIENT =
      """
      const index = await (await import(process.argv[1])).open(process.argv[2]);
      console.log('[]');
      for await (const line of (await import('node:readline')).createInterface(process.stdin))
        console.log(JSON.stringify((await index.search(...JSON.parse(line))).hits));""";

  private final ObjectMapper mapper = new ObjectMapper();
  final LoopbackSite host = new LoopbackSite();
  private final Process node;

  SearchModule(Path folder) throws IOException {
    host.files("/docs/site-search/", folder, Map.of());
    node =
        new ProcessBuilder(
                Chromium.requireNode().toString(),
                "--input-type=module",
                "-e",
                CLIENT,
                folder.resolve("search.js").toUri().toString(),
                host.url("/docs/site-search"))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(node.inputReader(UTF_8).readLine()).as("the index is open").isEqualTo("[]");
  }

  JsonNode search(String query) throws IOException {
    return search(query, Map.of());
  }

  JsonNode search(String query, Map<String, ?> options) throws IOException {
    node.getOutputStream().write(mapper.writeValueAsBytes(List.of(query, options)));
    node.getOutputStream().write('\n');
    node.getOutputStream().flush();
    return mapper.readTree(node.inputReader(UTF_8).readLine());
  }

  @Override
  public void close() {
    node.destroy();
    host.close();
  }
}
