package org.naphthatwin.twin.internal.history;

import java.time.Duration;
import java.time.Instant;

/** Times as stored: 100 ns since 1970, which holds an OPC UA time exactly. */
final class Ticks {
  static final long PER_SECOND = 10_000_000;
  private static final long NANOS = 100;
  private static final long MOST_SECONDS = 300_000_000_000L;
  static final long LATEST = MOST_SECONDS * PER_SECOND;
  static final long EARLIEST = -LATEST;

  private Ticks() {}

  static long of(Instant time) {
    return of(time.getEpochSecond(), time.getNano());
  }

  static long of(Duration duration) {
    return of(duration.getSeconds(), duration.getNano());
  }

  private static long of(long seconds, int nanos) {
    return Math.max(-MOST_SECONDS, Math.min(MOST_SECONDS - 1, seconds)) * PER_SECOND
        + nanos / NANOS;
  }

  static Instant instant(long ticks) {
    return Instant.ofEpochSecond(
        Math.floorDiv(ticks, PER_SECOND), Math.floorMod(ticks, PER_SECOND) * NANOS);
  }
}
