package io.htmlrecords;

import static io.htmlrecords.Fixtures.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Ascii;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every Java example in the README and the docs, and runs the README's. */
class DocExamplesTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\R(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  /** The names that an example may use without declaring them. */
  private static final String GIVEN =
      "static String html; static Page page; static List<Record> records; static Path site = Path.of(\"src/example/site\");";

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  private void compile(List<String> examples) throws IOException {
    StringBuilder source = new StringBuilder();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/htmlrecords"), 2)) {
      files
          .filter(file -> file.endsWith("package-info.java"))
          .map(file -> Path.of("src/main/java").relativize(file.getParent()).toString())
          .filter(name -> !name.endsWith("internal") && !name.endsWith("cli"))
          .forEach(name -> source.append("import " + name.replaceAll("[/\\\\]", ".") + ".*;"));
    }
    source.append(
        """
        import io.htmlrecords.Record; import java.net.URI; import java.nio.file.*; import java.time.*; import java.util.*;
        import com.fasterxml.jackson.databind.*; import com.fasterxml.jackson.databind.node.*;
        public class Examples {""");
    source.append(GIVEN);
    for (int i = 0; i < examples.size(); i++) {
      String body = examples.get(i).replaceAll("(?m)^import .*", "");
      source.append("public static void run" + i + "() throws Exception {\n" + body + "}\n");
    }
    Path file = write(folder, "Examples.java", source + "}");
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as(messages.toString(UTF_8)).isZero();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesCompile(Path page) throws IOException {
    compile(blocks(page, "java"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLand(Path page) throws IOException {
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(Files.readAllLines(target))
            .filteredOn(line -> line.startsWith("#"))
            .map(
                line ->
                    Ascii.toLowerCase(line).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmePrintsWhatItSays() throws Exception {
    Path readme = Path.of("README.md");
    List<String> examples = blocks(readme, "java");
    compile(examples);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      System.setOut(new PrintStream(printed, true, UTF_8));
      for (int i = 0; i < examples.size(); i++) {
        Method example = loader.loadClass("Examples").getMethod("run" + i);
        example.invoke(null);
      }
    } finally {
      System.setOut(original);
    }
    assertThat(new ObjectMapper().readTree(printed.toString(UTF_8)))
        .isEqualTo(new ObjectMapper().readTree(blocks(readme, "json").get(0)));
  }
}
