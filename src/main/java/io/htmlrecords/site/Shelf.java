package io.htmlrecords.site;

import static java.util.Objects.requireNonNull;

import io.htmlrecords.Page;
import io.htmlrecords.internal.learn.Pages;
import io.htmlrecords.internal.parse.Shown;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * A source's pages, kept so that they can be learned from and then extracted, and each is fetched
 * once.
 */
final class Shelf implements Pages, PageSource {
  /** A tree takes about ten times its page's size, and this leaves most of the heap to the run. */
  private static final int HEAP_PER_KEPT_BYTE = 64;

  private final List<? extends Item> items;
  private final Iterator<? extends Item> wanted;
  private final int wantedCount;
  private final SiteRunner runner;
  private final Closeable store;
  private final Map<Item, Page> parsed = Collections.synchronizedMap(new IdentityHashMap<>());
  private final AtomicLong room =
      new AtomicLong(Runtime.getRuntime().maxMemory() / HEAP_PER_KEPT_BYTE);

  /** An entry that can be read again. */
  interface Item extends Entry {
    /** Null for one that can only fail. */
    @Nullable String url();

    /** The start of its source, which has the head. */
    default String start() throws IOException {
      return read().html();
    }
  }

  private Shelf(
      List<? extends Item> wanted,
      List<? extends Item> others,
      SiteRunner runner,
      Closeable store) {
    this.items =
        Stream.concat(wanted.stream(), others.stream()).filter(item -> item.url() != null).toList();
    this.wanted = wanted.iterator();
    this.wantedCount = wanted.size();
    this.runner = runner;
    this.store = store;
  }

  /** Closes the source. */
  static Shelf of(PageSource source, SiteRunner runner) throws IOException {
    if (source instanceof Folder folder) {
      try (folder) {
        return new Shelf(folder.wanted(), folder.leftOut(), runner, () -> {});
      }
    }
    PageSpool spool = new PageSpool();
    try {
      return new Shelf(spool.take(source, runner), List.of(), runner, spool);
    } catch (IOException | RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  @Override
  public int count() {
    return items.size();
  }

  @Override
  public String url(int page) {
    return requireNonNull(items.get(page).url());
  }

  @Override
  public long bytes(int page) {
    return items.get(page).sizeInBytes();
  }

  @Override
  public <T> List<T> parse(List<Integer> pages, BiFunction<Integer, Document, @Nullable T> job)
      throws IOException {
    return each(
        pages,
        (number, item) -> {
          Page page =
              parsed.containsKey(item) ? requireNonNull(parsed.get(item)) : item.read().parsed();
          if (!parsed.containsKey(item) && room.addAndGet(-item.sizeInBytes()) >= 0) {
            parsed.put(item, page);
          }
          return job.apply(number, Shown.tree(page.document(), false));
        });
  }

  @Override
  public <T> List<T> scan(List<Integer> pages, BiFunction<Integer, String, @Nullable T> job)
      throws IOException {
    return each(pages, (number, item) -> job.apply(number, item.start()));
  }

  private interface Job<T> {
    @Nullable T apply(int number, Item item) throws IOException;
  }

  private <T> List<T> each(List<Integer> pages, Job<T> job) throws IOException {
    List<T> results = new ArrayList<>();
    Iterator<Integer> numbers = pages.iterator();
    // The failures are reported when the page is extracted.
    runner.<Optional<T>>runTasks(
        () -> {
          if (!numbers.hasNext()) {
            return null;
          }
          int number = numbers.next();
          Item item = items.get(number);
          return new SiteRunner.Task<>(
              item.name(), item.sizeInBytes(), () -> Optional.ofNullable(job.apply(number, item)));
        },
        result -> result.ifPresent(results::add));
    return results;
  }

  @Override
  public @Nullable Entry next() {
    Item item = wanted.hasNext() ? wanted.next() : null;
    Page page = item == null ? null : parsed.remove(item);
    return item == null || page == null
        ? item
        : new Entry() {
          @Override
          public String name() {
            return item.name();
          }

          @Override
          public Page read() {
            return page;
          }

          @Override
          public long sizeInBytes() {
            return item.sizeInBytes();
          }
        };
  }

  @Override
  public OptionalInt size() {
    return OptionalInt.of(wantedCount);
  }

  @Override
  public void close() throws IOException {
    store.close();
  }
}
