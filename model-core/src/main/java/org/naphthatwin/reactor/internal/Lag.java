package org.naphthatwin.reactor.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.numerics.internal.Decay;

/** A first-order lag, exact over a step in which its target is constant. */
public final class Lag {

  /**
   * The error in K that one step may make. Some tens of steps add up to less than the 0.1 K that a
   * plant's thermocouple shows.
   */
  static final double TEMPERATURE_TOLERANCE = 0.002;

  private Lag() {}

  public static DynamicUnit.State temperature(Meaning meaning, String description) {
    return DynamicUnit.State.of(
        meaning, Quantity.TEMPERATURE, 100, TEMPERATURE_TOLERANCE, description);
  }

  public static double slope(double value, double target, double lag, double seconds) {
    return (target - value) / lag * Decay.meanSlope(seconds / lag);
  }

  public static double mean(double value, double target, double lag, double seconds) {
    double kept = Decay.meanSlope(seconds / lag);
    return kept * value + (1 - kept) * target;
  }
}
