package org.naphthatwin.numerics.internal;

import java.util.Arrays;

/**
 * Crosses a stretch in which the slopes hardly change, with one or two evaluations: by Heun's
 * method, or else by the third-order method of Shu and Osher that extends it.
 *
 * <p>The error is the first neglected term, were each slope to decay at the rate that it shows.
 */
public final class ShortStep {
  // The errors of slow changes add up over the stretches. Those of fast ones die away in the next.
  private static final double FORGIVEN = 12;

  private final OdeSystem system;
  private final double tolerance;
  private final double[] trial;
  private final double[] endSlope;
  private final double[] middleSlope;
  private double suggestedStep;

  /** The tolerance is absolute. */
  public ShortStep(OdeSystem system, int size, double tolerance) {
    this.system = system;
    this.tolerance = tolerance;
    trial = new double[size];
    endSlope = new double[size];
    middleSlope = new double[size];
  }

  /** Moves {@code y} across, or leaves it and returns false if the stretch is too long. */
  public boolean cross(double[] y, double[] slope, double length) {
    boolean staysPositive = true;
    suggestedStep = length;
    for (int i = 0; i < y.length; i++) {
      trial[i] = y[i] + length * slope[i];
      if (trial[i] < -FORGIVEN * tolerance && y[i] > 0) {
        staysPositive = false;
        suggestedStep = Math.min(suggestedStep, -y[i] / slope[i]);
      }
    }
    if (!staysPositive || !system.slope(trial, endSlope)) {
      return false;
    }
    double secondOrderError = 0;
    double thirdOrderError = 0;
    double expectedCorrection = tolerance;
    for (int i = 0; i < y.length; i++) {
      double change = Math.abs(endSlope[i] - slope[i]);
      double decay = change / (Math.abs(slope[i]) + change / 2 + Double.MIN_NORMAL);
      expectedCorrection = Math.max(expectedCorrection, length * change * decay / 6);
      double error = length * change * decay / 6 / (1 + FORGIVEN * Math.min(1, decay));
      secondOrderError = Math.max(secondOrderError, error);
      thirdOrderError = Math.max(thirdOrderError, error * decay / 4);
      trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 4;
    }
    if (secondOrderError <= tolerance) {
      for (int i = 0; i < y.length; i++) {
        trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 2;
      }
      return accept(y);
    }
    if (!(thirdOrderError <= tolerance) || !system.slope(trial, middleSlope)) {
      return false;
    }
    for (int i = 0; i < y.length; i++) {
      double correction = length * (2 * middleSlope[i] - slope[i] - endSlope[i]) / 3;
      // A stiff reaction near its equilibrium shows only here, where it blows up.
      if (!(Math.abs(correction) <= 3 * expectedCorrection)) {
        return false;
      }
      trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 2 + correction;
    }
    return accept(y);
  }

  /** Takes the trial state, unless it needs more repair than the tolerance allows. */
  private boolean accept(double[] y) {
    double[] repairs = endSlope;
    Arrays.fill(repairs, 0);
    system.repair(trial, repairs, middleSlope);
    for (double repair : repairs) {
      if (!(repair <= FORGIVEN * tolerance)) {
        return false;
      }
    }
    System.arraycopy(trial, 0, y, 0, y.length);
    return true;
  }

  /** A first step for a better method, after a refusal. */
  public double suggestedStep() {
    return suggestedStep;
  }
}
