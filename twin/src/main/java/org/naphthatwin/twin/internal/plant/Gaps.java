package org.naphthatwin.twin.internal.plant;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** The times in which the twin heard nothing from the plant, until they have been filled. */
final class Gaps {
  private static final int MOST_WAITING = 100;

  private final Deque<Gap> closed = new ArrayDeque<>();
  private Optional<Instant> openSince = Optional.of(Instant.EPOCH);
  private Optional<byte[]> modelState = Optional.empty();

  /**
   * One outage.
   *
   * @param modelState the model's as the outage began, if it was in step then
   */
  record Gap(Instant from, Instant to, Optional<byte[]> modelState) {}

  synchronized void open(Instant from) {
    openSince = Optional.of(from);
    modelState = Optional.empty();
  }

  /** Whether a gap is open that has no state of the model yet. */
  synchronized boolean wantsState() {
    return openSince.isPresent() && modelState.isEmpty();
  }

  synchronized void keepState(byte[] state) {
    modelState = Optional.of(state);
  }

  synchronized void close(Instant to) {
    openSince.ifPresent(from -> closed.add(new Gap(from, to, modelState)));
    openSince = Optional.empty();
    if (closed.size() > MOST_WAITING) {
      closed.removeLast();
      Gap joined = closed.removeLast();
      closed.add(new Gap(joined.from(), to, joined.modelState()));
    }
  }

  synchronized Optional<Gap> oldest() {
    return Optional.ofNullable(closed.peekFirst());
  }

  synchronized void dropOldest() {
    closed.pollFirst();
  }

  synchronized boolean holds(Instant time) {
    return openSince.filter(from -> !time.isBefore(from)).isPresent()
        || closed.stream().anyMatch(gap -> !time.isBefore(gap.from()) && time.isBefore(gap.to()));
  }

  /** Until when the history lacks nothing. */
  synchronized Instant wholeUntil(Instant now) {
    return oldest().map(Gap::from).or(() -> openSince).orElse(now);
  }
}
