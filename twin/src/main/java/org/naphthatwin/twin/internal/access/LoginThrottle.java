package org.naphthatwin.twin.internal.access;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;

/**
 * Slows guessing. Attempts from one address take turns, and a failure holds the turn for a pause
 * that doubles. No account is ever locked, since anyone could then lock an operator out.
 */
final class LoginThrottle {
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final int MOST_DOUBLINGS = 4;
  private static final Duration MEMORY = Duration.ofMinutes(5);
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
  private static final int MOST_WAITING = 64;
  private static final int MOST_ADDRESSES = 10_000;

  /** The passing of time, which tests replace. */
  interface Timer {
    default long nanos() {
      return System.nanoTime();
    }

    default void pause(Duration duration) throws InterruptedException {
      Thread.sleep(duration.toMillis());
    }
  }

  private static final class Address {
    final ReentrantLock turn = new ReentrantLock(true);
    int waiting;
    int failures;
    long lastFailure;
  }

  private final Timer timer;
  private final Map<String, Address> addresses = new HashMap<>();

  LoginThrottle(Timer timer) {
    this.timer = timer;
  }

  /** Runs the check in this address's turn. With too long a queue it fails without running. */
  boolean attempt(String origin, BooleanSupplier check) {
    Address address;
    synchronized (this) {
      addresses.values().removeIf(known -> known.waiting == 0 && isForgiven(known));
      if (addresses.size() >= MOST_ADDRESSES && !addresses.containsKey(origin)) {
        return false;
      }
      address = addresses.computeIfAbsent(origin, unused -> new Address());
      if (address.waiting >= MOST_WAITING) {
        return false;
      }
      address.waiting++;
    }
    try {
      return inTurn(address, check);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      synchronized (this) {
        address.waiting--;
      }
    }
  }

  private boolean inTurn(Address address, BooleanSupplier check) throws InterruptedException {
    if (!address.turn.tryLock(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
      return false;
    }
    try {
      if (check.getAsBoolean()) {
        return true;
      }
      timer.pause(countFailure(address));
      return false;
    } finally {
      address.turn.unlock();
    }
  }

  private synchronized Duration countFailure(Address address) {
    int earlier = isForgiven(address) ? 0 : Math.min(address.failures, MOST_DOUBLINGS);
    address.failures = earlier + 1;
    address.lastFailure = timer.nanos();
    return FIRST_PAUSE.multipliedBy(1L << earlier);
  }

  private boolean isForgiven(Address address) {
    return address.failures == 0 || timer.nanos() - address.lastFailure > MEMORY.toNanos();
  }
}
