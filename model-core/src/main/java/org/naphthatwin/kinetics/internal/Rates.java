package org.naphthatwin.kinetics.internal;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.naphthatwin.thermo.IdealGas;
import org.naphthatwin.thermo.Species;

/**
 * Evaluates the rates of a network, for one thread.
 *
 * <pre>
 * r = a eta k exp(-E/R (1/T - 1/Tref)) (P/Pref)^alpha product of c_i^order_i (1 - Q/K) / D
 * </pre>
 *
 * Q is the quotient of fugacities and K comes from the Gibbs energies, so a reversible step stops
 * at true equilibrium whatever its orders. D is the {@link Inhibition}, and eta = tanh(phi) / phi.
 */
public final class Rates {
  /**
   * A power other than the first is taken as x (x + TRACE)^(order - 1). A rate of any order then
   * fades smoothly, with a finite slope, as its reactant runs out.
   */
  static final double TRACE = 1e-5;

  private static final double LARGEST_EXPONENT = 200;

  private final Kinetics kinetics;
  private final RateBasis basis;
  private final List<ReactionFamily> families;
  private final Step[] steps;
  private final Species[] species;
  private final int hydrogen;
  private final boolean[] inEquilibrium;
  private final int[] opposites;

  // What the parameters give, by step.
  private final double[] constants;
  private final double[] energies;
  private final double[] pressureExponents;
  private final double[] totalOrders;
  private final double[][] extraOrders;

  private final double[] gibbsShifts;
  private final double[] potentials;
  private final double[] lastExponents;
  private final double[] lastPowers;
  private final double[] rates;
  private final double[] moduli;

  public Rates(Kinetics kinetics) {
    this.kinetics = kinetics;
    basis = kinetics.basis();
    families = kinetics.families();
    steps = kinetics.steps().toArray(new Step[0]);
    species = kinetics.species().all().toArray(new Species[0]);
    hydrogen = kinetics.species().find("H2");
    inEquilibrium = new boolean[species.length];
    opposites = new int[steps.length];
    constants = new double[steps.length];
    energies = new double[steps.length];
    pressureExponents = new double[steps.length];
    totalOrders = new double[steps.length];
    extraOrders = new double[steps.length][];
    rates = new double[steps.length];
    moduli = new double[steps.length];
    gibbsShifts = new double[species.length];
    potentials = new double[species.length];
    lastExponents = new double[species.length];
    lastPowers = new double[species.length];
    for (int j = 0; j < steps.length; j++) {
      extraOrders[j] = new double[steps[j].drivers.length];
      opposites[j] = -1;
      for (int earlier = 0; earlier < j; earlier++) {
        opposites[j] = steps[j].undoes(steps[earlier]) ? earlier : opposites[j];
      }
      for (int i : steps[j].species) {
        inEquilibrium[i] |= steps[j].reversible;
      }
    }
  }

  /** Takes the parameters from a simulation's values. */
  public void load(double[] values) {
    for (int i = 0; i < species.length; i++) {
      gibbsShifts[i] = kinetics.gibbsShift(i, values);
    }
    for (int j = 0; j < steps.length; j++) {
      Step step = steps[j];
      ReactionFamily family = families.get(step.family);
      constants[j] = values[step.constant] * values[family.activity()] * basis.rateFactor();
      energies[j] = values[step.energy] + values[family.energyShift()];
      pressureExponents[j] = values[family.pressureExponent()];
      totalOrders[j] = 0;
      for (int k = 0; k < step.drivers.length; k++) {
        double order = step.orders[k];
        if (Double.isNaN(order)) {
          order = values[step.drivers[k] == hydrogen ? family.hydrogenOrder() : family.order()];
        }
        totalOrders[j] += order;
        extraOrders[j][k] = order - step.vanishing[k];
      }
    }
  }

  /**
   * Adds {@code weight} times each species' rate of formation, in mol/s for each kg of catalyst or
   * m3 of bed as the basis has it.
   *
   * @param activities the catalyst's activity by family
   */
  public void addFormation(
      ReactingFluid fluid, double[] activities, double weight, double[] formation) {
    evaluate(fluid, activities);
    // Netting opposite steps first keeps the rounding of two huge rates out of the balances.
    for (int j = steps.length - 1; j >= 0; j--) {
      if (opposites[j] >= 0) {
        rates[opposites[j]] -= rates[j];
      } else {
        int[] changed = steps[j].species;
        double[] coefficients = steps[j].coefficients;
        double rate = weight * rates[j];
        for (int k = 0; k < changed.length; k++) {
          formation[changed[k]] += coefficients[k] * rate;
        }
      }
    }
  }

