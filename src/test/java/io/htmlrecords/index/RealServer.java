package io.htmlrecords.index;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A search server that .ci/engines installed, started on loopback with empty data. */
final class RealServer implements AutoCloseable {
  static final String MEILISEARCH_KEY = "a-master-key-for-tests";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final String engine;
  final URI url;
  private final Path home;
  private final Process process;

  /** Skips the calling tests without the server, or fails them where it is required. */
  RealServer(String engine) throws Exception {
    this.engine = engine;
    Path installed = Path.of("target/engines", engine, "server").toAbsolutePath();
    if (Splitter.on(',').splitToList(System.getProperty("engines.required", "")).contains(engine)) {
      assertThat(installed).exists();
    } else if (!Files.exists(installed)) {
      System.err.println(
          "Skipping the tests on " + engine + ": run .ci/engines " + engine + " to install it.");
    }
    assumeTrue(Files.exists(installed), engine + " is not installed");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = URI.create("http://127.0.0.1:" + port + "/");
    home = Files.createTempDirectory(engine);
    List<String> command =
        isMeilisearch()
            ? List.of(
                installed + "/bin/meilisearch",
                "--no-analytics",
                "--http-addr",
                "127.0.0.1:" + port,
                "--master-key",
                MEILISEARCH_KEY)
            : javaCommand(installed, port);
    Path log = installed.resolveSibling("server.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("LIBFFI_TMPDIR", System.getProperty("java.io.tmpdir"));
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    for (int tries = 0; !isReady(); tries++) {
      if (!process.isAlive() || tries > 600) {
        close();
        throw new IOException(engine + " did not start:\n" + Files.readString(log));
      }
      Thread.sleep(200);
    }
  }

  boolean isMeilisearch() {
    return engine.equals("meilisearch");
  }

  private List<String> javaCommand(Path installed, int port) throws Exception {
    boolean hasOwnJava = engine.equals("opensearch3");
    run("cp", "-r", installed + (hasOwnJava ? "/libexec/opensearch/." : "/."), home.toString());
    if (hasOwnJava) {
      run("cp", "-rL", installed + "/lib/jvm", home.toString());
    }
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      // These servers must run as an ordinary user.
      run("chown", "-R", "65534", home.toString());
      command.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"));
    }
    // The earlier servers need the security manager, which Java 24 removed.
    String java = System.getenv().getOrDefault("JAVA_HOME_17_X64", System.getProperty("java.home"));
    command.addAll(
        hasOwnJava
            ? List.of(home + "/jvm/bin/java", "-javaagent:agent/opensearch-agent.jar")
            : List.of(java + "/bin/java", "-Djava.security.manager=allow"));
    boolean isOpenSearch = engine.startsWith("opensearch");
    String property = isOpenSearch ? "-Dopensearch" : "-Des";
    command.addAll(
        List.of(
            "-Xms512m",
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-Dlog4j2.disable.jmx=true",
            "--add-opens=java.base/java.io=ALL-UNNAMED",
            property + ".path.home=" + home,
            property + ".path.conf=" + home + "/config",
            "-cp",
            home + "/lib/*",
            isOpenSearch
                ? "org.opensearch.bootstrap.OpenSearch"
                : "org.elasticsearch.bootstrap.Elasticsearch",
            "-Ehttp.port=" + port,
            "-Enetwork.host=127.0.0.1",
            "-Ediscovery.type=single-node",
            "-Ecluster.routing.allocation.disk.threshold_enabled=false"));
    return command;
  }

  private static void run(String... command) throws Exception {
    assertThat(new ProcessBuilder(command).start().waitFor()).as(command[0]).isZero();
  }

  private boolean isReady() {
    try {
      return send(
                  "GET",
                  isMeilisearch() ? "health" : "_cluster/health",
                  "application/json",
                  new byte[0])
              .statusCode()
          == 200;
    } catch (IOException notYet) {
      return false;
    }
  }

  HttpResponse<byte[]> send(String method, String path, String type, byte[] body)
      throws IOException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Content-Type", type)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    if (isMeilisearch()) {
      request.header("Authorization", "Bearer " + MEILISEARCH_KEY);
    }
    try {
      return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  /** A call with JSON in single quotes. It returns when the server has done the work. */
  JsonNode call(String method, String path, String json) throws IOException {
    JsonNode answer =
        new ObjectMapper()
            .readTree(
                send(method, path, "application/json", json.replace('\'', '"').getBytes(UTF_8))
                    .body());
    while (isMeilisearch()
        && !path.startsWith("tasks")
        && call("GET", "tasks?statuses=enqueued,processing", "").path("total").asInt() > 0) {
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(20));
    }
    return answer;
  }

  /** The names of the indexes that begin so. */
  List<String> indexes(String prefix) throws IOException {
    call("GET", isMeilisearch() ? "health" : "_cluster/health", "");
    JsonNode all =
        call("GET", isMeilisearch() ? "indexes?limit=1000" : "_cat/indices?format=json", "");
    return all.findValuesAsText(isMeilisearch() ? "uid" : "index").stream()
        .filter(name -> name.startsWith(prefix))
        .toList();
  }

  static RemoteIndex open(String engine, URI url, String name) {
    return switch (engine) {
      case "opensearch", "opensearch3" -> RemoteIndex.openSearch(url, name);
      case "elasticsearch" -> RemoteIndex.elasticsearch(url, name);
      default -> RemoteIndex.meilisearch(url, name).apiKey(MEILISEARCH_KEY);
    };
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    MoreFiles.deleteRecursively(home, RecursiveDeleteOption.ALLOW_INSECURE);
  }
}
