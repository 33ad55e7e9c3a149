package org.naphthatwin.kinetics.internal;

import java.util.Arrays;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;

/** What all the {@link RateLaw}s need of a fluid, worked out once for each evaluation. */
final class Conditions {
  /**
   * A power other than the first is taken as x (x + TRACE)^(order - 1). A rate of any order then
   * fades smoothly, with a finite slope, as its reactant runs out.
   */
  static final double TRACE = 1e-5;

  final ReactingFluid fluid;

  /** Chemical potentials over RT, without the term of the mole fraction. */
  final double[] potentials;

  /** (1/T - 1/Tref) / R. */
  double coldness;

  /** What turns a mole fraction into the driving measure over its reference. */
  double scale;

  double lnScale;

  /** Of the pressure over its reference. */
  double lnPressure;

  private final Kinetics kinetics;
  private final RateBasis basis;
  private final double lnReferencePressure;
  private final Species[] species;
  private final int[] inEquilibrium;
  private final double[] gibbsShifts;
  private final double[] lastExponents;
  private final double[] lastPowers;

  Conditions(Kinetics kinetics, ReactingFluid fluid) {
    this.kinetics = kinetics;
    this.fluid = fluid;
    basis = kinetics.basis();
    lnReferencePressure = Elementary.log(basis.referencePressure() / Species.STANDARD_PRESSURE);
    species = kinetics.species().all().toArray(new Species[0]);
    inEquilibrium =
        kinetics.steps().stream()
            .filter(step -> step.reversible)
            .flatMapToInt(step -> Arrays.stream(step.species))
            .distinct()
            .toArray();
    gibbsShifts = new double[species.length];
    potentials = new double[species.length];
    lastExponents = new double[species.length];
    lastPowers = new double[species.length];
  }

  void load(double[] values) {
    for (int i : inEquilibrium) {
      gibbsShifts[i] = kinetics.gibbsShift(i, values);
    }
  }

  /** Follows a change in the fluid. */
  void update() {
    double temperature = fluid.temperature;
    coldness = (1 / temperature - 1 / basis.referenceTemperature()) / IdealGas.GAS_CONSTANT;
    scale = findScale();
    lnScale = scale == 1 ? 0 : Elementary.log(scale);
    lnPressure = Elementary.log(fluid.pressure / basis.referencePressure());
    Arrays.fill(lastExponents, 0);
    double perRt = 1 / (IdealGas.GAS_CONSTANT * temperature);
    for (int i : inEquilibrium) {
      potentials[i] =
          species[i].gibbs(temperature) * perRt
              + gibbsShifts[i]
              + fluid.lnFugacityCoefficients[i]
              + lnPressure
              + lnReferencePressure;
    }
  }

  /** (x + TRACE) to a power that is not zero. */
  double tracePower(int i, double exponent) {
    if (lastExponents[i] != exponent) {
      lastExponents[i] = exponent;
      lastPowers[i] = power(fluid.fractions[i] + TRACE, exponent);
    }
    return lastPowers[i];
  }

  /** Changes one mole fraction for the rate laws, and leaves what they share as it is. */
  void setFraction(int i, double fraction) {
    fluid.fractions[i] = fraction;
    lastExponents[i] = 0;
  }

  static double power(double base, double exponent) {
    if (exponent == 1) {
      return base;
    }
    return exponent == -1 ? 1 / base : Elementary.exp(exponent * Elementary.log(base));
  }

  private double findScale() {
    return switch (basis.driver()) {
      case MOLE_FRACTION -> 1 / basis.reference();
      case CONCENTRATION -> fluid.molarDensity / basis.reference();
      case PARTIAL_PRESSURE -> fluid.pressure / basis.reference();
      case FEED_RATIO -> {
        double carbon = TRACE;
        for (int i = 0; i < species.length; i++) {
          carbon += fluid.fractions[i] * species[i].carbon();
        }
        yield basis.reference() / carbon;
      }
    };
  }
}
