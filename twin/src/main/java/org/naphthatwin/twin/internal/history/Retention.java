package org.naphthatwin.twin.internal.history;

import java.time.Duration;

/** How much history is kept. The oldest goes first, when either bound is passed. */
public record Retention(Duration age, long bytes) {
  public static final Retention DEFAULT = new Retention(Duration.ofDays(400), 4096L << 20);
}
