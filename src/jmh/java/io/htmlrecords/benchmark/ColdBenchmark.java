package io.htmlrecords.benchmark;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Times the whole command that gives a site its search, each time in a new process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 7)
public class ColdBenchmark {
  @Param("src/example/site")
  public String site = "";

  private Path output = Path.of("");

  @Setup(Level.Iteration)
  public void makeAnEmptyFolder() throws IOException {
    output = Files.createTempDirectory("cold");
  }

  @TearDown(Level.Iteration)
  public void deleteIt() throws IOException {
    MoreFiles.deleteRecursively(output, RecursiveDeleteOption.ALLOW_INSECURE);
  }

  @Benchmark
  public void index() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    run(java, "-jar", "target/html-records-cli.jar", "index", site, "--to", "static:" + output);
  }

  /** Runs Pagefind's binary itself, so that Node's start is not counted against it. */
  @Benchmark
  public void pagefind() throws Exception {
    try (Stream<Path> files = Files.walk(Path.of("target/pagefind/node_modules/@pagefind"))) {
      Path binary =
          files
              .filter(
                  file ->
                      file.getFileName().toString().startsWith("pagefind_extended")
                          && file.toFile().canExecute())
              .findFirst()
              .orElseThrow();
      run(binary.toString(), "--site", site, "--output-path", output.toString());
    }
  }

  private static void run(String... command) throws Exception {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    checkState(process.waitFor() == 0, printed);
  }
}
