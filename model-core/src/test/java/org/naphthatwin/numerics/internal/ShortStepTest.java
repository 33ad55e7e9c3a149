package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;
import static org.naphthatwin.numerics.internal.Problems.ISOMERS;
import static org.naphthatwin.numerics.internal.Problems.RICCATI;
import static org.naphthatwin.numerics.internal.Problems.distance;
import static org.naphthatwin.numerics.internal.Problems.isomersAt;
import static org.naphthatwin.numerics.internal.Problems.order;
import static org.naphthatwin.numerics.internal.Problems.riccatiAt;
import static org.naphthatwin.numerics.internal.Problems.slope;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortStepTest {
  /** What a dynamic bed asks for when it integrates finely. */
  private static final double TOLERANCE = 1e-7;

  private int evaluations;

  private OdeSystem counted(OdeSystem system) {
    return (y, slope) -> {
      evaluations++;
      return system.slope(y, slope);
    };
  }

  private static OdeSystem relaxing(double rate) {
    return (y, slope) -> {
      slope[0] = rate * (0.3 - y[0]);
      return true;
    };
  }

  @Test
  void oneEvaluationIsOfSecondOrder() {
    assertThat(order(64, steps -> riccatiError(steps, 1))).isCloseTo(2, offset(0.05));
  }

  @Test
  void twoEvaluationsAreOfThirdOrder() {
    assertThat(order(64, steps -> riccatiError(steps, 2))).isCloseTo(3, offset(0.05));
  }

  /** Takes each step at the loosest tolerance at which it needs this many evaluations. */
  private double riccatiError(int steps, int wanted) {
    double[] y = riccatiAt(0);
    for (int step = 0; step < steps; step++) {
      double[] next = y;
      evaluations = 0;
      for (double tolerance = 1; evaluations != wanted; tolerance /= 2) {
        next = y.clone();
        evaluations = 0;
        ShortStep method = new ShortStep(counted(RICCATI), 1, tolerance);
        assertThat(method.cross(next, slope(RICCATI, y), 1.0 / steps)).isTrue();
      }
      y = next;
    }
    return distance(y, riccatiAt(1));
  }

  /** The first length is crossed in second order and the other in third. */
  @ParameterizedTest
  @CsvSource({"0.03, 12", "0.15, 24"})
  void crossesHullsIsomersInTwelveStretches(double length, int work) {
    ShortStep method = new ShortStep(counted(ISOMERS), 3, TOLERANCE);
    double[] y = isomersAt(0);
    for (int stretch = 0; stretch < 12; stretch++) {
      assertThat(method.cross(y, slope(ISOMERS, y), length / 12)).isTrue();
    }
    assertThat(evaluations).isEqualTo(work);
    assertThat(distance(y, isomersAt(length))).isLessThan(12 * TOLERANCE);
    assertThat(y[0] + y[1] + y[2]).isCloseTo(3, offset(1e-14));
  }

  /** The bound is the sum that the class derives, 13 / (1 - 1 / e). It is nearly reached. */
  @Test
  void twelveStretchesOfAnyDecayStayWithin21Tolerances() {
    Random random = new Random(4);
    double worst = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double rate = Math.pow(10, 3.5 * random.nextDouble() - 3);
      double excess = Math.pow(10, 7 * random.nextDouble() - 8);
      OdeSystem system = relaxing(rate);
      ShortStep method = new ShortStep(system, 1, TOLERANCE);
      double[] y = {0.3 + excess};
      for (int k = 1; k <= 12 && method.cross(y, slope(system, y), 1); k++) {
        worst = Math.max(worst, Math.abs(y[0] - 0.3 - excess * Math.exp(-rate * k)));
      }
    }
    assertThat(worst / TOLERANCE).isBetween(12.0, 20.6);
  }

  @Test
  void leavesAStretchThatIsTooLongAlone() {
    double[] y = isomersAt(0);
    assertThat(new ShortStep(ISOMERS, 3, TOLERANCE).cross(y, slope(ISOMERS, y), 0.2)).isFalse();
    assertThat(y).isEqualTo(isomersAt(0));
  }

  @Test
  void refusesForNothingWhereAStateWouldRunOutAndSuggestsTheWayThere() {
    double[] y = {0.9};
    ShortStep method = new ShortStep(counted(relaxing(6)), 1, TOLERANCE);
    assertThat(method.cross(y, slope(relaxing(6), y), 1)).isFalse();
    assertThat(evaluations).isZero();
    assertThat(method.suggestedStep()).isCloseTo(0.25, offset(1e-15));
  }
}
