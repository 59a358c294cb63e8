package io.htmlrecords.site;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import io.htmlrecords.Page;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Processes a source's pages on several threads. Results arrive on the caller's thread, in the
 * source's order, and only a few pages are held at a time. Immutable and thread-safe.
 *
 * <pre>{@code
 * RunSummary summary =
 *     SiteRunner.create().run(Folder.open(site, baseUrl), extractor::extract, index::addAll);
 * }</pre>
 */
public final class SiteRunner {
  private static final int MOST_THREADS = 1024;

  /** Lets the other threads go on while one has a slow page. */
  private static final int PAGES_AHEAD_PER_THREAD = 16;

  /** A page's tree, records and output take up to this many times its size. */
  private static final int HEAP_PER_PAGE_BYTE = 40;

  private final int threads;

  private SiteRunner(int threads) {
    this.threads = threads;
  }

  /** A runner with one thread for each processor. */
  public static SiteRunner create() {
    return new SiteRunner(Runtime.getRuntime().availableProcessors());
  }

  /** A runner with this many threads, from 1 to 1,024. */
  public SiteRunner withThreads(int threads) {
    checkArgument(
        threads >= 1 && threads <= MOST_THREADS, "Threads must be 1 to 1024, not %s", threads);
    return new SiteRunner(threads);
  }

  /**
   * Runs a job on every page, then closes the source. A page that cannot be read, or whose job
   * throws, is a failure in the summary, and the other pages go on.
   *
   * @param job what to do with a page, on a worker thread
   * @throws IOException if the source as a whole fails, or the listener does
   */
  public <T> RunSummary run(
      PageSource source, Function<? super Page, ? extends T> job, Listener<? super T> listener)
      throws IOException {
    try (source) {
      return runTasks(
          () -> {
            PageSource.Entry entry = source.next();
            return entry == null
                ? null
                : new Task<T>(entry.name(), entry.sizeInBytes(), () -> job.apply(entry.read()));
          },
          listener);
    }
  }

  /** The work on one page. */
  record Task<T>(String name, long bytes, Callable<T> work) {}

  interface Tasks<T> {
    @Nullable Task<T> next() throws IOException;
  }

  <T> RunSummary runTasks(Tasks<T> tasks, Listener<? super T> listener) throws IOException {
    ExecutorService workers =
        Executors.newFixedThreadPool(
            threads,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("html-records-%d").build());
    try {
      Window<T> window = new Window<>(listener);
      long maxBytes = Runtime.getRuntime().maxMemory() / HEAP_PER_PAGE_BYTE;
      for (Task<T> task = tasks.next(); task != null; task = tasks.next()) {
        window.deliverUntil(threads * PAGES_AHEAD_PER_THREAD - 1, maxBytes - task.bytes());
        window.add(task, workers.submit(task.work()));
      }
      window.deliverUntil(0, 0);
      return new RunSummary(window.pages, window.failures);
    } finally {
      workers.shutdownNow();
    }
  }

  /** Receives a run's results, one page at a time, on the thread that called {@link #run}. */
  @FunctionalInterface
  public interface Listener<T> {
    /** Takes what the job returned for a page. */
    void onResult(T result) throws IOException;

    /** Hears of a failed page as it happens. The summary lists it too. */
    default void onFailure(PageFailure failure) throws IOException {}
  }

  /** The pages that have been started and not yet delivered. */
  private static final class Window<T> {
    private record Pending<T>(String name, long bytes, Future<T> result) {}

    private final Listener<? super T> listener;
    private final Deque<Pending<T>> pending = new ArrayDeque<>();
    private final List<PageFailure> failures = new ArrayList<>();
    private long bytes;
    private int pages;

    Window(Listener<? super T> listener) {
      this.listener = listener;
    }

    void add(Task<T> task, Future<T> result) {
      pending.add(new Pending<>(task.name(), task.bytes(), result));
      bytes += task.bytes();
    }

    void deliverUntil(int mostPages, long mostBytes) throws IOException {
      while (!pending.isEmpty()
          && (pending.size() > mostPages
              || bytes > mostBytes
              || pending.getFirst().result().isDone())) {
        deliver(pending.remove());
      }
    }

    private void deliver(Pending<T> page) throws IOException {
      bytes -= page.bytes();
      try {
        T result = page.result().get();
        pages++;
        listener.onResult(result);
      } catch (ExecutionException e) {
        PageFailure failure = new PageFailure(page.name(), requireNonNullElse(e.getCause(), e));
        failures.add(failure);
        listener.onFailure(failure);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Interrupted at " + page.name());
      }
    }
  }
}
