package org.naphthatwin.thermo;

/**
 * The {@link Response} of rank five, which is that of a reactor's fluid. Its rows are written out,
 * since loops this short cost more than their arithmetic.
 */
final class OneHubResponse extends Response {
  static final int RANK = 5;
  private static final int SIZE = RANK * RANK;

  private final double[] inverse = new double[SIZE];
  private final double[] swapped = new double[SIZE];
  private final double[] product = new double[SIZE];

  OneHubResponse() {
    super(RANK);
  }

  @Override
  boolean set(double[] coupling, double[] gram) {
    double[] a = inverse;
    Lengths.require(SIZE, a);
    multiply(coupling, gram, a);
    for (int diagonal = 0; diagonal < SIZE; diagonal += RANK + 1) {
      a[diagonal] += 1;
    }
    System.arraycopy(coupling, 0, swapped, 0, SIZE);
    boolean positive = true;
    for (int k = 0; k < RANK; k++) {
      int best = pivotRow(a, k, RANK);
      if (best != k * RANK) {
        swapRows(a, k * RANK, best);
        swapRows(swapped, k * RANK, best);
        positive = !positive;
      }
      double pivot = a[k * RANK + k];
      if (!(Math.abs(pivot) > 0)) {
        return false;
      }
      positive ^= pivot < 0;
      eliminate(a, k, 1 / pivot);
    }
    multiply(a, swapped, product);
    return positive;
  }

  @Override
  void apply(double[] vector, double[] out) {
    multiplyRow(vector, 0, product, out); // The product is symmetric.
  }

  /** One step of inversion in place: column k becomes that of the inverse. */
  private static void eliminate(double[] a, int k, double scale) {
    Lengths.require(SIZE, a);
    int row = k * RANK;
    a[row + k] = 1;
    double p0 = a[row] * scale;
    double p1 = a[row + 1] * scale;
    double p2 = a[row + 2] * scale;
    double p3 = a[row + 3] * scale;
    double p4 = a[row + 4] * scale;
    for (int at = 0; at < SIZE; at += RANK) {
      double factor = a[at + k];
      a[at + k] = 0;
      a[at] -= factor * p0;
      a[at + 1] -= factor * p1;
      a[at + 2] -= factor * p2;
      a[at + 3] -= factor * p3;
      a[at + 4] -= factor * p4;
    }
    a[row] = p0;
    a[row + 1] = p1;
    a[row + 2] = p2;
    a[row + 3] = p3;
    a[row + 4] = p4;
  }

  private static void multiply(double[] left, double[] right, double[] out) {
    Lengths.require(SIZE, left, right, out);
    for (int at = 0; at < SIZE; at += RANK) {
      multiplyRow(left, at, right, out);
    }
  }

  private static void multiplyRow(double[] left, int at, double[] right, double[] out) {
    Lengths.require(SIZE, right);
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    for (int m = 0; m < RANK; m++) {
      double factor = left[at + m];
      sum0 += factor * right[m * RANK];
      sum1 += factor * right[m * RANK + 1];
      sum2 += factor * right[m * RANK + 2];
      sum3 += factor * right[m * RANK + 3];
      sum4 += factor * right[m * RANK + 4];
    }
    out[at] = sum0;
    out[at + 1] = sum1;
    out[at + 2] = sum2;
    out[at + 3] = sum3;
    out[at + 4] = sum4;
  }

  private static void swapRows(double[] a, int first, int second) {
    for (int j = 0; j < RANK; j++) {
      double held = a[first + j];
      a[first + j] = a[second + j];
      a[second + j] = held;
    }
  }
}
