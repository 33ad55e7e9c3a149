package org.naphthatwin.thermo;

import static org.naphthatwin.thermo.IdealGas.GAS_CONSTANT;

import java.util.Arrays;

/**
 * What each species has in one phase of a given composition, with no test of whether that phase is
 * stable. A workspace for one thread, in SI.
 */
public final class PartialProperties {
  private final Basis basis;
  private final CubicPhase phase;
  private final double[] none;
  private final double[] lnPhi;
  private final double[] enthalpies;
  private final double[] ofBasis;
  private final double[] ofSlopes;

  public PartialProperties(Fluid fluid) {
    basis = new Basis(fluid);
    phase = new CubicPhase(basis, fluid.equationOfState());
    none = new double[fluid.size()];
    lnPhi = new double[fluid.size()];
    enthalpies = new double[fluid.size()];
    ofBasis = new double[basis.rank];
    ofSlopes = new double[basis.rank];
  }

  /** Takes the equation of state's largest root for a vapor, and its smallest for a liquid. */
  public void evaluate(double[] moles, double temperature, double pressure, boolean vapor) {
    double total = 0;
    for (double amount : moles) {
      total += amount;
    }
    basis.moveTo(temperature, pressure);
    phase.z = 0;
    phase.evaluate(moles, total, !vapor);
    phase.differentiate();
    basis.combine(none, phase.lnPhi, lnPhi);
    Arrays.fill(ofBasis, 0);
    Arrays.fill(ofSlopes, 0);
    phase.addTemperatureDerivative(-1, ofBasis, ofSlopes);
    basis.combine(none, ofBasis, enthalpies);
    basis.combineSlopes(enthalpies, ofSlopes, enthalpies);
    // The derivative lacks a constant, which follows since the parts must sum to the whole.
    double constant = phase.residualEnthalpy();
    for (int i = 0; i < moles.length; i++) {
      constant -= moles[i] / total * enthalpies[i];
    }
    for (int i = 0; i < moles.length; i++) {
      enthalpies[i] = GAS_CONSTANT * temperature * (enthalpies[i] + constant);
    }
  }

  public double lnFugacityCoefficient(int species) {
    return lnPhi[species];
  }

  /** The partial molar enthalpy less the ideal gas's: -R T^2 d ln(phi) / dT. */
  public double residualEnthalpy(int species) {
    return enthalpies[species];
  }

  /** Of a mole of the phase, less the ideal gas's. */
  public double residualHeatCapacity() {
    return GAS_CONSTANT * phase.residualHeatCapacity();
  }

  public double compressibility() {
    return phase.z;
  }
}
