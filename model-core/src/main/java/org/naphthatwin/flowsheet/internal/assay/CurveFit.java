package org.naphthatwin.flowsheet.internal.assay;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.thermo.Species;

/**
 * Shares a boiling curve among lumps so that each class of them gets its measured total.
 *
 * <p>The curve is cut into equal volumes, and one that boils at T goes to the lumps in proportion
 * to usual g exp(-((T - Tb) / 8 K)^2 / 2). Each class has one factor g, which is multiplied by the
 * measured total over the computed one until they agree: iterative proportional fitting.
 */
final class CurveFit {
  private static final int CUTS = 100;

  /** In K: about a third of the gap between carbon numbers. */
  private static final double WIDTH = 8;

  private static final double TOLERANCE = 1e-9;

  /** Real naphthas take under a hundred. */
  private static final int MOST_ROUNDS = 2000;

  /** In K. A lump this far from its cut is there only because its family's total forces it. */
  private static final double FAR = 35;

  private static final double MOST_FAR = 0.1;

  private final List<Lump> lumps;
  private final int[] classes;
  private final double[] sizes;
  private final double[] temperatures = new double[CUTS];
  private final double[][] weights;

  /**
   * Takes each lump's class, and what a mole counts on the basis of the totals.
   *
   * @param classes positions among the totals, which are all above zero
   */
  CurveFit(BoilingCurve curve, List<Lump> lumps, int[] classes, ToDoubleFunction<Species> size) {
    this.lumps = lumps;
    this.classes = classes;
    sizes = new double[lumps.size()];
    double lowest = Double.MAX_VALUE;
    double highest = 0;
    for (int i = 0; i < sizes.length; i++) {
      Species one = lumps.get(i).species();
      sizes[i] = size.applyAsDouble(one) / Mixture.liquidVolume(one);
      lowest = Math.min(lowest, one.boilingPoint());
      highest = Math.max(highest, one.boilingPoint());
    }
    weights = new double[CUTS][sizes.length];
    for (int cut = 0; cut < CUTS; cut++) {
      double temperature = curve.temperatureAt((cut + 0.5) / CUTS);
      temperatures[cut] = Math.max(lowest, Math.min(highest, temperature));
      for (int i = 0; i < sizes.length; i++) {
        double off = offset(cut, i) / WIDTH;
        weights[cut][i] = lumps.get(i).usual() * Elementary.exp(-0.5 * off * off);
      }
    }
  }

  /** The share of each lump. The totals sum to 1. */
  double[] shares(double[] totals) {
    double[] factors = new double[totals.length];
    Arrays.fill(factors, 1);
    double[] shares = new double[sizes.length];
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double far = share(factors, shares);
      double[] computed = new double[totals.length];
      for (int i = 0; i < shares.length; i++) {
        computed[classes[i]] += shares[i];
      }
      double worst = 0;
      for (int c = 0; c < totals.length; c++) {
        worst = Math.max(worst, Math.abs(computed[c] - totals[c]));
        factors[c] *= totals[c] / computed[c];
      }
      if (worst < TOLERANCE && far <= MOST_FAR) {
        return shares;
      }
      if (!(worst >= TOLERANCE)) {
        break;
      }
    }
    throw new BadInputException(
        "no naphtha has both this boiling curve and these shares: too much of a family would have"
            + " to boil where it has no member. Check the units, and that both are of one sample");
  }

  /** Fills in the shares for these factors, and returns the volume that is far from its cut. */
  private double share(double[] factors, double[] shares) {
    Arrays.fill(shares, 0);
    double far = 0;
    for (int cut = 0; cut < CUTS; cut++) {
      double[] weight = weights[cut];
      double sum = 0;
      for (int i = 0; i < shares.length; i++) {
        sum += weight[i] * factors[classes[i]];
      }
      for (int i = 0; i < shares.length; i++) {
        double volume = weight[i] * factors[classes[i]] / sum;
        shares[i] += volume;
        far += Math.abs(offset(cut, i)) > FAR ? volume / CUTS : 0;
      }
    }
    double total = Mixture.sum(sizes, shares);
    for (int i = 0; i < shares.length; i++) {
      shares[i] *= sizes[i] / total;
    }
    return far;
  }

  private double offset(int cut, int lump) {
    return temperatures[cut] - lumps.get(lump).species().boilingPoint();
  }
}
