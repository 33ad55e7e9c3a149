package org.naphthatwin.twin.internal;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.naphthatwin.model.Details;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.twin.internal.thread.ModelThread;

/** Works out the model's details only when asked, and seldom, however many clients ask. */
final class DetailsCache {
  private static final long LEAST_GAP = TimeUnit.MILLISECONDS.toNanos(200);

  private final ModelThread thread;
  private final Mode mode;
  private volatile boolean expired = true;
  private long made = System.nanoTime() - LEAST_GAP;
  private Optional<Details> details = Optional.empty();

  DetailsCache(ModelThread thread, Mode mode) {
    this.thread = thread;
    this.mode = mode;
  }

  void expire() {
    expired = true;
  }

  synchronized Optional<Details> get() {
    if (expired && System.nanoTime() - made >= LEAST_GAP) {
      details = thread.call(this::compute);
      made = System.nanoTime();
    }
    return details;
  }

  private Optional<Details> compute() {
    expired = false;
    try {
      return Optional.of(mode.simulation().details());
    } catch (SolverException e) {
      return Optional.empty();
    }
  }
}
