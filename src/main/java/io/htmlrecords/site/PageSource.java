package io.htmlrecords.site;

import io.htmlrecords.Page;
import java.io.Closeable;
import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Pages in a fixed order. A source is read once, from one thread. */
public interface PageSource extends Closeable {
  /**
   * The next page, or null at the end. A page that cannot be had is an entry whose {@link
   * Entry#read} fails, so that the others go on.
   *
   * @throws IOException if the source as a whole cannot go on
   */
  @Nullable Entry next() throws IOException;

  /** How many entries there are in all, as far as is known so far. */
  default OptionalInt size() {
    return OptionalInt.empty();
  }

  @Override
  default void close() throws IOException {}

  /** A page that may not have been read yet. */
  interface Entry {
    /** The file or URL, for messages. */
    String name();

    /** Reads the page. Any thread may call this. */
    Page read() throws IOException;

    /** The page's size if it is known, else 0. A run holds fewer large pages at once. */
    default long sizeInBytes() {
      return 0;
    }
  }
}
