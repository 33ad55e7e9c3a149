package org.naphthatwin.numerics.internal;

/**
 * Crosses a slice of a dynamic bed in which one state decays fast, as benzene does, with three
 * evaluations. The method is the exponential Runge-Kutta method ETDRK4-B of S. Krogstad,
 * "Generalized integrating factor methods for stiff PDEs", Journal of Computational Physics 203
 * (2005) 72-88.
 *
 * <p>The linear part J is that state's column of the Jacobian alone. A function of it then needs no
 * matrix, phi_k(hJ) u = u / k! + phi_k+1(h J_ff) h J u, and keeps any sum that the slopes keep. For
 * all other changes this is the classical method of order 4.
 *
 * <p>The estimate of the error is this project's. The two middle stages give the stiffness z, which
 * is h times the fastest rate that J leaves out, and the error follows from z and the distance
 * between the last stage and the result.
 */
public final class DecayStep {

  /** Nine tenths of the classical method's limit on z, which is 2.785. */
  private static final double STABILITY_LIMIT = 2.5;

  /**
   * On a linear decay the error over that distance is 0.057 at z = 1, 0.15 at 2 and 0.19 at 2.5.
   * The line z / 12 lies just above that all the way.
   */
  private static final double ERROR_SHARE = 1.0 / 12;

  /**
   * A step is allowed 1 + 50 min(1, z^2) tolerances. A bed gives a stretch a fiftieth of its own
   * tolerance, because slow errors add up. An error at z of 1 or more has died away a stretch or
   * two later, so it may take the whole.
   */
  private static final double STIFF_ALLOWANCE = 50;

  /**
   * Where no thermocouple reads it, an error in the heat may be larger by the factor that the fast
   * state falls by in a stretch. That factor is extrapolated, so it is trusted for one decade.
   */
  private static final double MOST_DAMPING = 10;

  /** The stages show z in one direction only, so an estimate near zero is not believed. */
  private static final double LEAST_STIFFNESS = 0.2;

  /** Makes errors relative from 0.1 up, as the {@link Integrator}'s are. */
  private static final double RELATIVE_WEIGHT = 10;

  /** Here the recurrence has lost 1e-16 / z^4 = 7e-10 of phi_4, and the series lacks 4e-12. */
  private static final double SERIES_BELOW = 0.02;

  private final OdeSystem system;
  private final double tolerance;
  private final double[] stage;
  private final double[] next;

  // By stage: what its slope has beyond the first slope and the linear part.
  private final double[] second;
  private final double[] third;
  private final double[] fourth;

  private double phi2;
  private double phi3;
  private double phi4;

  /** The tolerance is absolute for states well below 0.1. */
  public DecayStep(OdeSystem system, int size, double tolerance) {
    this.system = system;
    this.tolerance = tolerance;
    stage = new double[size];
    next = new double[size];
    second = new double[size];
    third = new double[size];
    fourth = new double[size];
  }

  /**
   * Of the first {@code count} states, the one whose decay would spoil a plain step most, or -1.
   */
  public static int fastest(double[] y, double[] slope, double h, int count) {
    int fastest = -1;
    double worst = 0;
    for (int i = 0; i < count; i++) {
      double decay = y[i] > 0 ? Math.min(STABILITY_LIMIT, -h * slope[i] / y[i]) : 0;
      double harm = y[i] * decay * decay * decay;
      if (harm > worst) {
        worst = harm;
        fastest = i;
      }
    }
    return fastest;
  }

