package org.naphthatwin.thermo;

import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Bubble and dew points, by Newton's method from Wilson's K-values. Where that fails, as it does
 * near the critical point, the boundary is followed up from a lower temperature or pressure.
 *
 * <p>Following the boundary is from M. L. Michelsen, "Calculation of phase envelopes and critical
 * points for multicomponent mixtures", Fluid Phase Equilibria 4 (1980) 1-10.
 */
final class Saturation {
  private static final int MOST_ESTIMATES = 60;
  private static final int SUBSTITUTIONS = 3;
  private static final int MOST_RETREATS = 8;
  private static final int MOST_ADVANCES = 400;
  private static final double SHORTEST_ADVANCE = 1e-7;
  private static final double FIRST_TEMPERATURE = 350;
  private static final double FIRST_PRESSURE = 1e5;

  private final Split split;
  private final Basis basis;
  private final NewtonStep step;
  private final NewtonSolver newton;
  private final double[] reachedLnK;
  private Free unknown = Free.PRESSURE;

  Saturation(Split split, NewtonStep step, NewtonSolver newton) {
    this.split = split;
    this.step = step;
    this.newton = newton;
    basis = split.basis;
    reachedLnK = new double[basis.size];
  }

  /** Finds the temperature at a given pressure, or the reverse, at the split's share of 0 or 1. */
  boolean solve(Free sought, double given) {
    unknown = sought;
    double retreat = unknown == Free.PRESSURE ? 0.92 : 0.6;
    double reached = given;
    for (int i = 0; i < MOST_RETREATS; i++, reached *= retreat) {
      if (estimate(reached) && converge()) {
        return advance(reached, given);
      }
    }
    return false;
  }

  private boolean advance(double from, double to) {
    double reached = from;
    double stride = (to - from) / 2;
    for (int i = 0; i < MOST_ADVANCES && reached < to && stride > SHORTEST_ADVANCE * to; i++) {
      double found = sought();
      System.arraycopy(split.lnK, 0, reachedLnK, 0, reachedLnK.length);
      double next = Math.min(to, reached + stride);
      moveTo(next, found);
      if (converge()) {
        reached = next;
        stride *= 1.5;
      } else {
        moveTo(reached, found);
        split.setLnK(reachedLnK);
        stride /= 3;
      }
    }
    return reached == to;
  }

  /** Refuses a retrograde dew point, so that a dew point is always where heating dries the gas. */
  private boolean converge() {
    if (!newton.solve(unknown, 0)) {
      return false;
    }
    double driesWith = unknown == Free.PRESSURE ? -step.balanceByState() : step.balanceByState();
    return split.vaporShare == 0 || driesWith > 0;
  }

  private boolean estimate(double given) {
    double guess = unknown == Free.PRESSURE ? FIRST_PRESSURE : FIRST_TEMPERATURE;
    for (int i = 0; i < MOST_ESTIMATES; i++) {
      moveTo(given, guess);
      split.estimateK();
      split.distribute();
      double excess = Elementary.log(split.sumY / split.sumX);
      if (Math.abs(excess) < 1e-3) {
        break;
      }
      // ln K falls with ln P, and rises about ten times as fast with ln T.
      guess *=
          Elementary.exp(
              unknown == Free.PRESSURE ? excess : Math.max(-0.2, Math.min(0.2, -excess / 12)));
    }
    for (int i = 0; i < SUBSTITUTIONS && Flash.isInRange(basis.temperature, basis.pressure); i++) {
      split.evaluate();
      split.substitute();
      split.distribute();
      if (unknown == Free.PRESSURE) {
        rescalePressure(split.sumY / split.sumX);
      }
    }
    return Flash.isInRange(basis.temperature, basis.pressure);
  }

  private void rescalePressure(double factor) {
    double lnFactor = Elementary.log(factor);
    basis.moveTo(basis.temperature, basis.pressure * factor);
    for (int i = 0; i < reachedLnK.length; i++) {
      split.lnK[i] -= lnFactor;
    }
    split.setLnK(split.lnK);
    split.distribute();
  }

  private double sought() {
    return unknown == Free.PRESSURE ? basis.pressure : basis.temperature;
  }

  private void moveTo(double given, double sought) {
    if (unknown == Free.PRESSURE) {
      basis.moveTo(given, sought);
    } else {
      basis.moveTo(sought, given);
    }
  }
}
