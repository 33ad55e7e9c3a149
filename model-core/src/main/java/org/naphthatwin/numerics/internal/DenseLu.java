package org.naphthatwin.numerics.internal;

/** LU decomposition with row pivoting, in place, since Hipparchus's allocates on every call. */
public final class DenseLu {
  private final int size;
  private final double[] matrix;
  private final int[] pivots;

  public DenseLu(int size) {
    this.size = size;
    this.matrix = new double[size * size];
    this.pivots = new int[size];
  }

  /** The matrix by rows, to fill before {@link #factor}. */
  public double[] matrix() {
    return matrix;
  }

  /** False if the matrix is singular or not finite. */
  public boolean factor() {
    double[] a = matrix;
    int n = size;
    for (int k = 0; k < n; k++) {
      int pivot = k;
      for (int i = k + 1; i < n; i++) {
        if (Math.abs(a[i * n + k]) > Math.abs(a[pivot * n + k])) {
          pivot = i;
        }
      }
      pivots[k] = pivot;
      for (int j = 0; pivot != k && j < n; j++) {
        double held = a[k * n + j];
        a[k * n + j] = a[pivot * n + j];
        a[pivot * n + j] = held;
      }
      double diagonal = a[k * n + k];
      if (diagonal == 0 || !Double.isFinite(diagonal)) {
        return false;
      }
      for (int i = k + 1; i < n; i++) {
        double factor = a[i * n + k] / diagonal;
        a[i * n + k] = factor;
        for (int j = k + 1; factor != 0 && j < n; j++) {
          a[i * n + j] -= factor * a[k * n + j];
        }
      }
    }
    return true;
  }

  /** Replaces a right-hand side by the solution. */
  public void solve(double[] b) {
    double[] a = matrix;
    int n = size;
    for (int k = 0; k < n; k++) {
      double held = b[k];
      b[k] = b[pivots[k]];
      b[pivots[k]] = held;
    }
    for (int i = 1; i < n; i++) {
      double sum = b[i];
      for (int j = 0; j < i; j++) {
        sum -= a[i * n + j] * b[j];
      }
      b[i] = sum;
    }
    for (int i = n - 1; i >= 0; i--) {
      double sum = b[i];
      for (int j = i + 1; j < n; j++) {
        sum -= a[i * n + j] * b[j];
      }
      b[i] = sum / a[i * n + i];
    }
  }
}
