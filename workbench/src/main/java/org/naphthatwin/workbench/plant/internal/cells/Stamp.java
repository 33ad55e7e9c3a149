package org.naphthatwin.workbench.plant.internal.cells;

/**
 * When a row was taken, as the file says it.
 *
 * @param millis since 1970, on the wall clock if local; of an ordinal, a thousand times its number
 */
public record Stamp(Kind kind, long millis) {
  public enum Kind {
    /** A date and time without an offset. */
    LOCAL,
    /** A time with an offset, or one since a start. */
    ABSOLUTE,
    /** The number of a day or a run, which orders rows but is no time. */
    ORDINAL
  }
}
