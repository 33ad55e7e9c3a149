package org.naphthatwin.numerics.internal;

/**
 * One explicit step of a Runge-Kutta pair of orders 5 and 4, for the {@link Integrator}. It takes
 * six evaluations, as the last serves the next step.
 *
 * <p>The coefficients are RK5(4)7M of J. R. Dormand and P. J. Prince, "A family of embedded
 * Runge-Kutta formulae", Journal of Computational and Applied Mathematics 6 (1980) 19-26. The
 * estimate of stiffness, from the last two stages, is that of E. Hairer and G. Wanner, Solving
 * Ordinary Differential Equations II: Stiff and Differential-Algebraic Problems, 2nd edition,
 * Springer (1996), section IV.2.
 */
final class DormandPrince {
  private static final double[][] A = {
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {44.0 / 45, -56.0 / 15, 32.0 / 9},
    {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
    {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
    {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
  };
  private static final double[] ERROR = {
    71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
  };

  private final OdeSystem system;
  private final int size;
  private final double[][] stages = new double[7][];
  private final double[] trial;
  private double stiffness;

  DormandPrince(OdeSystem system, int size) {
    this.system = system;
    this.size = size;
    this.trial = new double[size];
    for (int s = 1; s < 6; s++) {
      stages[s] = new double[size];
    }
  }

  /** Fills in the next state, its slope and the error. False if the system was undefined. */
  boolean step(
      double[] y, double[] slope, double h, double[] next, double[] nextSlope, double[] error) {
    stages[0] = slope;
    stages[6] = nextSlope;
    for (int s = 1; s <= 6; s++) {
      double[] point = s == 6 ? next : trial;
      System.arraycopy(y, 0, point, 0, size);
      addStages(point, A[s - 1], h);
      if (!system.slope(point, stages[s])) {
        return false;
      }
    }
    double slopeChange = 0;
    double stateChange = 0;
    for (int i = 0; i < size; i++) {
      error[i] = 0;
      slopeChange += (nextSlope[i] - stages[5][i]) * (nextSlope[i] - stages[5][i]);
      stateChange += (next[i] - trial[i]) * (next[i] - trial[i]);
    }
    addStages(error, ERROR, h);
    stiffness = stateChange > 0 ? h * Math.sqrt(slopeChange / stateChange) : 0;
    return true;
  }

  /** The last step's length times the largest eigenvalue. The method is stable up to 3.3. */
  double stiffness() {
    return stiffness;
  }

  private void addStages(double[] sum, double[] weights, double h) {
    for (int s = 0; s < weights.length; s++) {
      double weight = h * weights[s];
      double[] stage = stages[s];
      for (int i = 0; i < size; i++) {
        sum[i] += weight * stage[i];
      }
    }
  }
}
