package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import io.htmlrecords.internal.Network;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.Urls;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one request at a time, politely and with retries. It follows no redirect. Thread-safe. */
final class Http {
  private static final Duration LONGEST_DELAY = Duration.ofMinutes(5);
  private static final int TIMEOUTS_PER_RESPONSE = 6;

  final Pacer pacer;
  final Cookies cookies = new Cookies();
  private final CrawlSettings settings;
  private final HttpClient client;

  Http(CrawlSettings settings) {
    this.settings = settings;
    this.pacer = new Pacer(settings.interval());
    this.client = settings.network().client().build();
  }

  /** A response. Only a success of a wanted type has a body, which is decompressed. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Reply(int status, HttpHeaders headers, byte[] body) {
    String header(String name) {
      return headers.firstValue(name).orElse("");
    }

    boolean isRedirect() {
      return status / 100 == 3 && !header("Location").isEmpty();
    }

    boolean isSuccess() {
      return status / 100 == 2;
    }

    boolean isGone() {
      return status == 404 || status == 410;
    }
  }

  /**
   * The first response that is not worth another try.
   *
   * @param wantedType tests the Content-Type before the body is read
   * @throws IOException if every try failed
   */
  Reply get(String url, int maxBytes, Predicate<String> wantedType) throws IOException {
    boolean timedOutBefore = false;
    try {
      for (int attempt = 0; ; attempt++) {
        Duration delay = settings.firstDelay().multipliedBy(1L << attempt);
        IOException failure;
        try {
          pacer.awaitTurn();
          Reply reply = exchange(url, maxBytes, wantedType);
          if (reply.status() != 429 && reply.status() != 408 && reply.status() < 500) {
            return reply;
          }
          failure = new IOException("HTTP " + reply.status());
          Duration asked = retryAfter(reply.header("Retry-After"));
          if (asked.compareTo(LONGEST_DELAY) > 0) {
            throw new RefusedException(
                "HTTP " + reply.status() + ", and asks to wait " + asked.toSeconds() + " s");
          }
          pacer.pause(asked);
        } catch (Download.TooLargeException | RefusedException e) {
          throw e;
        } catch (IOException e) {
          // Each time-out is a long wait, so it gets only one more try.
          if (e instanceof HttpTimeoutException && timedOutBefore) {
            throw e;
          }
          timedOutBefore |= e instanceof HttpTimeoutException;
          failure = e;
        }
        if (attempt == settings.retries()) {
          String tries = attempt == 0 ? "" : ", after " + (attempt + 1) + " tries";
          throw new IOException(Network.describe(failure) + tries, failure);
        }
        Thread.sleep(Comparators.min(delay, LONGEST_DELAY).toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private Reply exchange(String url, int maxBytes, Predicate<String> wantedType)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        settings
            .network()
            .request(URI.create(Urls.withoutFragment(url)))
            .header("User-Agent", settings.userAgent())
            .header("Accept", "text/html, application/xhtml+xml, */*;q=0.8")
            .header("Accept-Encoding", "gzip");
    settings.credentials().headersFor(url).forEach(request::setHeader);
    Stream<String> given =
        settings.credentials().headersFor(url).entrySet().stream()
            .filter(header -> Ascii.equalsIgnoreCase(header.getKey(), "Cookie"))
            .map(Map.Entry::getValue);
    String cookie =
        Stream.concat(given, Stream.of(cookies.headerFor(url)))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    if (!cookie.isEmpty()) {
      request.setHeader("Cookie", cookie);
    }
    AtomicLong heardAt = new AtomicLong(System.nanoTime());
    CompletableFuture<HttpResponse<byte[]>> pending =
        client.sendAsync(
            request.build(),
            head ->
                new Download(
                    maxBytes,
                    head.statusCode() / 100 == 2
                        && wantedType.test(head.headers().firstValue("Content-Type").orElse("")),
                    () -> heardAt.set(System.nanoTime())));
    HttpResponse<byte[]> response;
    try {
      response = await(pending, heardAt);
    } finally {
      pending.cancel(true);
    }
    cookies.keep(url, response.headers().allValues("Set-Cookie"));
    byte[] body = response.body();
    String encoding =
        Ascii.toLowerCase(response.headers().firstValue("Content-Encoding").orElse(""));
    if (encoding.endsWith("gzip") && Download.isGzip(body)) {
      body = Download.gunzip(body, maxBytes);
    } else if (body.length > 0 && Set.of("br", "zstd", "deflate", "compress").contains(encoding)) {
      throw new RefusedException("sent as " + encoding + ", although only gzip was offered");
    }
    return new Reply(response.statusCode(), response.headers(), body);
  }

  /** The client's own time-out ends with the headers, so it would wait for a body for ever. */
  private <T> T await(CompletableFuture<T> pending, AtomicLong heardAt)
      throws IOException, InterruptedException {
    long timeout = settings.timeout().toNanos();
    long startedAt = System.nanoTime();
    while (true) {
      long now = System.nanoTime();
      long left =
          Math.min(
              heardAt.get() - now + timeout, startedAt - now + TIMEOUTS_PER_RESPONSE * timeout);
      try {
        return pending.get(left, TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (left <= 0) {
          throw new HttpTimeoutException("timed out");
        }
      } catch (ExecutionException e) {
        throw Problems.asIoException(requireNonNullElse(e.getCause(), e));
      }
    }
  }

  private static Duration retryAfter(String header) {
    try {
      return header.strip().matches("\\d{1,15}")
          ? Duration.ofSeconds(Long.parseLong(header.strip()))
          : Duration.between(
              Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(header, Instant::from));
    } catch (DateTimeException absentOrMalformed) {
      return Duration.ZERO;
    }
  }

  private static final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    RefusedException(String message) {
      super(message);
    }
  }
}
