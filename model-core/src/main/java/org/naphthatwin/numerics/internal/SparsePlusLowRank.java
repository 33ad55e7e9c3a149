package org.naphthatwin.numerics.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix J = S + sum of u_k v_k', with S sparse and a few orthonormal directions v_k. It solves
 * with shift I - J through the factors of shift I - S alone, by the formula of Sherman, Morrison
 * and Woodbury: W. W. Hager, "Updating the inverse of a matrix", SIAM Review 31 (1989) 221-239.
 */
public final class SparsePlusLowRank {
  /** The entries of S, to fill before {@link #factor}. */
  public final double[] entries;

  private final int size;
  private final SparseLu sparse;

  // By direction, each made when it is first needed.
  private final double[][] directions;
  private final double[][] responses;
  private final double[][] solved;
  private final @Nullable DenseLu[] byRank;

  private final double[] weights;
  private int rank;

  /** Takes the place of each entry of S. */
  public SparsePlusLowRank(int size, int[] rows, int[] columns) {
    this.size = size;
    entries = new double[rows.length];
    sparse = new SparseLu(size, rows, columns);
    directions = new double[size][0];
    responses = new double[size][0];
    solved = new double[size][0];
    byRank = new DenseLu[size + 1];
    weights = new double[size];
  }

  /** Makes J zero. */
  public void clear() {
    Arrays.fill(entries, 0);
    rank = 0;
  }

  public int rank() {
    return rank;
  }

  /** v_k. */
  public double[] direction(int k) {
    return directions[k];
  }

  /** u_k, to fill before {@link #factor}. */
  public double[] response(int k) {
    return responses[k];
  }

  /** Adds the part of a vector that the directions lack, if that is longer than {@code least}. */
  public void widen(double[] vector, double least) {
    if (rank == size) {
      return;
    }
    if (directions[rank].length == 0) {
      directions[rank] = new double[size];
      responses[rank] = new double[size];
      solved[rank] = new double[size];
    }
    double[] rest = directions[rank];
    System.arraycopy(vector, 0, rest, 0, size);
    double length = 0;
    // The second pass removes what the rounding of the first leaves in a small rest.
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < rank; k++) {
        add(-dot(directions[k], rest), directions[k], rest);
      }
      length = Math.sqrt(dot(rest, rest));
      if (!(length > least)) {
        return;
      }
    }
    for (int i = 0; i < size; i++) {
      rest[i] /= length;
    }
    rank++;
  }

  /** False if shift I - J is singular or not finite, or shift I - S is. */
  public boolean factor(double shift) {
    if (!sparse.factor(shift, entries)) {
      return false;
    }
    double[] matrix = small().matrix();
    for (int k = 0; k < rank; k++) {
      System.arraycopy(responses[k], 0, solved[k], 0, size);
      sparse.solve(solved[k]);
      for (int m = 0; m < rank; m++) {
        matrix[m * rank + k] = (m == k ? 1 : 0) - dot(directions[m], solved[k]);
      }
    }
    return small().factor();
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] b) {
    sparse.solve(b);
    for (int k = 0; k < rank; k++) {
      weights[k] = dot(directions[k], b);
    }
    small().solve(weights);
    for (int k = 0; k < rank; k++) {
      add(weights[k], solved[k], b);
    }
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double weight, double[] vector, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += weight * vector[i];
    }
  }

  private DenseLu small() {
    DenseLu lu = byRank[rank];
    if (lu == null) {
      lu = new DenseLu(rank);
      byRank[rank] = lu;
    }
    return lu;
  }
}
