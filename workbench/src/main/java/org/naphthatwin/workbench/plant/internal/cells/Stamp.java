package org.naphthatwin.workbench.plant.internal.cells;

import java.time.Instant;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * When a row was taken, as the file says it.
 *
 * @param millis since 1970, on the wall clock if local; of an ordinal, a thousand times its number
 */
public record Stamp(Kind kind, long millis) {
  /** In ISO 8601, or as the number of its day or run. */
  public String label() {
    if (kind == Kind.ORDINAL) {
      return Numbers.exact((double) millis / 1000);
    }
    String time = Instant.ofEpochMilli(millis).toString();
    return kind == Kind.LOCAL ? time.replace("Z", "") : time;
  }

  public enum Kind {
    /** A date and time without an offset. */
    LOCAL,
    /** A time with an offset, or one since a start. */
    ABSOLUTE,
    /** The number of a day or a run, which orders rows but is no time. */
    ORDINAL
  }
}
