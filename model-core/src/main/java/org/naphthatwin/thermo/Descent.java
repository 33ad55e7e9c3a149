package org.naphthatwin.thermo;

import org.naphthatwin.thermo.NewtonStep.Free;

/**
 * Lowers an energy over the K-values. Where Newton's step does not go downhill it is bent, by
 * degrees, toward successive substitution, which does. That carries it across the flat and concave
 * ground near a critical point.
 */
abstract class Descent {
  private static final double ENERGY_NOISE = 2e-14;
  private static final double FIRST_SHIFT = 1e-7;
  private static final double SHIFT_GROWTH = 4;
  private static final double LARGEST_STEP = 2;
  private static final int SHORTENINGS = 3;

  final Split split;

  private final NewtonStep step;
  private final double[] start;

  Descent(Split split, NewtonStep step) {
    this.split = split;
    this.step = step;
    start = new double[split.lnK.length];
  }

  /** Evaluates the split at its present K-values, and returns its energy over RT. */
  abstract double energy();

  final double substitute() {
    split.substitute();
    return energy();
  }

  /** Takes one step from a split that has the given energy, and returns the new one. */
  final double descend(Free free, double energy) {
    System.arraycopy(split.lnK, 0, start, 0, start.length);
    double ceiling = energy + ENERGY_NOISE * (1 + Math.abs(energy));
    for (double shift = 0; shift < 1; shift = shift == 0 ? FIRST_SHIFT : shift * SHIFT_GROWTH) {
      if (free == Free.SHARE && !split.hasBothPhases()) {
        break;
      }
      if (!step.linearize(free, 1 - shift)) {
        continue;
      }
      step.solve(0);
      double largest = Split.largest(step.lnK);
      // Going at most half way to K = 1, it cannot leap over an answer into the trivial one.
      double limit = Math.min(LARGEST_STEP, 0.4 * Split.largest(start));
      double length = largest > limit ? limit / largest : 1;
      for (int attempt = 0; attempt < SHORTENINGS; attempt++, length /= 4) {
        split.moveLnK(step.lnK, length);
        double reached = energy();
        if (reached <= ceiling && (free != Free.SHARE || split.hasBothPhases())) {
          return reached;
        }
        split.setLnK(start);
      }
      energy();
      shift = Math.max(4 * shift, 1e-4);
    }
    return substitute();
  }
}
