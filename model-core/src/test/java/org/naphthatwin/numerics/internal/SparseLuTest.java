package org.naphthatwin.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  @Test
  void solvesAsTheDenseMethodDoesWithAnyLowRankPart() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int size = random.nextInt(1, 30);
      int[] rows = random.ints(3L * size, 0, size).toArray();
      int[] columns = random.ints(rows.length, 0, size).toArray();
      SparsePlusLowRank sparse = new SparsePlusLowRank(size, rows, columns);
      DenseLu dense = new DenseLu(size);
      for (int k = 0; k < rows.length; k++) {
        sparse.entries[k] = random.nextGaussian();
        dense.matrix()[rows[k] * size + columns[k]] -= sparse.entries[k];
      }
      for (int k = 0; k < trial % 5; k++) {
        sparse.widen(random.doubles(size).toArray(), 1e-9);
      }
      for (int i = 0; i < size; i++) {
        dense.matrix()[i * size + i] += 10;
        for (int k = 0; k < sparse.rank(); k++) {
          sparse.response(k)[i] = random.nextGaussian();
          for (int j = 0; j < size; j++) {
            dense.matrix()[i * size + j] -= sparse.response(k)[i] * sparse.direction(k)[j];
          }
        }
      }
      double[] found = random.doubles(size).toArray();
      double[] expected = found.clone();

      assertThat(sparse.factor(10) && dense.factor()).isTrue();
      sparse.solve(found);
      dense.solve(expected);

      assertThat(sparse.rank()).isEqualTo(Math.min(size, trial % 5));
      assertThat(found).containsExactly(expected, within(1e-11));
    }
  }

  @Test
  void aSpeciesThatMeetsAllOthersIsEliminatedLastAndFillsNothingIn() {
    int[] others = IntStream.range(1, 100).toArray();

    assertThat(new SparseLu(100, new int[99], others).fill()).isEqualTo(100 + 2 * 99);
  }

  @Test
  void aSingularMatrixIsTold() {
    SparseLu lu = new SparseLu(2, new int[] {1}, new int[] {1});

    assertThat(lu.factor(3, new double[] {3})).isFalse();
    assertThat(lu.factor(3, new double[] {Double.NaN})).isFalse();
  }
}