  /** The largest Thiele modulus in a family, at the last evaluation with pore resistances. */
  public double thieleModulus(int family) {
    double largest = 0;
    for (int j = 0; j < steps.length; j++) {
      largest = steps[j].family == family ? Math.max(largest, moduli[j]) : largest;
    }
    return largest;
  }

  private void evaluate(ReactingFluid fluid, double[] activities) {
    double[] x = fluid.fractions;
    double[] resistances = fluid.poreResistances;
    double coldness =
        (1 / fluid.temperature - 1 / basis.referenceTemperature()) / IdealGas.GAS_CONSTANT;
    double scale = scale(fluid);
    double lnScale = scale == 1 ? 0 : FastMath.log(scale);
    double lnPressure = FastMath.log(fluid.pressure / basis.referencePressure());
    fillPotentials(fluid);
    Arrays.fill(lastExponents, 0);
    double lastExponent = 0;
    double lastFactor = 1;
    for (int j = 0; j < steps.length; j++) {
      Step step = steps[j];
      double exponent =
          pressureExponents[j] * lnPressure + totalOrders[j] * lnScale - energies[j] * coldness;
      // Neighbors in a family usually share their energy and orders.
      if (exponent != lastExponent) {
        lastExponent = exponent;
        lastFactor = FastMath.exp(Math.min(exponent, LARGEST_EXPONENT));
      }
      double constant = constants[j] * activities[step.family] * lastFactor;
      double forward = 1;
      double[] extra = extraOrders[j];
      for (int k = 0; k < extra.length; k++) {
        int i = step.drivers[k];
        for (int times = step.vanishing[k]; times > 0; times--) {
          forward *= x[i];
        }
        if (extra[k] != 0) {
          constant *= tracePower(x, i, extra[k]);
        }
      }
      if (step.inhibition != null) {
        constant /= step.inhibition.denominator(x, scale, coldness);
      }
      double rate = constant * (step.reversible ? forward - backward(step, x) : forward);
      rates[j] = resistances == null ? rate : rate * effectiveness(j, constant, x, resistances);
    }
  }

  /** What turns a mole fraction into the driving measure over its reference. */
  private double scale(ReactingFluid fluid) {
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

  /** Chemical potentials over RT, without the term of the mole fraction. */
  private void fillPotentials(ReactingFluid fluid) {
    double perRt = 1 / (IdealGas.GAS_CONSTANT * fluid.temperature);
    double lnPressure = FastMath.log(fluid.pressure / Species.STANDARD_PRESSURE);
    for (int i = 0; i < species.length; i++) {
      if (inEquilibrium[i]) {
        potentials[i] =
            species[i].gibbs(fluid.temperature) * perRt
                + gibbsShifts[i]
                + fluid.lnFugacityCoefficients[i]
                + lnPressure;
      }
    }
  }

  /**
   * The product of the products' mole fractions, over the equilibrium constant in mole fractions.
   */
  private double backward(Step step, double[] x) {
    double change = 0;
    double product = 1;
    for (int k = 0; k < step.species.length; k++) {
      int i = step.species[k];
      change += step.coefficients[k] * potentials[i];
      for (int times = (int) step.coefficients[k]; times > 0; times--) {
        product *= x[i];
      }
    }
    return product * FastMath.exp(Math.min(change, LARGEST_EXPONENT));
  }

  private double tracePower(double[] x, int i, double exponent) {
    if (lastExponents[i] != exponent) {
      lastExponents[i] = exponent;
      lastPowers[i] = power(x[i] + TRACE, exponent);
    }
    return lastPowers[i];
  }

  /** From the general Thiele modulus of the forward rate (Ahmed, equations 10 and 11). */
  private double effectiveness(int j, double constant, double[] x, double[] resistances) {
    Step step = steps[j];
    double perKey = constant;
    double order = 1;
    for (int k = 0; k < step.drivers.length; k++) {
      boolean isKey = step.drivers[k] == step.key;
      order = isKey ? extraOrders[j][k] + step.vanishing[k] : order;
      for (int times = step.vanishing[k] - (isKey ? 1 : 0); times > 0; times--) {
        perKey *= x[step.drivers[k]];
      }
    }
    double squared = Math.max(0, (order + 1) / 2) * perKey * resistances[step.key];
    double modulus = Math.sqrt(squared);
    moduli[j] = modulus;
    if (squared < 1e-4) {
      return 1 - squared * (1.0 / 3 - squared * 2 / 15);
    }
    double decay = FastMath.exp(-2 * modulus);
    return (1 - decay) / ((1 + decay) * modulus);
  }

  static double power(double base, double exponent) {
    if (exponent == 1) {
      return base;
    }
    return exponent == -1 ? 1 / base : FastMath.exp(exponent * FastMath.log(base));
  }
}
