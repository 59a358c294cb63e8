package io.htmlrecords.crawl;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Spaces out the starts of requests. Thread-safe. */
final class Pacer {
  private long intervalNanos;
  private long nextStart = System.nanoTime();

  Pacer(Duration interval) {
    intervalNanos = interval.toNanos();
  }

  synchronized void slowTo(Duration interval) {
    intervalNanos = Math.max(intervalNanos, interval.toNanos());
  }

  /** Holds back every request, as a server that is overloaded asks. */
  synchronized void pause(Duration pause) {
    long until = System.nanoTime() + pause.toNanos();
    nextStart = until - nextStart > 0 ? until : nextStart;
  }

  synchronized void awaitTurn() throws InterruptedException {
    for (long left = nextStart - System.nanoTime();
        left > 0;
        left = nextStart - System.nanoTime()) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    nextStart = System.nanoTime() + intervalNanos;
  }
}
