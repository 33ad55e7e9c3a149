package org.naphthatwin.thermo;

import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Takes an unstable feed downhill in Gibbs energy, so that it cannot end as one phase.
 *
 * <p>Source: M. L. Michelsen, "The isothermal flash problem. Part II. Phase-split calculation",
 * Fluid Phase Equilibria 9 (1982) 21-40.
 */
final class GibbsMinimizer extends Descent {
  private static final int SUBSTITUTIONS = 2;
  private static final int MOST_ITERATIONS = 500;
  private static final double TOLERANCE = 1e-12;
  private static final double ROUNDING = 1e-14;
  private static final double ACCEPTABLE = 1e-9;
  private static final double ACCEPTABLE_IF_CRITICAL = 1e-6;

  private final double[] lnPhi;
  private final double[] none;
  private final double[] reached;

  GibbsMinimizer(Split split, NewtonStep step) {
    super(split, step);
    lnPhi = new double[split.lnK.length];
    none = new double[split.lnK.length];
    reached = new double[split.lnK.length];
  }

  /** Starts from the present K-values, and leaves the denser phase as the liquid. */
  void minimize() {
    double energy = energy();
    for (int iteration = 0; iteration < MOST_ITERATIONS && !hasConverged(); iteration++) {
      energy = iteration < SUBSTITUTIONS ? substitute() : descend(Free.SHARE, energy);
    }
    if (split.vapor.expansion() < split.liquid.expansion()) {
      split.swapPhases();
    }
    System.arraycopy(split.lnK, 0, reached, 0, reached.length);
  }

  /** Returns to where the last minimization ended, and tells whether that is an equilibrium. */
  boolean restore() {
    split.setLnK(reached);
    energy();
    double mismatch = Split.largest(split.mismatch);
    return mismatch < ACCEPTABLE || (mismatch < ACCEPTABLE_IF_CRITICAL && split.volumeGap() < 0.01);
  }

  private boolean hasConverged() {
    return Split.largest(split.mismatch) < ROUNDING + TOLERANCE * Split.largest(split.lnK);
  }

  /** Less a constant: sum z ln(x phi_L / z) + V sum y g. */
  @Override
  double energy() {
    RachfordRice.solve(split);
    split.distribute();
    split.evaluate();
    split.basis.combine(none, split.liquid.lnPhi, lnPhi);
    double[] z = split.feed.fractions;
    double energy = 0;
    for (int i = 0; i < z.length; i++) {
      double lnDilution = Elementary.log(split.liquidShare + split.vaporShare * split.k[i]);
      energy += z[i] * (lnPhi[i] - lnDilution) + split.vaporShare * split.y[i] * split.mismatch[i];
    }
    return energy;
  }
}
