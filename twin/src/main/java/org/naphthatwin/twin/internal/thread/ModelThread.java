package org.naphthatwin.twin.internal.thread;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.naphthatwin.twin.internal.access.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread that touches the running model. It alternates between its own work and requests,
 * one at a time, so that a flood of either cannot starve the other.
 */
public final class ModelThread implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ModelThread.class);
  private static final int MOST_WAITING = 256;
  private static final long STOP_MILLIS = 10_000;
  private static final long LONGEST_SILENCE = TimeUnit.SECONDS.toNanos(60);
  private static final long PAUSE_AFTER_FAILURE = TimeUnit.SECONDS.toNanos(1);

  private final BlockingQueue<FutureTask<?>> requests = new ArrayBlockingQueue<>(MOST_WAITING);
  private final Thread thread = new Thread(this::loop, "ntwin-model");
  private final Thread maker = Thread.currentThread();
  private volatile LongSupplier work = () -> Long.MAX_VALUE;
  private volatile boolean closed;
  private volatile long lastTurn = System.nanoTime();

  /**
   * Starts the thread.
   *
   * @param work does what is due, and tells the nanoseconds until more will be
   */
  public void start(LongSupplier work) {
    this.work = work;
    thread.setDaemon(true);
    thread.start();
  }

  /** Runs a short task on this thread and waits for it. Its exception is thrown here. */
  public <T> T call(Supplier<T> task) {
    // Until the start the model belongs to its maker, and all others wait in the queue.
    Thread owner = thread.getState() == Thread.State.NEW ? maker : thread;
    if (owner.equals(Thread.currentThread())) {
      return task.get();
    }
    FutureTask<T> request = new FutureTask<>(task::get);
    if (!requests.offer(request)) {
      throw Refusal.BUSY.because(MOST_WAITING + " requests are waiting already; try again");
    }
    if (closed && requests.remove(request)) {
      throw stopping();
    }
    return await(request);
  }

  /** As {@link #call}, for a task with no result. */
  public void run(Runnable task) {
    call(
        () -> {
          task.run();
          return true;
        });
  }

  /** Makes the thread look for due work now. It never waits. */
  public void wake() {
    if (requests.isEmpty()) {
      requests.offer(new FutureTask<>(() -> true));
    }
  }

  /** Whether it has turned to its own work within the last minute. */
  public boolean isAlive() {
    return thread.isAlive() && System.nanoTime() - lastTurn < LONGEST_SILENCE;
  }

  private static <T> T await(FutureTask<T> request) {
    try {
      return request.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw stopping();
    } catch (CancellationException e) {
      throw stopping();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static RuntimeException stopping() {
    return Refusal.INVALID_STATE.because("the twin is stopping");
  }

  private void loop() {
    try {
      while (!closed) {
        FutureTask<?> request = requests.poll(workSafely(), TimeUnit.NANOSECONDS);
        if (request != null) {
          request.run();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      closed = true;
      cancelWaiting();
    }
  }

  private void cancelWaiting() {
    for (FutureTask<?> left = requests.poll(); left != null; left = requests.poll()) {
      left.cancel(false);
    }
  }

  private long workSafely() {
    lastTurn = System.nanoTime();
    try {
      return work.getAsLong();
    } catch (RuntimeException e) {
      LOG.error("The model thread's work failed", e);
      return PAUSE_AFTER_FAILURE;
    }
  }

  @Override
  public void close() {
    closed = true;
    wake();
    Threads.join(thread, STOP_MILLIS);
    cancelWaiting();
  }
}
