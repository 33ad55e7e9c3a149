package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.data.Offset.offset;

import org.junit.jupiter.api.Test;
import org.naphthatwin.numerics.SolverException;

class IntegratorTest {
  private static final OdeSystem LOGISTIC =
      (y, slope) -> {
        slope[0] = y[0] * (1 - y[0]);
        return true;
      };

  private static double logistic(double x) {
    return 1 / (1 + 9 * Math.exp(-x));
  }

  private static Integrator run(OdeSystem system, double[] y, double length, double tolerance) {
    Integrator integrator = new Integrator(system, y.length, tolerance);
    double[] slope = new double[y.length];
    system.slope(y, slope);
    integrator.start(slope, length, Integrator.cautiousStep(slope, y.length, length));
    integrator.advance(y, length);
    return integrator;
  }

  @Test
  void staysExplicitOnASmoothProblem() {
    double[] y = {0.1};
    assertThat(run(LOGISTIC, y, 4, 1e-8).isStiff()).isFalse();
    assertThat(y[0]).isCloseTo(logistic(4), offset(1e-8));
  }

  /** The values at t = 40 are those that Hairer and Wanner give. */
  @Test
  void turnsStiffOnRobertsonsReactions() {
    OdeSystem robertson =
        (y, slope) -> {
          slope[0] = -0.04 * y[0] + 1e4 * y[1] * y[2];
          slope[2] = 3e7 * y[1] * y[1];
          slope[1] = -slope[0] - slope[2];
          return true;
        };
    double[] y = {1, 0, 0};
    assertThat(run(robertson, y, 40, 1e-8).isStiff()).isTrue();
    assertThat(y[0]).isCloseTo(0.7158270687, offset(1e-6));
    assertThat(y[1]).isCloseTo(9.185534765e-6, withinPercentage(0.01));
    assertThat(y[2]).isCloseTo(0.2841637457, offset(1e-6));
  }

  @Test
  void theStiffMethodIsOfFourthOrder() {
    assertThat(Math.log(rodasError(16) / rodasError(32)) / Math.log(2)).isBetween(3.6, 4.6);
  }

  private static double rodasError(int steps) {
    Rodas rodas = new Rodas(LOGISTIC, 1);
    double[] y = {0.1};
    double[] slope = new double[1];
    for (int step = 0; step < steps; step++) {
      LOGISTIC.slope(y, slope);
      rodas.linearize(y, slope);
      rodas.step(y.clone(), slope, 2.0 / steps, y, new double[1]);
    }
    return Math.abs(y[0] - logistic(2));
  }

  @Test
  void shortensAStepThatLeavesTheDomain() {
    OdeSystem decay =
        (y, slope) -> {
          slope[0] = -y[0];
          return y[0] > 0;
        };
    double[] y = {1};
    Integrator integrator = new Integrator(decay, 1, 1e-8);
    integrator.start(new double[] {-1}, 10, 10);
    integrator.advance(y, 10);
    assertThat(y[0]).isCloseTo(Math.exp(-10), offset(1e-8));
  }

  @Test
  void givesUpOnASolutionThatBlowsUp() {
    OdeSystem blowUp =
        (y, slope) -> {
          slope[0] = y[0] * y[0];
          return y[0] < 1e6;
        };
    assertThatThrownBy(() -> run(blowUp, new double[] {1}, 2, 1e-6))
        .isInstanceOf(SolverException.class);
  }
}
