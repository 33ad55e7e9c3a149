package org.naphthatwin.workbench.calibration.internal.search;

import java.util.Arrays;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The few operations on plain arrays that least squares needs. */
public final class Algebra {
  private Algebra() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** a + factor b. */
  public static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Arrays.setAll(sum, i -> a[i] + factor * b[i]);
    return sum;
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  /** J' W J + diagonal I, for J as [row][column]. */
  public static double[][] normalMatrix(
      double[][] rows, double[] weights, int size, double diagonal) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = 0; j < size; j++) {
        double scaled = weights[i] * row[j];
        for (int k = 0; scaled != 0 && k <= j; k++) {
          matrix[j][k] += scaled * row[k];
        }
      }
    }
    for (int j = 0; j < size; j++) {
      matrix[j][j] += diagonal;
      for (int k = 0; k < j; k++) {
        matrix[k][j] = matrix[j][k];
      }
    }
    return matrix;
  }

  /** J' W e. */
  static double[] gradient(double[][] rows, double[] weights, double[] errors, int size) {
    double[] gradient = new double[size];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < size; j++) {
        gradient[j] += weights[i] * errors[i] * rows[i][j];
      }
    }
    return gradient;
  }

  /** Factors a positive definite matrix. Its diagonal is raised a little, to outweigh rounding. */
  public static CholeskyDecomposition factor(double[][] matrix) {
    RealMatrix raised = MatrixUtils.createRealMatrix(matrix);
    for (int j = 0; j < matrix.length; j++) {
      raised.addToEntry(j, j, 1e-11 * matrix[j][j] + Double.MIN_NORMAL);
    }
    return new CholeskyDecomposition(raised, 1e-9, 0);
  }
}
