package org.naphthatwin.thermo;

import org.hipparchus.util.FastMath;

/**
 * Solves sum z (K - 1) / (1 - beta + beta K) = 0 for the vapor fraction. The unknown is the smaller
 * phase's share, which keeps its digits when that phase is a trace. Newton's method works on the
 * sum with its two nearest poles multiplied out (Leibovici and Neoschil), inside a bracket.
 *
 * <p>Sources: H. H. Rachford and J. D. Rice, "Procedure for use of electronic digital computers in
 * calculating flash vaporization hydrocarbon equilibrium", Journal of Petroleum Technology 4
 * (1952), number 10; C. F. Leibovici and J. Neoschil, "A new look at the Rachford-Rice equation",
 * Fluid Phase Equilibria 74 (1992) 303-308.
 */
final class RachfordRice {
  private static final int MOST_ITERATIONS = 200;
  private static final double LAST_STEP = 1e-9;

  private RachfordRice() {}

  /** Sets the shares. Without a root from 0 to 1 it takes the nearer end, and returns false. */
  static boolean solve(Split split) {
    double[] z = split.feed.fractions;
    double[] k = split.k;
    double atBubble = 0;
    double atHalf = 0;
    double atDew = 0;
    double least = 1;
    double most = 1;
    Lengths.require(z.length, k);
    for (int i = 0; i < z.length; i++) {
      if (z[i] > 0) {
        double excess = z[i] * (k[i] - 1);
        atBubble += excess;
        atHalf += excess / (k[i] + 1);
        atDew += excess / k[i];
        least = k[i] < least ? k[i] : least;
        most = k[i] > most ? k[i] : most;
      }
    }
    if (!(atBubble > 0 && atDew < 0)) {
      split.setVaporShare(atBubble > 0 ? 1 : 0);
      return false;
    }
    if (atHalf < 0) {
      split.setVaporShare(root(z, k, true, split.vaporShare, 1 / (1 - most), 1 / (1 - least)));
    } else {
      split.setLiquidShare(
          root(z, k, false, split.liquidShare, least / (least - 1), most / (most - 1)));
    }
    return true;
  }

  private static double root(
      double[] z, double[] k, boolean ofVapor, double guess, double poleBelow, double poleAbove) {
    Lengths.require(z.length, k);
    double low = 0;
    double high = 0.5 + LAST_STEP;
    double share = guess > low && guess < high ? guess : 0.25;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double vapor = ofVapor ? share : 1 - share;
      double liquid = ofVapor ? 1 - share : share;
      double sum = 0;
      double fall = 0;
      for (int i = 0; i < z.length; i++) {
        double term = (k[i] - 1) / (liquid + vapor * k[i]);
        sum += z[i] * term;
        fall += z[i] * term * term;
      }
      sum = ofVapor ? sum : -sum;
      if (sum > 0) {
        low = share;
      } else {
        high = share;
      }
      double step = sum / (fall - sum * (1 / (share - poleBelow) + 1 / (share - poleAbove)));
      if (Math.abs(step) <= LAST_STEP * share || high - low <= FastMath.ulp(high)) {
        return Math.abs(step) < share ? share + step : share;
      }
      share += step;
      if (!(share > low && share < high)) {
        share = low > 0 ? Math.sqrt(low * high) : 0.1 * high;
      }
    }
    return share;
  }
}
