package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecayStepTest {
  /** A goes to B, faster as B warms it, and B and C turn into each other. */
  private static OdeSystem reactions(double decay, double warming, double exchange) {
    return (y, slope) -> {
      double first = decay * y[0] * (1 + warming * (0.02 - y[0]));
      double second = exchange * (y[1] - y[2]);
      slope[0] = -first;
      slope[1] = first - second;
      slope[2] = second;
      return true;
    };
  }

  private static boolean cross(OdeSystem system, double[] y, double h, double tolerance) {
    double[] slope = new double[3];
    system.slope(y, slope);
    double[] column = {slope[0] / y[0], -slope[0] / y[0], 0};
    return new DecayStep(system, 3, tolerance).cross(y, slope, h, 0, column, true);
  }

  private static double error(OdeSystem system, double[] start, double[] reached, double h) {
    double[] exact = start.clone();
    double[] slope = new double[3];
    system.slope(exact, slope);
    Integrator integrator = new Integrator(system, 3, 1e-13);
    integrator.start(slope, h, h / 100);
    integrator.advance(exact, h);
    double worst = 0;
    for (int i = 0; i < 3; i++) {
      worst = Math.max(worst, Math.abs(reached[i] - exact[i]));
    }
    return worst;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.019, 0.041, 1, 30, 1e6})
  void isExactForALinearDecay(double decay) {
    double[] y = {0.02, 0.1, 0.1};
    assertThat(cross(reactions(decay, 0, 0), y, 1, 1e-9)).isTrue();
    assertThat(y[0]).isCloseTo(0.02 * Math.exp(-decay), offset(1e-11));
    assertThat(y[0] + y[1]).isCloseTo(0.12, offset(1e-11));
  }

  @Test
  void oneStepHasAnErrorOfFifthOrder() {
    OdeSystem system = reactions(2, 20, 0.7);
    double[] start = {0.02, 0.1, 0.09};
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      double[] y = start.clone();
      assertThat(cross(system, y, 0.1 / (1 + k), 1)).isTrue();
      errors[k] = error(system, start, y, 0.1 / (1 + k));
    }
    assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isBetween(4.6, 5.4);
  }

  @Test
  void eitherKeepsTheSumAndItsAccuracyOrLeavesTheStateAlone() {
    Random random = new Random(4);
    int crossed = 0;
    for (int trial = 0; trial < 500; trial++) {
      OdeSystem system =
          reactions(6 * random.nextDouble(), 30 * random.nextDouble(), 3 * random.nextDouble());
      double[] start = {0.02, 0.1, 0.1 + 0.02 * random.nextDouble()};
      double[] y = start.clone();
      if (cross(system, y, 1, 6e-6)) {
        crossed++;
        assertThat(y[0] + y[1] + y[2]).isCloseTo(0.12 + start[2], offset(1e-15));
        assertThat(error(system, start, y, 1)).isLessThan(1e-3);
      } else {
        assertThat(y).isEqualTo(start);
      }
    }
    assertThat(crossed).isBetween(50, 450);
  }
}
