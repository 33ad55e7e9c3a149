package org.naphthatwin.numerics.internal;

/** The derivative J of an {@link OdeSystem}'s slopes, in whatever form solves with it fastest. */
public interface Jacobian {
  /** Takes J at a state with this slope. False if the system was undefined. */
  boolean linearize(double[] y, double[] slope);

  /** Prepares to solve with {@code shift} I - J. False if that is singular or not finite. */
  boolean factor(double shift);

  /** Replaces a right-hand side by the solution. */
  void solve(double[] b);

  /**
   * What a forward difference adds to a state. It is best at the root of the noise in the slopes. A
   * flash leaves up to 1e-10 and usually far less, so this is above the 1.5e-8 that rounding alone
   * would ask for. An absent species gets the nudge of a mole fraction of 0.001.
   */
  static double nudged(double state) {
    return state + 1e-9 + 1e-6 * Math.abs(state);
  }
}
