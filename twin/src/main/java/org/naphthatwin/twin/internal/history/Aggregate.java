package org.naphthatwin.twin.internal.history;

/** The aggregates of OPC UA part 13 that the history computes. */
public enum Aggregate {
  /** The arithmetic mean of the good samples in an interval. */
  AVERAGE,
  MINIMUM,
  MAXIMUM,
  /** The value at the start of an interval, on the line between its neighbors. */
  INTERPOLATIVE
}
