package org.naphthatwin.thermo;

import org.naphthatwin.numerics.internal.Elementary;

/**
 * A trial division of the feed into liquid and vapor, which every solver here works on. From the
 * K-values and the shares, x = z / (L + V K) and y = K x. They need not sum to one, but L x + V y
 * is always the feed.
 */
final class Split {
  private static final double LARGEST_LN_K = 200;
  private static final double SERIES_LIMIT = 0.03;

  final Feed feed;
  final Basis basis;
  final CubicPhase liquid;
  final CubicPhase vapor;
  final double[] lnK;
  final double[] k;
  final double[] x;
  final double[] y;

  /** x y / z, by which a change in ln K moves material. */
  final double[] mobility;

  /** ln of the vapor's fugacity over the liquid's: zero at equilibrium. */
  final double[] mismatch;

  double vaporShare;
  double liquidShare;
  double sumX;
  double sumY;

  /** The sum of (y - x)^2 / z: how unlike the phases are. */
  double spread;

  /** Over R: that of a solid which shares the fluid's temperature. */
  double inertHeatCapacity;

  private final double[] difference;

  Split(Fluid fluid) {
    feed = new Feed(fluid);
    basis = new Basis(fluid);
    liquid = new CubicPhase(basis, fluid.equationOfState());
    vapor = new CubicPhase(basis, fluid.equationOfState());
    int size = fluid.size();
    lnK = new double[size];
    k = new double[size];
    x = new double[size];
    y = new double[size];
    mobility = new double[size];
    mismatch = new double[size];
    difference = new double[basis.rank];
  }

  /** Takes a new feed, and forgets every guess that an earlier one left. */
  void start(double[] moles) {
    feed.set(moles);
    liquid.z = 0;
    vapor.z = 0;
    inertHeatCapacity = 0;
    setVaporShare(0.5);
  }

  void setVaporShare(double share) {
    vaporShare = share;
    liquidShare = 1 - share;
  }

  void setLiquidShare(double share) {
    liquidShare = share;
    vaporShare = 1 - share;
  }

  void shiftVaporShare(double change) {
    if (vaporShare < liquidShare) {
      setVaporShare(vaporShare + change);
    } else {
      setLiquidShare(liquidShare - change);
    }
  }

  boolean hasBothPhases() {
    return vaporShare > 0 && liquidShare > 0;
  }

  void estimateK() {
    feed.estimateLnK(basis.temperature, basis.pressure, lnK);
    setLnK(lnK);
  }

  void setLnK(double[] values) {
    for (int i = 0; i < lnK.length; i++) {
      setLnK(i, values[i]);
    }
  }

  /** Adds a multiple of a step to ln K. */
  void moveLnK(double[] step, double length) {
    double[] lnK = this.lnK;
    double[] k = this.k;
    Lengths.require(lnK.length, k, step);
    for (int i = 0; i < lnK.length; i++) {
      double d = length * step[i];
      if (Math.abs(d) < SERIES_LIMIT) {
        // Exact to rounding here, and several times cheaper than exp.
        double d2 = d * d;
        double high = 1.0 / 24 + d * (1.0 / 120) + d2 * (1.0 / 720 + d * (1.0 / 5040));
        lnK[i] += d;
        k[i] += k[i] * (d + d2 * (0.5 + d * (1.0 / 6) + d2 * high));
      } else {
        setLnK(i, lnK[i] + d);
      }
    }
  }

  /** One step of successive substitution: K = phi of the liquid over phi of the vapor. */
  void substitute() {
    moveLnK(mismatch, -1);
  }

  /** Exchanges the two phases' names. They must then be evaluated again. */
  void swapPhases() {
    moveLnK(lnK, -2);
    double share = vaporShare;
    vaporShare = liquidShare;
    liquidShare = share;
  }

  void distribute() {
    double[] z = feed.fractions;
    double[] k = this.k;
    double[] x = this.x;
    double[] y = this.y;
    double[] mobility = this.mobility;
    Lengths.require(z.length, k, mobility);
    Lengths.require(z.length, x, y);
    double inVapor = vaporShare;
    double inLiquid = liquidShare;
    double totalX = 0;
    double totalY = 0;
    double totalSpread = 0;
    for (int i = 0; i < z.length; i++) {
      double inverse = 1 / (inLiquid + inVapor * k[i]);
      double xi = z[i] * inverse;
      double yi = xi * k[i];
      x[i] = xi;
      y[i] = yi;
      mobility[i] = yi * inverse;
      totalX += xi;
      totalY += yi;
      totalSpread += (yi - xi) * (k[i] - 1) * inverse;
    }
    sumX = totalX;
    sumY = totalY;
    spread = totalSpread;
  }

  /** Evaluates both phases as last distributed, and their mismatch. */
  void evaluate() {
    liquid.evaluate(x, sumX, true);
    vapor.evaluate(y, sumY, false);
    compare();
  }

  /** Finds the mismatch of the phases as last evaluated. */
  void compare() {
    double[] difference = this.difference;
    double[] ofVapor = vapor.lnPhi;
    double[] ofLiquid = liquid.lnPhi;
    for (int m = 0; m < difference.length; m++) {
      difference[m] = ofVapor[m] - ofLiquid[m];
    }
    basis.combine(lnK, difference, mismatch);
  }

  /** How much the phases differ in v / b, from 0 at a critical point to about 1. */
  double volumeGap() {
    return Math.abs(1 - liquid.expansion() / vapor.expansion());
  }

  /** Whether both phases have become the same one. */
  boolean isTrivial() {
    return spread < 1e-10 && Math.abs(vapor.z - liquid.z) < 1e-4 * vapor.z;
  }

  /** Of both phases, over RT. */
  double residualEnthalpy() {
    return vaporShare * sumY * vapor.residualEnthalpy()
        + liquidShare * sumX * liquid.residualEnthalpy();
  }

  /** By how much the solid and the feed, with this residual enthalpy, exceed a target. Over RT. */
  double enthalpyExcess(double target, double residual) {
    double ideal = feed.idealEnthalpy(basis.temperature);
    return (ideal - target) / (IdealGas.GAS_CONSTANT * basis.temperature)
        + residual
        + inertHeatCapacity;
  }

  /** The size of an enthalpy excess, on a scale where a large solid adds no rounding error. */
  double enthalpyError(double excess) {
    return Math.abs(excess) / (1 + 0.1 * inertHeatCapacity);
  }

  /** Of the whole feed as the given phase, over R. */
  double heatCapacityAs(CubicPhase phase) {
    phase.differentiate();
    return feed.idealHeatCapacity(basis.temperature) / IdealGas.GAS_CONSTANT
        + phase.residualHeatCapacity();
  }

  /** The largest magnitude, or NaN if there is one. */
  static double largest(double[] values) {
    double largest = 0;
    double sum = 0;
    for (double value : values) {
      double size = Math.abs(value);
      sum += size;
      if (size > largest) {
        largest = size;
      }
    }
    return Double.isNaN(sum) ? sum : largest;
  }

  private void setLnK(int i, double value) {
    double held =
        Math.abs(value) > LARGEST_LN_K ? (value > 0 ? LARGEST_LN_K : -LARGEST_LN_K) : value;
    lnK[i] = held;
    k[i] = Elementary.exp(held);
  }
}
