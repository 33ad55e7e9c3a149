package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;
import static org.naphthatwin.numerics.internal.Problems.distance;
import static org.naphthatwin.numerics.internal.Problems.kaps;
import static org.naphthatwin.numerics.internal.Problems.kapsAt;
import static org.naphthatwin.numerics.internal.Problems.order;
import static org.naphthatwin.numerics.internal.Problems.slope;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecayStepTest {
  /** What a dynamic bed asks for when it integrates roughly. */
  private static final double TOLERANCE = 6e-6;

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
    double[] slope = slope(system, y);
    double[] column = {slope[0] / y[0], -slope[0] / y[0], 0};
    return new DecayStep(system, 3, tolerance).cross(y, slope, h, 0, column, true);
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
  void isOfFourthOrder() {
    assertThat(order(32, steps -> kapsError(1, steps, 1))).isCloseTo(4, offset(0.1));
  }

  /**
   * The classical method would be unstable from a stiffness of 32 on. The errors of the twelve
   * steps do not add up, since they fall in the fast state.
   */
  @ParameterizedTest
  @CsvSource({"1, 1", "10, 1", "100, 3", "1000, 3"})
  void crossesKapssProblemInTwelveSteps(double stiffness, double tolerances) {
    assertThat(kapsError(stiffness, 12, TOLERANCE)).isLessThan(tolerances * TOLERANCE);
  }

  private static double kapsError(double stiffness, int steps, double tolerance) {
    OdeSystem system = kaps(stiffness);
    DecayStep method = new DecayStep(system, 2, tolerance);
    double[] column = {-stiffness - 2, 1};
    double[] y = kapsAt(0);
    for (int step = 0; step < steps; step++) {
      assertThat(method.cross(y, slope(system, y), 1.0 / steps, 0, column, true)).isTrue();
    }
    return distance(y, kapsAt(1));
  }

  /**
   * A step promises an error of 1 + 50 min(1, z^2) tolerances, where z is the stiffness that its
   * column leaves out. Here z is known, so the true error is held to that, and must come near it: a
   * step that refused too much would be of no use.
   *
   * <p>The step can only estimate z. Below 0.5 the allowance turns on that estimate, and the error
   * reaches 1.6 times what the true z would allow.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.5, 1.7", "0.5, 1.5, 1", "1.5, 3, 1"})
  void keepsItsPromiseOrLeavesTheStateAlone(double leastZ, double mostZ, double bound) {
    Random random = new Random(4);
    double worst = 0;
    for (int trial = 0; trial < 3000; trial++) {
      double decay = 6 * random.nextDouble();
      double warming = 30 * random.nextDouble();
      double exchange = 1.5 * random.nextDouble();
      double z = Math.max(2 * exchange, 0.02 * decay * warming);
      if (z < leastZ || z > mostZ) {
        continue;
      }
      OdeSystem system = reactions(decay, warming, exchange);
      double[] start = {0.02, 0.1, 0.1 + 0.02 * random.nextDouble()};
      double[] y = start.clone();
      if (cross(system, y, 1, TOLERANCE)) {
        assertThat(y[0] + y[1] + y[2]).isCloseTo(0.12 + start[2], offset(1e-15));
        double allowance = TOLERANCE * (1 + 50 * Math.min(1, z * z));
        worst = Math.max(worst, weightedError(system, start, y) / allowance);
      } else {
        assertThat(y).isEqualTo(start);
      }
    }
    assertThat(worst).isBetween(0.6 * bound, bound);
  }

  private static double weightedError(OdeSystem system, double[] start, double[] reached) {
    double[] exact = start.clone();
    Integrator integrator = new Integrator(system, 3, 1e-11);
    integrator.start(slope(system, start), 1, 0.01);
    integrator.advance(exact, 1);
    double worst = 0;
    for (int i = 0; i < 3; i++) {
      worst = Math.max(worst, Math.abs(reached[i] - exact[i]) / (1 + 10 * start[i]));
    }
    return worst;
  }
}
