package org.naphthatwin.thermo;

/**
 * The small matrix (I + C G)^-1 C of a {@link NewtonStep}. It is formed whole, by Gauss-Jordan
 * elimination, because at this size products with it are much quicker than triangular solves.
 */
class Response {
  private final int rank;
  private final double[] augmented;

  /** The rank is odd and at least three. */
  Response(int rank) {
    this.rank = rank;
    augmented = new double[2 * rank * rank];
  }

  /** Takes symmetric C and G, and tells whether I + C G has a positive determinant. */
  boolean set(double[] coupling, double[] gram) {
    double[] a = augmented;
    int width = 2 * rank;
    for (int m = 0; m < rank; m++) {
      for (int n = 0; n < rank; n++) {
        a[m * width + n] = dot(coupling, m * rank, gram, n * rank);
        a[m * width + rank + n] = coupling[m * rank + n];
      }
      a[m * width + m] += 1;
    }
    boolean positive = true;
    for (int k = 0; k < rank; k++) {
      int row = k * width;
      int best = pivotRow(a, k, width);
      double pivot = a[best + k];
      if (!(Math.abs(pivot) > 0)) {
        return false;
      }
      positive ^= (pivot < 0) ^ (best != row);
      double inverse = 1 / pivot;
      a[best + k] = a[row + k];
      for (int j = k + 1; j < width; j++) {
        double scaled = a[best + j] * inverse;
        a[best + j] = a[row + j];
        a[row + j] = scaled;
      }
      for (int other = 0; other < a.length; other += width) {
        double factor = other == row ? 0 : a[other + k];
        for (int j = k + 1; factor != 0 && j < width; j++) {
          a[other + j] -= factor * a[row + j];
        }
      }
    }
    return positive;
  }

  /** Multiplies the first {@code rank} numbers of a vector. */
  void apply(double[] vector, double[] out) {
    for (int m = 0; m < rank; m++) {
      out[m] = dot(augmented, (2 * m + 1) * rank, vector, 0);
    }
  }

  double dot(double[] a, double[] b) {
    // Not the general form with offsets of zero, since checks of constant indices are cheaper.
    double sum = a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    for (int m = 3; m < rank; m += 2) {
      sum += a[m] * b[m] + a[m + 1] * b[m + 1];
    }
    return sum;
  }

  /** Where the row starts, from row k on, that has the largest entry in column k. */
  static int pivotRow(double[] a, int k, int width) {
    int best = k * width;
    for (int other = best + width; other < a.length; other += width) {
      best = Math.abs(a[other + k]) > Math.abs(a[best + k]) ? other : best;
    }
    return best;
  }

  private double dot(double[] a, int inA, double[] b, int inB) {
    double sum = a[inA] * b[inB] + a[inA + 1] * b[inB + 1] + a[inA + 2] * b[inB + 2];
    for (int m = 3; m < rank; m += 2) {
      sum += a[inA + m] * b[inB + m] + a[inA + m + 1] * b[inB + m + 1];
    }
    return sum;
  }
}
