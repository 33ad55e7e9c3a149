package org.naphthatwin.thermo;

import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * The PT flash, at the basis's conditions. A split that Newton's method converges needs no
 * stability test. Otherwise the test decides, and a descent in Gibbs energy finds the split.
 */
final class TemperatureFlash {
  private static final int MOST_SUBSTITUTIONS = 4;
  private static final double NEWTON_RANGE = 0.2;

  /** The feed as one phase. */
  final CubicPhase whole;

  private final Split split;
  private final NewtonStep step;
  private final NewtonSolver newton;
  private final StabilityTest stability;
  private final GibbsMinimizer minimizer;

  TemperatureFlash(Split split, NewtonStep step, NewtonSolver newton, EquationOfState eos) {
    this.split = split;
    this.step = step;
    this.newton = newton;
    whole = new CubicPhase(split.basis, eos);
    stability = new StabilityTest(split, step);
    minimizer = new GibbsMinimizer(split, step);
  }

  /**
   * Returns true with the answer in the split, or false with it in {@link #whole}.
   *
   * @param phasesBefore 2 if the split holds a guess, 1 if one phase is likely, 0 if unknown
   */
  boolean splits(int phasesBefore) {
    if (phasesBefore == 2 && newton.solve(Free.SHARE, 0)) {
      return true;
    }
    if (phasesBefore != 1 && estimateSplit() && newton.solve(Free.SHARE, 0)) {
      return true;
    }
    whole.evaluate(split.feed.fractions, 1, false);
    whole.takeStableRoot();
    if (isWholeStable()) {
      return false;
    }
    minimizer.minimize();
    if (newton.polish(Free.SHARE, 0)) {
      return true;
    }
    // On the boundary or at a critical point, rounding is all that Newton's method sees.
    if (minimizer.restore()) {
      return split.hasBothPhases() && !split.isTrivial() && step.linearize(Free.SHARE, 1 - 1e-6);
    }
    throw split.feed.traced(
        new SolverException(
            "flash: no equilibrium of one liquid and one vapor at "
                + Flash.describe(split.basis.temperature, split.basis.pressure)));
  }

  /** Tests {@link #whole} as last evaluated. If it is not stable, the split holds a guess. */
  boolean isWholeStable() {
    return stability.isStable(whole.expansion());
  }

  private boolean estimateSplit() {
    split.estimateK();
    for (int i = 0; i < MOST_SUBSTITUTIONS; i++) {
      if (!RachfordRice.solve(split)) {
        return false;
      }
      split.distribute();
      split.evaluate();
      split.substitute();
      if (Split.largest(split.mismatch) < NEWTON_RANGE) {
        break;
      }
    }
    return RachfordRice.solve(split);
  }
}
