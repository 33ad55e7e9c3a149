package org.naphthatwin.numerics.internal;

/**
 * One stiff step for the {@link Integrator}, by RODAS: an L-stable Rosenbrock method of order 4
 * with an embedded one of order 3. It needs no iteration, but the true {@link Jacobian}.
 *
 * <p>The method is from E. Hairer and G. Wanner, Solving Ordinary Differential Equations II: Stiff
 * and Differential-Algebraic Problems, 2nd edition, Springer (1996), sections IV.7 and VI.4. The
 * coefficients are theirs, in the form that needs no product with the Jacobian.
 */
final class Rodas {
  private static final double GAMMA = 0.25;
  private static final double[][] A = {
    {},
    {1.544},
    {0.9466785280815826, 0.2557011698983284},
    {3.314825187068521, 2.896124015972201, 0.9986419139977817},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895},
    {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1}
  };
  private static final double[][] C = {
    {},
    {-5.6688},
    {-2.430093356833875, -0.2063599157091915},
    {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
    {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616},
    {
      8.083246795921522,
      -7.981132988064893,
      -31.52159432874371,
      16.31930543123136,
      -6.058818238834054
    }
  };

  private final OdeSystem system;
  private final int size;
  private final Jacobian jacobian;
  private final double[][] stages = new double[6][];

  Rodas(OdeSystem system, int size) {
    this.system = system;
    this.size = size;
    this.jacobian = system.newJacobian(size);
    for (int s = 0; s < stages.length; s++) {
      stages[s] = new double[size];
    }
  }

  /** Takes the Jacobian at the start of the coming steps. False if the system was undefined. */
  boolean linearize(double[] y, double[] slope) {
    return jacobian.linearize(y, slope);
  }

  /** Fills in the next state and the error. False if the system was undefined or singular. */
  boolean step(double[] y, double[] slope, double h, double[] next, double[] error) {
    if (!jacobian.factor(1 / (GAMMA * h))) {
      return false;
    }
    for (int s = 0; s < stages.length; s++) {
      double[] stage = stages[s];
      System.arraycopy(y, 0, next, 0, size);
      addStages(next, A[s], 1);
      if (s == 0) {
        System.arraycopy(slope, 0, stage, 0, size);
      } else if (!system.slope(next, stage)) {
        return false;
      }
      addStages(stage, C[s], 1 / h);
      jacobian.solve(stage);
    }
    for (int i = 0; i < size; i++) {
      error[i] = stages[5][i];
      next[i] += error[i];
    }
    return true;
  }

  private void addStages(double[] sum, double[] weights, double scale) {
    for (int s = 0; s < weights.length; s++) {
      double weight = scale * weights[s];
      double[] stage = stages[s];
      for (int i = 0; i < size; i++) {
        sum[i] += weight * stage[i];
      }
    }
  }
}
