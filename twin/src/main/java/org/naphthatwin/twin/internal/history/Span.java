package org.naphthatwin.twin.internal.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.twin.internal.access.Refusal;

/**
 * A stretch of time as OPC UA states it: from the start, included, to the end, left out. It runs
 * backward if the end is the earlier, or if there is no start (and then the end is included). Equal
 * times mean that one instant.
 */
public final class Span {
  final long first;
  final long end;
  final boolean backward;
  final boolean openEnded;

  private Span(long first, long end, boolean backward, boolean openEnded) {
    this.first = first;
    this.end = end;
    this.backward = backward;
    this.openEnded = openEnded;
  }

  public static Span of(@Nullable Instant start, @Nullable Instant end) {
    if (start != null && end != null) {
      return new Span(Ticks.of(start), Ticks.of(end), end.isBefore(start), false);
    }
    if (start != null) {
      return new Span(Ticks.of(start), Ticks.LATEST + 1, false, true);
    }
    if (end != null) {
      return new Span(Ticks.of(end), Ticks.EARLIEST - 1, true, true);
    }
    throw Refusal.INVALID_ARGUMENT.because("a history query needs a start or an end");
  }

  /** One tick in the direction of reading. */
  int direction() {
    return backward ? -1 : 1;
  }

  /** The last tick that is included. */
  long last() {
    return first == end ? end : end - direction();
  }
}
