package org.naphthatwin.flowsheet.internal.unit;

import java.util.function.DoubleSupplier;

/** A number that one side of a unit assumes and another finds. The network makes the two agree. */
public final class Guess {
  /** What it is, for a trace. */
  public final String name;

  /** The size against which a mismatch is measured. */
  public final double typical;

  private final DoubleSupplier first;

  /** Set by the network before each pass. */
  public double assumed;

  /** Set by the unit in each pass. */
  public double found;

  /** The first guess may follow the inputs, but never an earlier solution. */
  public Guess(String name, double typical, DoubleSupplier first) {
    this.name = name;
    this.typical = typical;
    this.first = first;
  }

  public double first() {
    return first.getAsDouble();
  }
}
