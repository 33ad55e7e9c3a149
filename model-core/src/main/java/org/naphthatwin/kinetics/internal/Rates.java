package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.naphthatwin.numerics.internal.Jacobian;

/**
 * Evaluates the rates of a network in one fluid, for one thread.
 *
 * <pre>
 * r = a eta k exp(-E/R (1/T - 1/Tref)) (P/Pref)^alpha product of c_i^order_i (1 - Q/K) / D
 * </pre>
 *
 * Q is the quotient of fugacities and K comes from the Gibbs energies, so a reversible step stops
 * at true equilibrium whatever its orders. D is the {@link Inhibition}, and eta = tanh(phi) / phi.
 */
public final class Rates {
  private final Kinetics kinetics;
  private final Conditions conditions;
  private final RateLaw[] laws;
  private final @Nullable RateLaw[] lastOfFamily;
  private final List<Inhibition> inhibitions = new ArrayList<>();
  private final int hydrogen;

  /** The caller fills in the fluid before each evaluation. */
  public Rates(Kinetics kinetics, ReactingFluid fluid) {
    this.kinetics = kinetics;
    conditions = new Conditions(kinetics, fluid);
    hydrogen = kinetics.species().find("H2");
    lastOfFamily = new RateLaw[kinetics.families().size()];
    List<Step> steps = kinetics.steps();
    laws = new RateLaw[steps.size()];
    for (int j = 0; j < laws.length; j++) {
      RateLaw opposite = null;
      for (int earlier = 0; earlier < j; earlier++) {
        opposite = steps.get(j).undoes(steps.get(earlier)) ? laws[earlier] : opposite;
      }
      laws[j] = new RateLaw(steps.get(j), opposite);
      Inhibition inhibition = steps.get(j).inhibition;
      if (inhibition != null && !inhibitions.contains(inhibition)) {
        inhibitions.add(inhibition);
      }
    }
  }

  /** Takes the parameters from a simulation's values. */
  public void load(double[] values) {
    conditions.load(values);
    Arrays.fill(lastOfFamily, null);
    for (RateLaw law : laws) {
      law.load(kinetics, hydrogen, values, lastOfFamily[law.step.family]);
      lastOfFamily[law.step.family] = law;
    }
  }

  /**
   * Adds {@code weight} times each species' rate of formation, in mol/s for each kg of catalyst or
   * m3 of bed as the basis has it.
   *
   * @param activities the catalyst's activity by family
   */
  public void addFormation(double[] activities, double weight, double[] formation) {
    conditions.update();
    for (RateLaw law : laws) {
      law.evaluate(conditions, activities);
    }
    addRates(weight, formation);
  }

  /**
   * As {@link #addFormation}, but each law sees the mole fractions times {@code held}. What the
   * laws share, such as a denominator, follows the fluid as it is.
   */
  public void addFormationHolding(
      double[] held, double[] activities, double weight, double[] formation) {
    conditions.update();
    for (RateLaw law : laws) {
      law.findFactor(conditions, activities);
    }
    for (int i = 0; i < held.length; i++) {
      conditions.setFraction(i, conditions.fluid.fractions[i] * held[i]);
    }
    for (RateLaw law : laws) {
      law.findRate(conditions);
    }
    addRates(weight, formation);
  }

  /** The species formed, then the species that it depends on, for each of the derivatives. */
  public int[][] couplings() {
    int count = 0;
    for (RateLaw law : laws) {
      count += law.step.named.length * law.step.species.length;
    }
    int[][] places = new int[2][count];
    int at = 0;
    for (RateLaw law : laws) {
      for (int cause : law.step.named) {
        for (int formed : law.step.species) {
          places[0][at] = formed;
          places[1][at++] = cause;
        }
      }
    }
    return places;
  }

  /**
   * Adds the derivatives of the formation by the mole fractions in each law, in the order of the
   * {@link #couplings}, with what the laws share held still.
   *
   * @param weights by species: the multiplier on the derivatives by its mole fraction
   */
  public void addDerivatives(double[] activities, double[] weights, double[] derivatives) {
    conditions.update();
    int at = 0;
    for (RateLaw law : laws) {
      law.evaluate(conditions, activities);
      double rate = law.rate;
      for (int cause : law.step.named) {
        double fraction = conditions.fluid.fractions[cause];
        double nudged = Jacobian.nudged(fraction);
        conditions.setFraction(cause, nudged);
        law.findRate(conditions);
        conditions.setFraction(cause, fraction);
        double slope = weights[cause] * (law.rate - rate) / (nudged - fraction);
        for (double coefficient : law.step.coefficients) {
          derivatives[at++] += coefficient * slope;
        }
      }
    }
  }

  /**
   * After {@link #addDerivatives}: offers the weights of each sum of mole fractions that the laws
   * share, which the taker may overwrite.
   */
  public void offerSharedSums(double[] scratch, Consumer<double[]> taker) {
    for (Inhibition inhibition : inhibitions) {
      inhibition.gradient(
          conditions.fluid.fractions, conditions.scale, conditions.coldness, scratch);
      taker.accept(scratch);
    }
    if (kinetics.basis().driver() == RateBasis.Driver.FEED_RATIO) {
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] = kinetics.species().get(i).carbon();
      }
      taker.accept(scratch);
    }
  }

  private void addRates(double weight, double[] formation) {
    // Netting opposite steps first keeps the rounding of two huge rates out of the balances.
    for (int j = laws.length - 1; j >= 0; j--) {
      RateLaw law = laws[j];
      if (law.opposite != null) {
        law.opposite.rate -= law.rate;
      } else {
        int[] changed = law.step.species;
        double[] coefficients = law.step.coefficients;
        double rate = weight * law.rate;
        for (int k = 0; k < changed.length; k++) {
          formation[changed[k]] += coefficients[k] * rate;
        }
      }
    }
  }

  /** The largest Thiele modulus in a family, at the last evaluation with pore resistances. */
  public double thieleModulus(int family) {
    double largest = 0;
    for (RateLaw law : laws) {
      largest = law.step.family == family ? Math.max(largest, law.thieleModulus) : largest;
    }
    return largest;
  }
}
