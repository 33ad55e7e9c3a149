package org.naphthatwin.workbench.plant.internal.tables;

/** A weighted mean and spread, exact for a constant value. */
public final class Mean {
  private double weight;
  private double mean;
  private double squares;

  /** NaN counts for nothing. */
  public void add(double value, double share) {
    if (share > 0 && !Double.isNaN(value)) {
      weight += share;
      double step = value - mean;
      mean += step * (share / weight);
      squares += share * step * (value - mean);
    }
  }

  public double weight() {
    return weight;
  }

  /** NaN if nothing was added. */
  public double value() {
    return weight > 0 ? mean : Double.NaN;
  }

  public double deviation() {
    return Math.sqrt(Math.max(0, squares) / weight);
  }
}