  /**
   * Moves {@code y} across, or leaves it and returns false if the stretch is too long.
   *
   * @param column how the slopes change with the state {@code fast}; it may be approximate
   * @param isRead whether the watched sum counts at the end of this stretch, or only later
   */
  public boolean cross(
      double[] y, double[] slope, double h, int fast, double[] column, boolean isRead) {
    double decay = -h * column[fast];
    if (!(decay >= 0)) {
      return false;
    }
    findPhis(decay / 2);
    double along = h / 2 * phi2 * slope[fast];
    for (int i = 0; i < y.length; i++) {
      next[i] = y[i] + h / 2 * (slope[i] + along * column[i]);
    }
    if (!findRemainder(next, y, slope, fast, column, second)) {
      return false;
    }
    along = h * phi3 * second[fast];
    for (int i = 0; i < y.length; i++) {
      stage[i] = next[i] + h / 2 * (second[i] + along * column[i]);
    }
    if (!findRemainder(stage, y, slope, fast, column, third)) {
      return false;
    }
    // Stages that agree far within the tolerance show only their rounding.
    double apart = distance(stage, next, y) + 1e-3 * tolerance;
    double stiffness = h * distance(third, second, y) / apart;
    if (!(stiffness <= STABILITY_LIMIT)) {
      return false;
    }
    findPhis(decay);
    along = h * (phi2 * slope[fast] + 2 * phi3 * third[fast]);
    for (int i = 0; i < y.length; i++) {
      stage[i] = y[i] + h * (slope[i] + third[i] + along * column[i]);
    }
    if (!findRemainder(stage, y, slope, fast, column, fourth)) {
      return false;
    }
    double middle = second[fast] + third[fast];
    along =
        h
            * (phi2 * slope[fast]
                + (2 * phi3 - 4 * phi4) * middle
                + (4 * phi4 - phi3) * fourth[fast]);
    for (int i = 0; i < y.length; i++) {
      double mean = slope[i] + (second[i] + third[i]) / 3 + fourth[i] / 6;
      next[i] = y[i] + h * (mean + along * column[i]);
    }
    // What is left of the fast state is also what will be left of its error a stretch later.
    double damping =
        isRead ? 1 : Math.min(MOST_DAMPING, y[fast] / Math.max(next[fast], Double.MIN_NORMAL));
    return accept(y, stiffness, Math.max(1, damping));
  }

  private boolean accept(double[] y, double stiffness, double damping) {
    double share = ERROR_SHARE * Math.max(LEAST_STIFFNESS, stiffness);
    double error = share * distance(next, stage, y);
    double watchedError = share * Math.abs(system.watchedSum(next) - system.watchedSum(stage));
    System.arraycopy(next, 0, stage, 0, y.length);
    system.repair(next);
    error += distance(next, stage, y);
    double allowed = tolerance * (1 + STIFF_ALLOWANCE * Math.min(1, stiffness * stiffness));
    if (!(error <= allowed && watchedError <= allowed * damping)) {
      return false;
    }
    System.arraycopy(next, 0, y, 0, y.length);
    return true;
  }

  private boolean findRemainder(
      double[] at, double[] y, double[] slope, int fast, double[] column, double[] remainder) {
    if (!system.slope(at, remainder)) {
      return false;
    }
    double moved = at[fast] - y[fast];
    for (int i = 0; i < y.length; i++) {
      remainder[i] -= slope[i] + moved * column[i];
    }
    return true;
  }

  /** Of minus {@code decay}, where phi_0 = exp and phi_k+1(z) = (phi_k(z) - 1 / k!) / z. */
  private void findPhis(double decay) {
    if (decay < SERIES_BELOW) {
      phi4 = 1.0 / 24 - decay * (1.0 / 120 - decay * (1.0 / 720 - decay / 5040));
      phi3 = 1.0 / 6 - decay * phi4;
      phi2 = 0.5 - decay * phi3;
    } else {
      phi2 = (1 - Decay.meanSlope(decay)) / decay;
      phi3 = (0.5 - phi2) / decay;
      phi4 = (1.0 / 6 - phi3) / decay;
    }
  }

  private static double distance(double[] a, double[] b, double[] y) {
    double largest = 0;
    for (int i = 0; i < a.length; i++) {
      largest = Math.max(largest, Math.abs(a[i] - b[i]) / (1 + RELATIVE_WEIGHT * Math.abs(y[i])));
    }
    return largest;
  }
}
