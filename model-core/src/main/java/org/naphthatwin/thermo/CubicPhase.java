package org.naphthatwin.thermo;

import static org.naphthatwin.thermo.Basis.ATTRACTION;
import static org.naphthatwin.thermo.Basis.COVOLUME;
import static org.naphthatwin.thermo.Basis.ONE;

import org.naphthatwin.numerics.internal.Elementary;

/**
 * One phase, with its fugacity coefficients and their derivatives as coefficients of the {@link
 * Basis}. They follow from the residual Helmholtz energy in Michelsen and Mollerup's form,
 *
 * <pre>F = -n ln(1 - B / V) - A f(V, B),  f = ln((V + d1 B) / (V + d2 B)) / (B (d1 - d2)),</pre>
 *
 * in units where RT = P = 1, so that V is Z. A "slope" is T times a derivative by T.
 *
 * <p>Source: M. L. Michelsen and J. M. Mollerup, Thermodynamic Models: Fundamentals and
 * Computational Aspects, 2nd edition, Tie-Line Publications (2007), chapter 3.
 */
final class CubicPhase {
  private static final double GIBBS_NOISE = 1e-9;

  /** ln(phi). */
  final double[] lnPhi;

  /** The compressibility factor, which is also the next evaluation's first guess. */
  double z;

  private final Basis basis;
  private final EquationOfState eos;
  private final Cubic cubic;
  // psi_i = sum over j of x_j A_ij, and the part of its slope that comes from the s_j.
  private final double[] psi;
  private final double[] psiSlope;
  // dP/dn_i.
  private final double[] pressureByMoles;
  private boolean dense;
  private double a;
  private double b;
  private double aSlope;
  private double aCurvature;
  private double f;
  private double fv;
  private double fb;
  private double fbb;
  private double freeInverse;
  private double volumeByPressure;
  private double pressureSlope;

  CubicPhase(Basis basis, EquationOfState eos) {
    this.basis = basis;
    this.eos = eos;
    cubic = new Cubic(eos);
    lnPhi = new double[basis.rank];
    psi = new double[basis.rank];
    psiSlope = new double[basis.rank];
    pressureByMoles = new double[basis.rank];
  }

  /** Evaluates amounts that sum to {@code total}, on the smallest root or on the largest. */
  void evaluate(double[] moles, double total, boolean denseRoot) {
    mix(moles, 1 / total);
    cubic.set(a, b);
    takeRoot(denseRoot);
  }

  /** Moves to the root of lowest Gibbs energy. */
  void takeStableRoot() {
    if (!isOnStableRoot(0)) {
      takeRoot(!dense);
    }
  }

  boolean isOnStableRoot() {
    return isOnStableRoot(GIBBS_NOISE);
  }

  boolean hasTwoRoots() {
    return cubic.hasTwoRoots();
  }

  /** v / b: a little over 1 in a cold liquid, near 4 at a critical point, large in a gas. */
  double expansion() {
    return z / b;
  }

  /** The label of a lone phase: below its pseudo-critical temperature and volume, it is liquid. */
  boolean isLiquid() {
    return a * eos.omegaB > eos.omegaA * b && z * eos.omegaB < eos.criticalZ() * b;
  }

  /** Over RT. */
  double residualEnthalpy() {
    return z - 1 + (aSlope - a) * f;
  }

  /** Over R. Needs {@link #differentiate}. */
  double residualHeatCapacity() {
    return aCurvature * f - pressureSlope * pressureSlope * volumeByPressure - 1;
  }

  /** Prepares the derivatives of the last evaluation. */
  void differentiate() {
    double[] psi = this.psi;
    double[] pressureByMoles = this.pressureByMoles;
    double coInverse = 1 / b;
    freeInverse = 1 / (z - b);
    fv = -1 / ((z + eos.delta1 * b) * (z + eos.delta2 * b));
    fb = -(f + z * fv) * coInverse;
    double fvv = (2 * z + (eos.delta1 + eos.delta2) * b) * fv * fv;
    double fbv = -(2 * fv + z * fvv) * coInverse;
    fbb = -(2 * fb + z * fbv) * coInverse;
    volumeByPressure = 1 / (a * fvv - freeInverse * freeInverse);
    pressureSlope = freeInverse + aSlope * fv;
    pressureByMoles[ONE] = freeInverse;
    pressureByMoles[COVOLUME] = freeInverse * freeInverse + a * fbv;
    for (int m = ATTRACTION; m < psi.length; m++) {
      pressureByMoles[m] = 2 * fv * psi[m];
    }
  }

  /** Adds {@code weight} n d ln(phi_i) / d n_j to a square matrix. */
  void addCompositionDerivative(double weight, double[] matrix) {
    double[] byMoles = pressureByMoles;
    int rank = byMoles.length;
    for (int m = 0; m < rank; m++) {
      double factor = weight * volumeByPressure * byMoles[m];
      for (int n = 0; n < rank; n++) {
        matrix[m * rank + n] += factor * byMoles[n];
      }
    }
    matrix[ONE * rank + ONE] += weight;
    addPair(matrix, ONE, COVOLUME, weight * freeInverse);
    matrix[COVOLUME * rank + COVOLUME] += weight * (freeInverse * freeInverse - a * fbb);
    for (int m = ATTRACTION; m < rank; m++) {
      addPair(matrix, COVOLUME, m, -2 * weight * fb * psi[m]);
    }
    matrix[ATTRACTION * rank + ATTRACTION] -= 2 * weight * f;
    for (int m = Basis.spokes(0); m < rank; m += 2) {
      addPair(matrix, m, m + 1, 2 * weight * f);
    }
  }

