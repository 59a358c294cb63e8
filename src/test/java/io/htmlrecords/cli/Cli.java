package io.htmlrecords.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.htmlrecords.cli.output.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One run of the command line, in this process. */
record Cli(int exit, String out, String err) {
  static Cli run(Object... args) {
    return with("", Map.of(), false, args);
  }

  static Cli with(
      String stdin, Map<String, String> environment, boolean interactive, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, environment, interactive);
    int exit = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<JsonNode> json() throws IOException {
    return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
  }

  List<String> values(String key) throws IOException {
    return json().stream().map(line -> line.path(key).asText()).toList();
  }
}
