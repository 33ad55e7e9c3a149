package org.naphthatwin.twin.internal.thread;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/** Starting and ending the twin's threads. */
public final class Threads {
  private static final long STOP_SECONDS = 5;

  private Threads() {}

  /** Repeats some work on a daemon thread, with a pause before each turn. A failure is logged. */
  @SuppressWarnings("FutureReturnValueIgnored") // The work cannot throw.
  public static ScheduledExecutorService every(String name, long pauseMillis, Runnable work) {
    ScheduledExecutorService timer =
        Executors.newSingleThreadScheduledExecutor(
            loop -> {
              Thread thread = new Thread(loop, "ntwin-" + name);
              thread.setDaemon(true);
              return thread;
            });
    Runnable logged =
        () -> {
          try {
            work.run();
          } catch (RuntimeException e) {
            LoggerFactory.getLogger(Threads.class).warn("The thread {} failed", name, e);
          }
        };
    timer.scheduleWithFixedDelay(logged, pauseMillis, pauseMillis, TimeUnit.MILLISECONDS);
    return timer;
  }

  /** Ends a timer, after the work in hand. */
  public static void stop(ScheduledExecutorService timer) {
    timer.shutdown();
    try {
      timer.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static void join(Thread thread, long millis) {
    if (thread.equals(Thread.currentThread())) {
      return;
    }
    try {
      thread.join(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
