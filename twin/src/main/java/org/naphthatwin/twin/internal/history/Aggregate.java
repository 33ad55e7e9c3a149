package org.naphthatwin.twin.internal.history;

/** The aggregates of OPC UA part 13 that the history computes. */
public enum Aggregate {
  /** The arithmetic mean of the good samples in an interval. */
  AVERAGE,
  MINIMUM,
  MAXIMUM,
  /** The mean of an interval, with each good value weighted by the time that it stood. */
  TIME_AVERAGE,
  /** The value that stood at the start of an interval. */
  INTERPOLATIVE
}
