package org.naphthatwin.numerics.internal;

import java.util.function.IntToDoubleFunction;

/** Published problems with known solutions, and what the integrators' tests share. */
final class Problems {
  /**
   * Problem A2 of T. E. Hull, W. H. Enright, B. M. Fellen and A. E. Sedgwick, "Comparing numerical
   * methods for ordinary differential equations", SIAM J. Numer. Anal. 9 (1972) 603-637.
   */
  static final OdeSystem RICCATI =
      (y, slope) -> {
        slope[0] = -y[0] * y[0] * y[0] / 2;
        return true;
      };

  /** Their problem B2: three isomers in a row, which start at 2, 0 and 1. */
  static final OdeSystem ISOMERS =
      (y, slope) -> {
        slope[0] = y[1] - y[0];
        slope[1] = y[0] - 2 * y[1] + y[2];
        slope[2] = y[1] - y[2];
        return true;
      };

  private Problems() {}

  static double[] riccatiAt(double x) {
    return new double[] {1 / Math.sqrt(1 + x)};
  }

  static double[] isomersAt(double x) {
    double slow = Math.exp(-x) / 2;
    double fast = Math.exp(-3 * x) / 2;
    return new double[] {1 + slow + fast, 1 - 2 * fast, 1 - slow + fast};
  }

  /**
   * Kaps's problem, whose first state decays at any rate chosen while the solution stays the same:
   * K. Dekker and J. G. Verwer, Stability of Runge-Kutta Methods for Stiff Nonlinear Differential
   * Equations, North-Holland (1984).
   */
  static OdeSystem kaps(double stiffness) {
    return (y, slope) -> {
      slope[0] = -(stiffness + 2) * y[0] + stiffness * y[1] * y[1];
      slope[1] = y[0] - y[1] - y[1] * y[1];
      return true;
    };
  }

  static double[] kapsAt(double x) {
    return new double[] {Math.exp(-2 * x), Math.exp(-x)};
  }

  static double[] slope(OdeSystem system, double[] y) {
    double[] slope = new double[y.length];
    system.slope(y, slope);
    return slope;
  }

  static double distance(double[] a, double[] b) {
    double worst = 0;
    for (int i = 0; i < a.length; i++) {
      worst = Math.max(worst, Math.abs(a[i] - b[i]));
    }
    return worst;
  }

  /** The power of two by which the error falls when the number of steps is doubled. */
  static double order(int steps, IntToDoubleFunction error) {
    return Math.log(error.applyAsDouble(steps) / error.applyAsDouble(2 * steps)) / Math.log(2);
  }
}
