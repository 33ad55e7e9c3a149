package org.naphthatwin.numerics.internal;

/** A Jacobian by forward differences, for any system. It takes one evaluation for each state. */
public final class DenseJacobian implements Jacobian {
  private final OdeSystem system;
  private final int size;
  private final double[] entries;
  private final DenseLu lu;
  private final double[] nudged;
  private final double[] column;

  public DenseJacobian(OdeSystem system, int size) {
    this.system = system;
    this.size = size;
    entries = new double[size * size];
    lu = new DenseLu(size);
    nudged = new double[size];
    column = new double[size];
  }

  @Override
  public boolean linearize(double[] y, double[] slope) {
    System.arraycopy(y, 0, nudged, 0, size);
    for (int j = 0; j < size; j++) {
      nudged[j] = Jacobian.nudged(y[j]);
      if (!system.slope(nudged, column)) {
        return false;
      }
      double inverse = 1 / (nudged[j] - y[j]);
      for (int i = 0; i < size; i++) {
        entries[i * size + j] = (column[i] - slope[i]) * inverse;
      }
      nudged[j] = y[j];
    }
    return true;
  }

  @Override
  public boolean factor(double shift) {
    double[] matrix = lu.matrix();
    for (int k = 0; k < matrix.length; k++) {
      matrix[k] = -entries[k];
    }
    for (int i = 0; i < size; i++) {
      matrix[i * size + i] += shift;
    }
    return lu.factor();
  }

  @Override
  public void solve(double[] b) {
    lu.solve(b);
  }
}
