package io.htmlrecords.index.internal.algolia;

import static java.util.Objects.requireNonNullElse;

import com.algolia.api.SearchClient;
import com.algolia.config.CallType;
import com.algolia.config.ClientOptions;
import com.algolia.config.Host;
import com.algolia.exceptions.AlgoliaApiException;
import com.algolia.exceptions.AlgoliaRetryException;
import com.fasterxml.jackson.databind.JsonNode;
import io.htmlrecords.internal.Json;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import io.htmlrecords.internal.Words;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Algolia's REST calls, through its client, which brings the hosts, retries and time-outs. Bodies
 * are raw JSON: the client's typed models would drop a setting that they do not know.
 */
public final class AlgoliaApi implements Closeable {
  private static final int TRIES_WHEN_THROTTLED = 6;
  private static final Duration LONGEST_TASK = Duration.ofMinutes(30);

  /** A call that Algolia answered with an error. */
  static final class StatusException extends IOException {
    private static final long serialVersionUID = 1L;

    final int status;

    StatusException(int status, String message) {
      super(message);
      this.status = status;
    }
  }

  private final String apiKey;
  private final SearchClient writer;
  private final SearchClient searcher;

  public AlgoliaApi(String applicationId, String apiKey, @Nullable URI host) {
    this.apiKey = apiKey;
    Set<CallType> any = EnumSet.allOf(CallType.class);
    if (host != null) {
      writer =
          client(
              applicationId,
              List.of(new Host(host.getHost(), any, host.getScheme(), host.getPort())));
      searcher = writer;
      return;
    }
    writer = client(applicationId, List.of());
    // The client takes any raw POST for a write, so searches get their own list of hosts.
    searcher =
        client(
            applicationId,
            Stream.of(
                    "-dsn.algolia.net",
                    "-1.algolianet.com",
                    "-2.algolianet.com",
                    "-3.algolianet.com")
                .map(suffix -> new Host(applicationId + suffix, any))
                .toList());
  }

  private SearchClient client(String applicationId, List<Host> hosts) {
    return new SearchClient(
        applicationId,
        apiKey,
        ClientOptions.builder().setHosts(hosts).addAlgoliaAgentSegment("html-records").build());
  }

  static String path(String index, String rest) {
    return "1/indexes/" + Urls.encodeComponent(index) + rest;
  }

  JsonNode get(String path) throws IOException {
    return call(path, () -> writer.customGet(path));
  }

  JsonNode post(String path, Map<String, Object> parameters, JsonNode body) throws IOException {
    return call(path, () -> writer.customPost(path, parameters, body));
  }

  JsonNode put(String path, JsonNode body) throws IOException {
    return call(path, () -> writer.customPut(path, Map.of(), body));
  }

  JsonNode delete(String path) throws IOException {
    return call(path, () -> writer.customDelete(path));
  }

  JsonNode search(JsonNode body) throws IOException {
    String path = "1/indexes/*/queries";
    return call(path, () -> searcher.customPost(path, Map.of(), body));
  }

  /** Waits until the write that gave this answer can be seen. */
  void await(String index, JsonNode answer) throws IOException {
    if (!answer.path("taskID").isIntegralNumber()) {
      throw new IOException("Algolia gave no task for a write to " + index);
    }
    String task = path(index, "/task/" + answer.path("taskID").asLong());
    long deadline = System.nanoTime() + LONGEST_TASK.toNanos();
    for (int tries = 1; !get(task).path("status").asText().equals("published"); tries++) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("Algolia did not finish a write to " + index + " in 30 minutes");
      }
      sleep(Math.min(100L * tries, 5000));
    }
  }

  /** The client's exceptions are not kept as causes: a server may quote the key in one. */
  @SuppressWarnings("UnusedException")
  private JsonNode call(String path, Supplier<@Nullable Object> request) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        Object answer = request.get();
        return answer == null ? Json.object() : Json.MAPPER.valueToTree(answer);
      } catch (AlgoliaApiException e) {
        // The client does not retry a 429 itself.
        if (e.getStatusCode() != 429 || tries == TRIES_WHEN_THROTTLED) {
          throw new StatusException(e.getStatusCode(), describe(path, e));
        }
        sleep(250L << tries);
      } catch (AlgoliaRetryException e) {
        throw new IOException(describe(path, requireNonNullElse(e.getCause(), e)));
      } catch (RuntimeException e) {
        throw new IOException(describe(path, e));
      }
    }
  }

  private String describe(String path, Throwable problem) {
    return "Algolia failed at /"
        + path
        + ": "
        + Words.clip(Problems.describe(problem).replace(apiKey, "***"), 600);
  }

  private static void sleep(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for Algolia");
    }
  }

  @Override
  public void close() throws IOException {
    try (searcher) {
      writer.close();
    }
  }
}
