package example.kettle;

import java.util.ArrayDeque;
import java.util.Deque;

/** Jobs that wait their turn. */
public final class JobQueue {
  private final Deque<Runnable> jobs = new ArrayDeque<>();

  /** Makes an empty queue. */
  public JobQueue() {}

  /**
   * Puts a job behind all the others.
   *
   * @param job what to run
   */
  public void enqueue(Runnable job) {
    jobs.add(job);
  }

  /** Runs jobs until none is left, even those that arrive meanwhile. */
  public void drainAll() {
    while (!jobs.isEmpty()) {
      jobs.remove().run();
    }
  }
}
