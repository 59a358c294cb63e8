package io.htmlrecords.site;

import io.htmlrecords.Page;
import io.htmlrecords.internal.Problems;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A temporary file of the pages of a source that can be read only once, such as a crawl. */
final class PageSpool implements Closeable {
  private final Path path;
  private final FileChannel file;
  private long end;

  private record Packed(String url, long size, ByteBuffer bytes) {}

  PageSpool() throws IOException {
    path = Files.createTempFile("html-records", ".pages");
    file =
        FileChannel.open(
            path,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Reads the source to its end. A page that failed fails again when it is read. */
  List<Shelf.Item> take(PageSource source, SiteRunner runner) throws IOException {
    List<Shelf.Item> items = new ArrayList<>();
    runner.run(
        source,
        PageSpool::pack,
        new SiteRunner.Listener<>() {
          @Override
          public void onResult(Packed page) throws IOException {
            items.add(new Stored(page.url(), page.size(), end, page.bytes().remaining(), file));
            try {
              while (page.bytes().hasRemaining()) {
                end += file.write(page.bytes(), end);
              }
            } catch (IOException e) {
              throw new IOException(Problems.describe("the temporary file " + path, e), e);
            }
          }

          @Override
          public void onFailure(PageFailure failure) {
            items.add(new Failed(failure));
          }
        });
    return items;
  }

  private static Packed pack(Page page) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Packed(page.url(), page.sizeInBytes(), ByteBuffer.wrap(bytes.toByteArray()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private record Stored(String url, long sizeInBytes, long offset, int length, FileChannel file)
      implements Shelf.Item {
    @Override
    public String name() {
      return url;
    }

    @Override
    @SuppressWarnings(
        "BanSerializableRead") // This process wrote them, to a file that no other can open.
    public Page read() throws IOException {
      ByteBuffer bytes = ByteBuffer.allocate(length);
      while (bytes.hasRemaining()) {
        if (file.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException("the temporary file of pages is cut short");
        }
      }
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.array()))) {
        return (Page) in.readObject();
      } catch (ClassNotFoundException e) {
        throw new IOException(e);
      }
    }
  }

  private record Failed(PageFailure failure) implements Shelf.Item {
    @Override
    public String name() {
      return failure.name();
    }

    @Override
    public @Nullable String url() {
      return null;
    }

    @Override
    public Page read() throws IOException {
      throw Problems.asIoException(failure.cause());
    }
  }
}
