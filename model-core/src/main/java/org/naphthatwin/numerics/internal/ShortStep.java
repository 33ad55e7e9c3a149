package org.naphthatwin.numerics.internal;

import java.util.Arrays;

/**
 * Crosses a slice of a dynamic bed in which the slopes hardly change, with one or two evaluations
 * where the {@link Integrator} needs six: by Heun's method of order 2, or else by the method of
 * order 3 that extends it. Both are in C.-W. Shu and S. Osher, "Efficient implementation of
 * essentially non-oscillatory shock-capturing schemes", Journal of Computational Physics 77 (1988)
 * 439-471.
 *
 * <p>The estimate of the error is this project's, and costs no evaluation. A state that relaxes as
 * exp(-z) over the stretch changes by the series z - z^2 / 2 + z^3 / 6 - z^4 / 24. The terms that a
 * method has computed give z, here called the decay, and so the first term that it neglects.
 */
public final class ShortStep {

  /**
   * N, the usual number of slices in a bed. The errors of a slow change add up over all of them, to
   * N tolerances. Those of a decay z die away, and add up to at most 1 / (1 - exp(-z)) of one. So a
   * stretch is allowed 1 + N min(1, z) tolerances, which keeps the sum below (1 + N) / (1 - 1 / e)
   * = 20.6 tolerances for every z. A state that runs out is a fast decay, and may overshoot zero by
   * N.
   */
  private static final double STRETCHES_IN_A_RUN = 12;

  private final OdeSystem system;
  private final double tolerance;
  private final double[] trial;
  private final double[] endSlope;
  private final double[] middleSlope;
  private double suggestedStep;
  private double secondOrderError;
  private double thirdOrderError;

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
      if (trial[i] < -STRETCHES_IN_A_RUN * tolerance && y[i] > 0) {
        staysPositive = false;
        suggestedStep = Math.min(suggestedStep, -y[i] / slope[i]);
      }
    }
    if (!staysPositive || !system.slope(trial, endSlope)) {
      return false;
    }
    secondOrderError = 0;
    thirdOrderError = 0;
    foreseeErrors(length * system.watchedSum(slope), length * system.watchedSum(endSlope));
    for (int i = 0; i < y.length; i++) {
      foreseeErrors(length * slope[i], length * endSlope[i]);
    }
    if (secondOrderError <= tolerance) {
      for (int i = 0; i < y.length; i++) {
        trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 2;
      }
      return accept(y);
    }
    return thirdOrderError <= tolerance && crossInThirdOrder(y, slope, length);
  }

  /** A first step for a better method, after a refusal. */
  public double suggestedStep() {
    return suggestedStep;
  }

  /** Takes one state's change by the first slope, and by the last. */
  private void foreseeErrors(double first, double last) {
    double change = Math.abs(last - first);
    double decay = change / (Math.abs(first) + change / 2 + Double.MIN_NORMAL);
    double error = change * decay / 6 / allowance(decay);
    secondOrderError = Math.max(secondOrderError, error);
    thirdOrderError = Math.max(thirdOrderError, error * decay / 4);
  }

  private boolean crossInThirdOrder(double[] y, double[] slope, double length) {
    for (int i = 0; i < y.length; i++) {
      trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 4;
    }
    if (!system.slope(trial, middleSlope)) {
      return false;
    }
    double[] corrections = middleSlope;
    double secondTerm = Double.MIN_NORMAL;
    double thirdTerm = 0;
    for (int i = 0; i < y.length; i++) {
      corrections[i] = length * (2 * middleSlope[i] - slope[i] - endSlope[i]) / 3;
      secondTerm = Math.max(secondTerm, length * Math.abs(endSlope[i] - slope[i]) / 2);
      thirdTerm = Math.max(thirdTerm, Math.abs(corrections[i]));
      trial[i] = y[i] + length * (slope[i] + endSlope[i]) / 2 + corrections[i];
    }
    // A stiff reaction near its equilibrium shows only here, where the terms stop shrinking.
    double decay = 3 * thirdTerm / secondTerm;
    double largest = Math.max(thirdTerm, Math.abs(system.watchedSum(corrections)));
    return largest * Math.min(1, decay / 4) <= tolerance * allowance(decay) && accept(y);
  }

  private static double allowance(double decay) {
    return 1 + STRETCHES_IN_A_RUN * Math.min(1, decay);
  }

  /** Takes the trial state, unless it needs more repair than the tolerance allows. */
  private boolean accept(double[] y) {
    double[] repairs = endSlope;
    Arrays.fill(repairs, 0);
    system.repair(trial, repairs, middleSlope);
    for (double repair : repairs) {
      if (!(repair <= STRETCHES_IN_A_RUN * tolerance)) {
        return false;
      }
    }
    System.arraycopy(trial, 0, y, 0, y.length);
    return true;
  }
}
