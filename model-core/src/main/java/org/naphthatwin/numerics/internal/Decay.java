package org.naphthatwin.numerics.internal;

/** Weights that make a step of dy/dt = (target - y) / tau exact, in terms of r = step / tau. */
public final class Decay {

  /** Here the formulas have lost 1e-13 and 1e-10 to cancellation, and the series lack less. */
  private static final double SERIES_BELOW = 1e-3;

  private Decay() {}

  /** The step's mean slope over its first slope: (1 - exp(-r)) / r. */
  public static double meanSlope(double r) {
    return r < SERIES_BELOW ? 1 - r * (0.5 - r * (1.0 / 6 - r / 24)) : (1 - Elementary.exp(-r)) / r;
  }

  /** Where the step's mean lies between its start (0) and its end (1): from one half to one. */
  public static double meanPlace(double r) {
    return r < SERIES_BELOW ? 0.5 + r / 12 : 1 / (1 - Elementary.exp(-r)) - 1 / r;
  }
}
