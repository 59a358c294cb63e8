package io.htmlrecords.site;

import io.htmlrecords.Page;
import io.htmlrecords.internal.Problems;
import io.htmlrecords.internal.ScratchFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A temporary file of the pages of a source that can be read only once, such as a crawl. */
final class PageSpool implements Closeable {
  private final ScratchFile file = new ScratchFile();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Packed(String url, long size, byte[] bytes) {}

  /** Reads the source to its end. A page that failed fails again when it is read. */
  List<Shelf.Item> take(PageSource source, SiteRunner runner) throws IOException {
    List<Shelf.Item> items = new ArrayList<>();
    runner.run(
        source,
        PageSpool::pack,
        new SiteRunner.Listener<>() {
          @Override
          public void onResult(Packed page) throws IOException {
            items.add(new Stored(page.url(), page.size(), file.size(), page.bytes().length, file));
            file.append(page.bytes());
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
    return new Packed(page.url(), page.sizeInBytes(), bytes.toByteArray());
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private record Stored(String url, long sizeInBytes, long offset, int length, ScratchFile file)
      implements Shelf.Item {
    @Override
    public String name() {
      return url;
    }

    @Override
    @SuppressWarnings(
        "BanSerializableRead") // This process wrote them, to a file that no other can open.
    public Page read() throws IOException {
      try (ObjectInputStream in =
          new ObjectInputStream(new ByteArrayInputStream(file.read(offset, length)))) {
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
