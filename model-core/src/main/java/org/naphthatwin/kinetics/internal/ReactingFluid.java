package org.naphthatwin.kinetics.internal;

import org.jspecify.annotations.Nullable;

/** The fluid at a catalyst surface, which a bed fills in for {@link Rates}. */
public final class ReactingFluid {
  public final double[] fractions;
  public final double[] lnFugacityCoefficients;
  public double temperature;
  public double pressure;

  /** In mol/m3. */
  public double molarDensity;

  /**
   * By species, what turns a rate for each mole fraction into the square of a first-order Thiele
   * modulus. Null where pores do not limit the rate.
   */
  public double @Nullable [] poreResistances;

  public ReactingFluid(int species) {
    fractions = new double[species];
    lnFugacityCoefficients = new double[species];
  }
}
