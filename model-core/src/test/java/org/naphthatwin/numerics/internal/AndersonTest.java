package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.data.Offset.offset;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AndersonTest {
  private static double[] iterate(UnaryOperator<double[]> map, int size, int passes) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    Anderson anderson = new Anderson(12);
    double[] guess = ones;
    for (int pass = 0; pass < passes; pass++) {
      guess = anderson.next(guess, map.apply(guess), ones);
    }
    return guess;
  }

  /** As GMRES must. Plain passes would need 2,000 for the slowest of these loops. */
  @Test
  void solvesALinearProblemInOnePassMoreThanItHasUnknowns() {
    double[] gains = {0.99, 0.6, 0.1, -0.8};
    UnaryOperator<double[]> loops =
        x -> IntStream.range(0, 4).mapToDouble(i -> 1 + gains[i] * x[i]).toArray();
    double[] x = iterate(loops, 4, 5);
    for (int i = 0; i < 4; i++) {
      assertThat(x[i]).isCloseTo(1 / (1 - gains[i]), offset(1e-9));
    }
  }

  /**
   * The test of A. Toth and C. T. Kelley, "Convergence analysis for Anderson acceleration", SIAM J.
   * Numer. Anal. 53 (2015) 805-819. The mean of H is known, and the midpoint rule keeps it exactly.
   */
  @Test
  void solvesChandrasekharsHEquation() {
    int size = 100;
    double albedo = 0.99;
    UnaryOperator<double[]> map =
        h -> {
          double[] next = new double[size];
          for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
              sum += h[j] * (i + 0.5) / (i + j + 1);
            }
            next[i] = 1 / (1 - albedo * sum / (2 * size));
          }
          return next;
        };
    assertThat(Arrays.stream(iterate(map, size, 20)).average().orElseThrow())
        .isCloseTo(2 / albedo * (1 - Math.sqrt(1 - albedo)), offset(1e-9));
  }
}
