package org.naphthatwin.reactor.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
  private final double[] enrichments;
  private final double[] sumWeights;
  private final double catalyst;
  private double friction;
  private int leftOut = -1;
  private double @Nullable [] held;

  LocalRates(Bed bed) {
    this.bed = bed;
    fluid = new ReactingFluid(bed.mixture.size());
    rates = new Rates(bed.kinetics, fluid);
    phase = bed.kinetics.basis().phase();
    activities = new double[bed.kinetics.families().size()];
    resistances = new double[bed.mixture.size()];
    enrichments = new double[resistances.length];
    sumWeights = new double[resistances.length];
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

  /** The same, with each species' amount in the rate laws multiplied by {@code factors}. */
  void addFormationHolding(double[] factors, PhaseState state, double weight, double[] formation) {
    held = factors;
    addFormation(state, weight, formation);
    held = null;
  }

  /** See {@link Rates#couplings}. */
  int[][] couplings() {
    return rates.couplings();
  }

  /**
   * Adds {@code weight} times the derivatives of the formation by the overall mole fractions, as
   * far as these stand in the rate laws themselves, and offers the weights of the sums that the
   * laws share. Pores must not limit the rates.
   */
  void addDerivatives(
      PhaseState state, double weight, double[] derivatives, Consumer<double[]> sums) {
    boolean both = phase == RateBasis.Phase.BULK && state.phases() == 2;
    double vapor = both ? 1 : vaporWeight(state);
    for (int side = 0; side < 2; side++) {
      double share = side == 0 ? 1 - vapor : vapor;
      if (share == 0) {
        continue;
      }
      if (both) {
        seeBoth(state);
      } else {
        see(state, side == 1);
      }
      for (int i = 0; i < enrichments.length; i++) {
        double k = both || state.phases() == 1 ? 1 : Elementary.exp(state.lnK(i));
        double overLiquid = 1 + state.vaporFraction() * (k - 1);
        enrichments[i] = weight * share * catalyst * (side == 0 ? 1 : k) / overLiquid;
      }
      fluid.poreResistances = null;
      rates.addDerivatives(activities, enrichments, derivatives);
      rates.offerSharedSums(
          sumWeights,
          weights -> {
            for (int i = 0; i < weights.length; i++) {
              weights[i] *= enrichments[i];
            }
            sums.accept(weights);
          });
    }
  }

  /** The log of what turns a species' overall mole fraction and the pressure into its fugacity. */
  static double lnOverallCoefficient(PhaseState state, int species) {
    double lnVapor = state.lnVaporFugacityCoefficient(species);
    if (state.phases() == 1) {
      return lnVapor;
    }
    double vapor = state.vaporFraction();
    double inverseK = Elementary.exp(lnVapor - state.lnLiquidFugacityCoefficient(species));
    return lnVapor - Elementary.log(vapor + (1 - vapor) * inverseK);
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
      fluid.lnFugacityCoefficients[i] = lnOverallCoefficient(state, i);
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
    if (held == null) {
      rates.addFormation(activities, weight * catalyst, formation);
    } else {
      rates.addFormationHolding(held, activities, weight * catalyst, formation);
    }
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
