package org.naphthatwin.workbench.calibration.internal.search;

import org.naphthatwin.model.Variable;

/**
 * A variable to fit, with its prior and bounds. A fit moves it along a coordinate that counts
 * standard deviations of the prior from its center, so that all parameters are of one size.
 *
 * @param spread the prior's standard deviation, of the logarithm if that is what is fitted
 */
public record FreeParameter(
    Variable variable, double center, double spread, boolean logarithmic, double min, double max) {
  /** Keeps a fit without priors from running to overflow where the model sets no near bound. */
  private static final double FARTHEST = 50;

  public String name() {
    return variable.name();
  }

  public double value(double coordinate) {
    double free =
        logarithmic ? center * Math.exp(spread * coordinate) : center + spread * coordinate;
    return Math.max(min, Math.min(max, free));
  }

  private double coordinate(double value) {
    double free = (logarithmic ? Math.log(value / center) : value - center) / spread;
    return Math.max(-FARTHEST, Math.min(FARTHEST, free));
  }

  public double lowest() {
    return coordinate(min);
  }

  public double highest() {
    return coordinate(max);
  }

  /** The coordinate of this value, or of the bound that it is beyond. */
  public double nearest(double value) {
    return coordinate(Math.max(min, Math.min(max, value)));
  }
}
