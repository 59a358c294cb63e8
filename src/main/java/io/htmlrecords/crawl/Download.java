package io.htmlrecords.crawl;

import static java.util.Objects.requireNonNull;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Collects a response's body, and gives up as soon as it is too large or is not wanted. */
final class Download implements HttpResponse.BodySubscriber<byte[]> {
  /** A refusal that another try would not change. */
  static final class TooLargeException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLargeException(int maxBytes) {
      super(String.format(Locale.ROOT, "larger than the limit of %,d bytes", maxBytes));
    }
  }

  private final CompletableFuture<byte[]> result = new CompletableFuture<>();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final int maxBytes;
  private final boolean isWanted;
  private final Runnable onProgress;
  private Flow.@Nullable Subscription subscription;

  Download(int maxBytes, boolean isWanted, Runnable onProgress) {
    this.maxBytes = maxBytes;
    this.isWanted = isWanted;
    this.onProgress = onProgress;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    onProgress.run();
    if (isWanted) {
      subscription.request(Long.MAX_VALUE);
    } else {
      result.complete(new byte[0]);
      subscription.cancel();
    }
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    onProgress.run();
    for (ByteBuffer buffer : buffers) {
      if (buffer.remaining() > maxBytes - bytes.size()) {
        result.completeExceptionally(new TooLargeException(maxBytes));
        requireNonNull(subscription).cancel();
        return;
      }
      byte[] chunk = new byte[buffer.remaining()];
      buffer.get(chunk);
      bytes.writeBytes(chunk);
    }
  }

  @Override
  public void onError(Throwable problem) {
    result.completeExceptionally(problem);
  }

  @Override
  public void onComplete() {
    result.complete(bytes.toByteArray());
  }

  @Override
  public CompletionStage<byte[]> getBody() {
    return result;
  }

  static boolean isGzip(byte[] body) {
    return body.length > 2 && body[0] == 0x1F && body[1] == (byte) 0x8B;
  }

  /** Measures before it keeps anything, so that a small bomb costs no memory. */
  static byte[] gunzip(byte[] body, int maxBytes) throws IOException {
    long size;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      size = ByteStreams.exhaust(ByteStreams.limit(in, maxBytes + 1L));
    }
    if (size > maxBytes) {
      throw new TooLargeException(maxBytes);
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      byte[] plain = new byte[(int) size];
      ByteStreams.readFully(in, plain);
      return plain;
    }
  }
}
