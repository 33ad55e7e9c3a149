package org.naphthatwin.reactor.internal;

import org.naphthatwin.kinetics.internal.RateBasis;
import org.naphthatwin.kinetics.internal.Rates;
import org.naphthatwin.kinetics.internal.ReactingFluid;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.PhaseState;

/**
 * Reaction and friction at one place in a bed, from the phase equilibrium there.
 *
 * <p>The catalyst sees the reacting phase while that is at least {@link #FULLY_WETTED} of the
 * moles. Below that a smoothly growing part sees the other phase, so that rates are continuous
 * through dry-out and flooding.
 */
final class LocalRates {
  private static final double FULLY_WETTED = 0.1;

  private final Bed bed;
  private final Rates rates;
  private final RateBasis.Phase phase;
  private final ReactingFluid fluid;
  private final double[] activities;
  private final double[] resistances;
  private final double catalyst;
  private double friction;
  private int leftOut = -1;

  LocalRates(Bed bed) {
    this.bed = bed;
    fluid = new ReactingFluid(bed.mixture.size());
    rates = new Rates(bed.kinetics, fluid);
    phase = bed.kinetics.basis().phase();
    activities = new double[bed.kinetics.families().size()];
    resistances = new double[bed.mixture.size()];
    catalyst =
        bed.kinetics.basis().perVolume() ? bed.geometry.volume() : bed.geometry.catalystMass();
  }

  /** Takes the parameters and the catalyst's condition. */
  void load(double[] values, double[] condition) {
    rates.load(values);
    bed.kinetics.deactivation().activities(condition, bed.activity(values), activities);
    friction = values[bed.friction];
  }

  /** Adds {@code weight} times what the whole bed would form at this state, in mol/s. */
  void addFormation(PhaseState state, double weight, double[] formation) {
    if (phase == RateBasis.Phase.BULK && state.phases() == 2) {
      seeBoth(state);
      add(weight, formation, bed.poresLimitRates);
      return;
    }
    double vapor = vaporWeight(state);
    if (vapor < 1) {
      see(state, false);
      add(weight * (1 - vapor), formation, bed.poresLimitRates);
    }
    if (vapor > 0) {
      see(state, true);
      add(weight * vapor, formation, bed.poresLimitRates);
    }
  }

  /** The same, were one species not to reach the catalyst. */
  void addFormationWithout(int species, PhaseState state, double weight, double[] formation) {
    leftOut = species;
    addFormation(state, weight, formation);
    leftOut = -1;
  }

  /** What the whole bed would lose in pressure at this state, with both phases moving as one. */
  double pressureDrop(PhaseState state, double position, double massFlow, double molarFlow) {
    if (!bed.usesErgun) {
      return friction;
    }
    double density = Mixture.molarDensity(state) * massFlow / molarFlow;
    return friction
        * bed.geometry.ergun(position, massFlow, density, viscosity(state, massFlow / molarFlow));
  }

  /** McAdams's mean of the phases: by mass, of the fluidities. */
  double viscosity(PhaseState state, double molarMass) {
    double fluidity = 0;
    for (int side = 0; side < 2; side++) {
      double moles = side == 0 ? 1 - state.vaporFraction() : state.vaporFraction();
      if (moles > 0) {
        see(state, side == 1);
        fluidity +=
            moles
                * bed.mixture.mass(fluid.fractions)
                / bed.transport.viscosity(fluid.fractions, fluid.temperature, fluid.molarDensity);
      }
    }
    return molarMass / fluidity;
  }

  /** The largest Thiele modulus of each family, whether or not the case lets pores limit rates. */
  double[] thieleModuli(PhaseState state) {
    see(state, vaporWeight(state) > 0.5);
    add(0, new double[resistances.length], true);
    double[] moduli = new double[activities.length];
    for (int family = 0; family < moduli.length; family++) {
      moduli[family] = rates.thieleModulus(family);
    }
    return moduli;
  }

  /** The mole-weighted diffusivity of the phase that reacts. */
  double meanDiffusivity(PhaseState state) {
    see(state, vaporWeight(state) > 0.5);
    double mean = 0;
    for (int i = 0; i < resistances.length; i++) {
      mean += fluid.fractions[i] * diffusivity(i);
    }
    return mean;
  }

  private double vaporWeight(PhaseState state) {
    double vapor = state.vaporFraction();
    return phase == RateBasis.Phase.LIQUID ? 1 - wetting(1 - vapor) : wetting(vapor);
  }

  private static double wetting(double share) {
    double s = Math.min(1, share / FULLY_WETTED);
    return s * s * (3 - 2 * s);
  }

  private void see(PhaseState state, boolean vapor) {
    for (int i = 0; i < resistances.length; i++) {
      fluid.fractions[i] = vapor ? state.vaporMoleFraction(i) : state.liquidMoleFraction(i);
      fluid.lnFugacityCoefficients[i] =
          vapor ? state.lnVaporFugacityCoefficient(i) : state.lnLiquidFugacityCoefficient(i);
    }
    fluid.temperature = state.temperature();
    fluid.pressure = state.pressure();
    fluid.molarDensity =
        fluid.pressure
            / ((vapor ? state.vaporZ() : state.liquidZ())
                * IdealGas.GAS_CONSTANT
                * fluid.temperature);
  }

  /** The overall composition, with the coefficients that give it the true fugacities. */
  private void seeBoth(PhaseState state) {
    double vapor = state.vaporFraction();
    for (int i = 0; i < resistances.length; i++) {
      fluid.fractions[i] =
          vapor * state.vaporMoleFraction(i) + (1 - vapor) * state.liquidMoleFraction(i);
      double lnVapor = state.lnVaporFugacityCoefficient(i);
      double inverseK = Elementary.exp(lnVapor - state.lnLiquidFugacityCoefficient(i));
      fluid.lnFugacityCoefficients[i] = lnVapor - Elementary.log(vapor + (1 - vapor) * inverseK);
    }
    fluid.temperature = state.temperature();
    fluid.pressure = state.pressure();
    fluid.molarDensity = Mixture.molarDensity(state);
  }

  private void add(double weight, double[] formation, boolean throughPores) {
    fluid.poreResistances = throughPores ? poreResistances() : null;
    if (leftOut >= 0) {
      fluid.fractions[leftOut] = 0;
    }
    rates.addFormation(activities, weight * catalyst, formation);
  }

  private double[] poreResistances() {
    BedGeometry geometry = bed.geometry;
    double depth = geometry.particleDiameter() / 6;
    double perPelletVolume = catalyst / (geometry.volume() * (1 - geometry.voidFraction()));
    for (int i = 0; i < resistances.length; i++) {
      double inPores =
          bed.transport.poreDiffusivity(i, diffusivity(i), fluid.temperature, geometry.pores());
      resistances[i] = depth * depth * perPelletVolume / (fluid.molarDensity * inPores);
    }
    return resistances;
  }

  private double diffusivity(int species) {
    return bed.transport.diffusivity(
        species, fluid.fractions, fluid.temperature, fluid.molarDensity);
  }
}
