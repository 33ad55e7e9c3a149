package org.naphthatwin.thermo;

import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Converges a split from a good start. It gives up at the first sign of trouble and accepts only a
 * true equilibrium, so callers may try it on any guess.
 */
final class NewtonSolver {
  private static final int MOST_ITERATIONS = 16;

  private static final double ROUNDING = 2e-13;
  private static final double LARGEST_LN_K_STEP = 4;
  private static final double LARGEST_LN_T_STEP = 0.1;
  private static final double LARGEST_LN_P_STEP = 1;

  /** Beyond this the linearized balance is poor, and it is solved exactly. */
  private static final double LARGEST_IMBALANCE = 0.02;

  private static final double NARROW_BOILING_SPREAD = 0.1;

  /** Phases nearer than this in v / b may be a false answer beside the trivial one. */
  private static final double LEAST_SAFE_GAP = 0.02;

  final double tolerance;

  /** After a step this small the last linearization serves again. */
  private final double reuseStep;

  private final Split split;
  private final Basis basis;
  private final NewtonStep step;

  NewtonSolver(Split split, NewtonStep step, double tolerance) {
    this.tolerance = tolerance;
    reuseStep = Math.min(0.05, 30 * Math.sqrt(tolerance));
    this.split = split;
    this.step = step;
    basis = split.basis;
  }

  /** The enthalpy counts only where both the share and the temperature are free. */
  boolean solve(Free free, double enthalpy) {
    return converge(free, enthalpy) && (!isShareFree(free) || split.volumeGap() > LEAST_SAFE_GAP);
  }

  /** Converges a split that is known to lie near the answer, however alike its phases are. */
  boolean polish(Free free, double enthalpy) {
    return converge(free, enthalpy);
  }

  private static boolean isShareFree(Free free) {
    return free == Free.SHARE || free == Free.SHARE_AND_TEMPERATURE;
  }

  private boolean converge(Free free, double enthalpy) {

    double stepSize = 1;
    double errorPerResidual = 1;
    double lastResidual = 1;
    boolean reused = false;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      split.distribute();
      if (isShareFree(free) && !balance(free)) {
        return false;
      }
      split.evaluate();
      double excess =
          free == Free.SHARE_AND_TEMPERATURE
              ? split.enthalpyExcess(enthalpy, split.residualEnthalpy())
              : 0;
      double residual =
          Split.largest(split.mismatch)
              + Math.abs(split.sumY - split.sumX)
              + split.enthalpyError(excess);
      if (!Double.isFinite(residual) || split.isTrivial()) {
        return false;
      }
      // Near a critical point a small residual hides a large error, until rounding takes over.
      boolean rounding = lastResidual < ROUNDING && residual < ROUNDING;
      if (rounding || (stepSize < reuseStep && residual * errorPerResidual < tolerance)) {
        return isEquilibrium();
      }
      reused = !reused && stepSize < reuseStep && errorPerResidual < 100;
      if (!reused && !step.linearize(free, 1)) {
        return false;
      }
      step.solve(excess);
      double largest = Split.largest(step.lnK);
      stepSize =
          largest + Math.abs(step.state) + Math.abs(step.share) * (1 + Math.sqrt(split.spread));
      if (stepSize < tolerance) {
        return isEquilibrium();
      }
      errorPerResidual = Math.max(stepSize / residual, criticalSensitivity());
      lastResidual = residual;
      if (!Double.isFinite(stepSize) || !advance(free, largest)) {
        return false;
      }
    }
    return false;
  }

  private boolean balance(Free free) {
    if (!split.hasBothPhases()) {
      if (!RachfordRice.solve(split)) {
        return false;
      }
      split.distribute();
    } else if (Math.abs(split.sumY - split.sumX) > LARGEST_IMBALANCE
        && (free == Free.SHARE || split.spread > NARROW_BOILING_SPREAD)) {
      double share = split.vaporShare;
      if (!RachfordRice.solve(split)) {
        split.setVaporShare(share);
      }
      split.distribute();
    }
    return true;
  }

  private boolean advance(Free free, double largestLnKStep) {
    double length = largestLnKStep > LARGEST_LN_K_STEP ? LARGEST_LN_K_STEP / largestLnKStep : 1;
    double limit = free == Free.PRESSURE ? LARGEST_LN_P_STEP : LARGEST_LN_T_STEP;
    if (length * Math.abs(step.state) > limit) {
      length = limit / Math.abs(step.state);
    }
    split.moveLnK(step.lnK, length);
    split.shiftVaporShare(length * step.share);
    double change = length * step.state;
    if (free == Free.PRESSURE) {
      basis.moveTo(basis.temperature, basis.pressure * Elementary.exp(change));
    } else {
      // ln K is nearly linear in 1 / T, so the step is taken in that.
      basis.moveTo(basis.temperature / (1 - change), basis.pressure);
    }
    return Flash.isInRange(basis.temperature, basis.pressure);
  }

  /** The share grows sensitive as the cube of how alike the phases' volumes are. */
  private double criticalSensitivity() {
    double likeness = 1 / split.volumeGap();
    return split.spread > NARROW_BOILING_SPREAD ? 1 : 1 + 0.01 * likeness * likeness * likeness;
  }

  private boolean isEquilibrium() {
    return split.vapor.expansion() > split.liquid.expansion()
        && split.liquid.isOnStableRoot()
        && split.vapor.isOnStableRoot();
  }
}
