package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.data.Offset.offset;
import static org.naphthatwin.numerics.internal.Problems.ISOMERS;
import static org.naphthatwin.numerics.internal.Problems.RICCATI;
import static org.naphthatwin.numerics.internal.Problems.distance;
import static org.naphthatwin.numerics.internal.Problems.isomersAt;
import static org.naphthatwin.numerics.internal.Problems.kaps;
import static org.naphthatwin.numerics.internal.Problems.kapsAt;
import static org.naphthatwin.numerics.internal.Problems.order;
import static org.naphthatwin.numerics.internal.Problems.riccatiAt;
import static org.naphthatwin.numerics.internal.Problems.slope;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.naphthatwin.numerics.SolverException;

class IntegratorTest {
  private static Integrator run(OdeSystem system, double[] y, double length, double tolerance) {
    Integrator integrator = new Integrator(system, y.length, tolerance);
    double[] slope = slope(system, y);
    integrator.start(slope, length, Integrator.cautiousStep(slope, y.length, length));
    integrator.advance(y, length);
    return integrator;
  }

  /** These problems forget old errors, so the whole run stays within one step's allowance. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-8, 1e-10})
  void staysExplicitAndWithinItsToleranceOnSmoothProblems(double tolerance) {
    double[] y = riccatiAt(0);
    assertThat(run(RICCATI, y, 20, tolerance).isStiff()).isFalse();
    assertThat(distance(y, riccatiAt(20))).isLessThan(tolerance * (0.1 + y[0]));
    y = isomersAt(0);
    assertThat(run(ISOMERS, y, 2, tolerance).isStiff()).isFalse();
    assertThat(distance(y, isomersAt(2))).isLessThan(tolerance * (0.1 + y[2]));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e6})
  void turnsStiffOnKapssProblem(double stiffness) {
    double[] y = kapsAt(0);
    assertThat(run(kaps(stiffness), y, 1, 1e-7).isStiff()).isTrue();
    assertThat(distance(y, kapsAt(1))).isLessThan(1e-7 * (0.1 + y[0]));
  }

  /** The problem ROBER of Hairer and Wanner's section IV.10, at t = 40. */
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
    assertThat(y[0]).isCloseTo(0.7158270687, offset(0.8e-8));
    assertThat(y[1]).isCloseTo(9.185534765e-6, offset(1e-12));
    assertThat(y[2]).isCloseTo(0.2841637457, offset(0.4e-8));
  }

  @Test
  void theExplicitMethodIsOfFifthOrder() {
    assertThat(order(64, IntegratorTest::explicitError)).isCloseTo(5, offset(0.1));
  }

  /** With many more steps the error of the Jacobian's differences, about 1e-6, would show. */
  @Test
  void theStiffMethodIsOfFourthOrder() {
    assertThat(order(8, IntegratorTest::stiffError)).isCloseTo(4, offset(0.1));
  }

  private static double explicitError(int steps) {
    DormandPrince method = new DormandPrince(kaps(1), 2);
    double[] y = kapsAt(0);
    for (int step = 0; step < steps; step++) {
      method.step(y.clone(), slope(kaps(1), y), 1.0 / steps, y, new double[2], new double[2]);
    }
    return distance(y, kapsAt(1));
  }

  private static double stiffError(int steps) {
    Rodas method = new Rodas(kaps(1), 2);
    double[] y = kapsAt(0);
    for (int step = 0; step < steps; step++) {
      double[] slope = slope(kaps(1), y);
      method.linearize(y, slope);
      method.step(y.clone(), slope, 1.0 / steps, y, new double[2]);
    }
    return distance(y, kapsAt(1));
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