  /** Adds the slope of ln(phi), but for a constant, in the basis and in the basis's own slopes. */
  void addTemperatureDerivative(double sign, double[] ofBasis, double[] ofSlopes) {
    double[] psi = this.psi;
    double[] psiSlope = this.psiSlope;
    addPressureDerivative(-sign * pressureSlope, ofBasis);
    ofBasis[COVOLUME] -= sign * (aSlope - a) * fb;
    double factor = -2 * sign * f;
    for (int m = ATTRACTION; m < psi.length; m++) {
      ofBasis[m] += factor * (psiSlope[m] - psi[m]);
      ofSlopes[m] += factor * psi[m];
    }
  }

  /** Adds d ln(phi) / d ln(P), but for a constant: the partial molar volumes. */
  void addPressureDerivative(double weight, double[] ofBasis) {
    double factor = -weight * volumeByPressure;
    double[] byMoles = pressureByMoles;
    for (int m = 0; m < byMoles.length; m++) {
      ofBasis[m] += factor * byMoles[m];
    }
  }

  private void mix(double[] moles, double scale) {
    double[] covolume = basis.covolume;
    double[] s = basis.attraction;
    double[] slope = basis.attractionSlope;
    double sumB = 0;
    double sum = 0;
    double sumSlope = 0;
    double[] first = basis.firstInteractions;
    double sumFirst = 0;
    double sumFirstSlope = 0;
    Lengths.require(moles.length, covolume, first);
    Lengths.require(moles.length, s, slope);
    for (int i = 0; i < moles.length; i++) {
      double attracted = moles[i] * s[i];
      double attractedSlope = moles[i] * slope[i];
      sumB += moles[i] * covolume[i];
      sum += attracted;
      sumSlope += attractedSlope;
      sumFirst += attracted * first[i];
      sumFirstSlope += attractedSlope * first[i];
    }
    double[] psi = this.psi;
    double[] psiSlope = this.psiSlope;
    sum *= scale;
    sumSlope *= scale;
    psi[ATTRACTION] = sum;
    psiSlope[ATTRACTION] = sumSlope;
    b = sumB * scale;
    a = sum * sum;
    aSlope = 2 * sum * sumSlope;
    double slopeSquared = sumSlope * sumSlope;
    for (int h = 0; h < basis.hubs.length; h++) {
      double spokes = scale * (h == 0 ? sumFirst : basis.overSpokes(h, moles, s));
      double spokesSlope = scale * (h == 0 ? sumFirstSlope : basis.overSpokes(h, moles, slope));
      int hub = basis.hubs[h];
      double alone = moles[hub] * scale * s[hub];
      double aloneSlope = moles[hub] * scale * slope[hub];
      int at = Basis.spokes(h);
      psi[at] = -alone;
      psi[at + 1] = -spokes;
      psiSlope[at] = -aloneSlope;
      psiSlope[at + 1] = -spokesSlope;
      a -= 2 * spokes * alone;
      aSlope -= 2 * (spokesSlope * alone + spokes * aloneSlope);
      slopeSquared -= 2 * spokesSlope * aloneSlope;
    }
    aCurvature = 2 * slopeSquared - 0.5 * aSlope;
  }

  private void takeRoot(boolean denseRoot) {
    double[] psi = this.psi;
    double[] lnPhi = this.lnPhi;
    dense = denseRoot;
    z = cubic.root(dense, z);
    f = attractionIntegral(z);
    lnPhi[ONE] = -Elementary.log(z - b);
    lnPhi[COVOLUME] = (z - 1 + a * f) / b;
    for (int m = ATTRACTION; m < psi.length; m++) {
      lnPhi[m] = -2 * f * psi[m];
    }
  }

  private boolean isOnStableRoot(double margin) {
    if (!cubic.hasTwoRoots()) {
      return true;
    }
    double other = cubic.root(!dense, 0);
    double otherGibbs = other - Elementary.log(other - b) - a * attractionIntegral(other);
    return z + lnPhi[ONE] - a * f <= otherGibbs + margin;
  }

  private double attractionIntegral(double volume) {
    double width = b * (eos.delta1 - eos.delta2);
    double base = volume + eos.delta2 * b;
    double ratio = width / base;
    // In a thin gas the logarithm's argument would lose its digits.
    return ratio < 1e-3
        ? (1 - ratio * (0.5 - ratio * (1.0 / 3 - ratio * (0.25 - ratio * 0.2)))) / base
        : Elementary.log(1 + ratio) / width;
  }

  private void addPair(double[] matrix, int row, int column, double value) {
    int rank = psi.length;
    matrix[row * rank + column] += value;
    matrix[column * rank + row] += value;
  }
}
