package org.naphthatwin.numerics.internal;

/** An autonomous system dy/dx = f(y), scaled so that its states are of order one or less. */
public interface OdeSystem {
  /** Fills in f(y). False where f is undefined, which makes the integrator try a shorter step. */
  boolean slope(double[] y, double[] slope);

  /** Mends an accepted state that rounding or truncation took out of its domain. */
  default void repair(double[] y) {}
}
