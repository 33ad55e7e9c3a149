package org.naphthatwin.kinetics.internal;

import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.internal.Elementary;

/** One {@link Step} with its parameters loaded, and what its last evaluation gave. */
final class RateLaw {
  private static final double LARGEST_EXPONENT = 200;

  final Step step;

  /** The earlier step that this one undoes. */
  final @Nullable RateLaw opposite;

  /** The drivers whose mole fractions multiply the rate, each as often as it does. */
  private final int[] multiplied;

  /** By driver: the part of its order that {@link #multiplied} does not give. */
  private final double[] extraOrders;

  private boolean hasExtraOrders;
  private double constant;
  private double energy;
  private double pressureExponent;
  private double totalOrder;

  /** The step of the same family, this one or an earlier, whose {@link #factor} serves. */
  private RateLaw leader = this;

  /** What the activity, the conditions and the inhibition make of the rate constant. */
  private double factor;

  double rate;
  double thieleModulus;

  RateLaw(Step step, @Nullable RateLaw opposite) {
    this.step = step;
    this.opposite = opposite;
    extraOrders = new double[step.drivers.length];
    int count = 0;
    for (int times : step.vanishing) {
      count += times;
    }
    multiplied = new int[count];
    for (int k = 0; k < step.drivers.length; k++) {
      for (int times = step.vanishing[k]; times > 0; times--) {
        multiplied[--count] = step.drivers[k];
      }
    }
  }

  /** Takes the parameters, given the family's step before this one. */
  void load(Kinetics kinetics, int hydrogen, double[] values, @Nullable RateLaw neighbor) {
    ReactionFamily family = kinetics.families().get(step.family);
    constant = values[step.constant] * values[family.activity()] * kinetics.basis().rateFactor();
    energy = values[step.energy] + values[family.energyShift()];
    pressureExponent = values[family.pressureExponent()];
    totalOrder = 0;
    hasExtraOrders = false;
    for (int k = 0; k < extraOrders.length; k++) {
      double order = step.orders[k];
      if (Double.isNaN(order)) {
        order = values[step.drivers[k] == hydrogen ? family.hydrogenOrder() : family.order()];
      }
      totalOrder += order;
      extraOrders[k] = order - step.vanishing[k];
      hasExtraOrders |= extraOrders[k] != 0;
    }
    leader = neighbor != null && hasFactorOf(neighbor) ? neighbor.leader : this;
  }

  private boolean hasFactorOf(RateLaw other) {
    return other.energy == energy
        && other.totalOrder == totalOrder
        && other.step.inhibition == step.inhibition;
  }

  /** Finds {@link #rate}. The steps before this one have found theirs. */
  void evaluate(Conditions at, double[] activities) {
    findFactor(at, activities);
    findRate(at);
  }

  /** Finds what a family's steps share. */
  void findFactor(Conditions at, double[] activities) {
    if (leader == this) {
      double exponent =
          pressureExponent * at.lnPressure + totalOrder * at.lnScale - energy * at.coldness;
      factor = activities[step.family] * Elementary.exp(Math.min(exponent, LARGEST_EXPONENT));
      if (step.inhibition != null) {
        factor /= step.inhibition.denominator(at.fluid.fractions, at.scale, at.coldness);
      }
    }
  }

  /** Finds {@link #rate} from the factor and the mole fractions of {@link Step#named} alone. */
  void findRate(Conditions at) {
    double[] x = at.fluid.fractions;
    double coefficient = constant * leader.factor;
    for (int k = 0; hasExtraOrders && k < extraOrders.length; k++) {
      if (extraOrders[k] != 0) {
        coefficient *= at.tracePower(step.drivers[k], extraOrders[k]);
      }
    }
    double forward = 1;
    for (int i : multiplied) {
      forward *= x[i];
    }
    rate = coefficient * (step.reversible ? forward - backward(x, at.potentials) : forward);
    double[] resistances = at.fluid.poreResistances;
    if (resistances != null) {
      rate *= effectiveness(coefficient, x, resistances);
    }
  }

  /**
   * The product of the products' mole fractions, over the equilibrium constant in mole fractions.
   */
  private double backward(double[] x, double[] potentials) {
    double change = 0;
    double product = 1;
    for (int k = 0; k < step.species.length; k++) {
      int i = step.species[k];
      change += step.coefficients[k] * potentials[i];
      for (int times = (int) step.coefficients[k]; times > 0; times--) {
        product *= x[i];
      }
    }
    return product * Elementary.exp(Math.min(change, LARGEST_EXPONENT));
  }

  /** From the general Thiele modulus of the forward rate (Ahmed, equations 10 and 11). */
  private double effectiveness(double coefficient, double[] x, double[] resistances) {
    double perKey = coefficient;
    double order = 1;
    for (int k = 0; k < step.drivers.length; k++) {
      boolean isKey = step.drivers[k] == step.key;
      order = isKey ? extraOrders[k] + step.vanishing[k] : order;
      for (int times = step.vanishing[k] - (isKey ? 1 : 0); times > 0; times--) {
        perKey *= x[step.drivers[k]];
      }
    }
    double squared = Math.max(0, (order + 1) / 2) * perKey * resistances[step.key];
    thieleModulus = Math.sqrt(squared);
    if (squared < 1e-4) {
      return 1 - squared * (1.0 / 3 - squared * 2 / 15);
    }
    double decay = Elementary.exp(-2 * thieleModulus);
    return (1 - decay) / ((1 + decay) * thieleModulus);
  }
}
