package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryTest {
  private static double ulps(double value, double reference) {
    return Math.abs(value - reference) / Math.ulp(reference);
  }

  @Test
  void bothAgreeWithTheJdkToTwoUnitsInTheLastPlace() {
    Random random = new Random(7);
    double worst = 0;
    for (int trial = 0; trial < 1_000_000; trial++) {
      double x = (2 * random.nextDouble() - 1) * 709 * Math.pow(0.5, random.nextInt(24));
      double positive = StrictMath.exp(x) * (1 + 1e-9 * random.nextDouble());
      worst = Math.max(worst, ulps(Elementary.exp(x), StrictMath.exp(x)));
      worst = Math.max(worst, ulps(Elementary.log(positive), StrictMath.log(positive)));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void theLogarithmHoldsAtEachEdgeOfItsTable() {
    for (int half = 180; half <= 400; half++) {
      double edge = half / 256.0;
      for (double x : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
        assertThat(ulps(Elementary.log(x), StrictMath.log(x))).as("%s", x).isLessThanOrEqualTo(2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        0,
        -0.0,
        -800,
        Double.NaN,
        Double.POSITIVE_INFINITY,
        Double.NEGATIVE_INFINITY,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        Double.MAX_VALUE,
        -1e300
      })
  void specialValuesGiveWhatTheJdkGives(double x) {
    assertThat((Double) Elementary.log(x)).isEqualTo((Double) StrictMath.log(x));
    assertThat((Double) Elementary.exp(x)).isEqualTo((Double) StrictMath.exp(x));
  }
}
