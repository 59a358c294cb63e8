package io.htmlrecords.internal;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that wait outside the heap. Closing deletes them, and a failure names the folder.
 * Thread-safe.
 */
public final class ScratchFile implements Closeable {
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);

  /** Null until the buffer has overflowed. */
  private @Nullable FileChannel file;

  private long written;

  public synchronized long size() {
    return written + buffer.position();
  }

  public synchronized void append(byte[] bytes) throws IOException {
    for (int at = 0; at < bytes.length; ) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      int length = Math.min(buffer.remaining(), bytes.length - at);
      buffer.put(bytes, at, length);
      at += length;
    }
  }

  private void flush() throws IOException {
    try {
      if (file == null) {
        file =
            FileChannel.open(
                Files.createTempFile("html-records", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (buffer.flip(); buffer.hasRemaining(); ) {
        written += file.write(buffer, written);
      }
      buffer.clear();
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  public static IOException cannotWrite(IOException cause) {
    return new IOException(
        "The temporary folder "
            + System.getProperty("java.io.tmpdir")
            + " cannot be written to: "
            + Problems.describe(cause)
            + "; make room, or choose another with -Djava.io.tmpdir",
        cause);
  }

  public synchronized byte[] read(long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining() && offset + bytes.position() < written) {
      if (requireNonNull(file).read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException("A temporary file is cut short");
      }
    }
    if (bytes.hasRemaining()) {
      bytes.put(buffer.array(), (int) (offset + bytes.position() - written), bytes.remaining());
    }
    return bytes.array();
  }

  /** The bytes from one offset up to another. */
  public InputStream in(long from, long to) {
    return new BufferedInputStream(
        new InputStream() {
          private long at = from;

          @Override
          public int read() throws IOException {
            return at == to ? -1 : ScratchFile.this.read(at++, 1)[0] & 0xFF;
          }

          @Override
          public int read(byte[] into, int start, int most) throws IOException {
            byte[] bytes = ScratchFile.this.read(at, (int) Math.min(most, to - at));
            System.arraycopy(bytes, 0, into, start, bytes.length);
            at += bytes.length;
            return bytes.length == 0 && most > 0 ? -1 : bytes.length;
          }
        },
        1 << 16);
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
