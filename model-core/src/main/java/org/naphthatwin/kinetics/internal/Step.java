package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One reaction of single species, in the flat arrays that the inner loop wants. */
final class Step {
  /** Marks an order that a family's parameter gives. */
  static final double FAMILY_ORDER = Double.NaN;

  final int family;
  final int constant;
  final int energy;
  final boolean reversible;
  final @Nullable Inhibition inhibition;

  /** The species that change, and their coefficients, which are negative for reactants. */
  final int[] species;

  final double[] coefficients;

  /** The species that the rate depends on, and their orders. */
  final int[] drivers;

  final double[] orders;

  /** The whole power of each driver that must vanish with it, so that no flow turns negative. */
  final int[] vanishing;

  /** The species whose mole fractions stand in the rate law, apart from its denominator. */
  final int[] named;

  /** The reactant whose diffusion limits the rate: the first that is not hydrogen. */
  final int key;

  /** The indices of a reaction's family and of its two parameters. */
  record Indices(int family, int constant, int energy) {}

  /**
   * Takes arrays over all species.
   *
   * @param allOrders zero where the rate does not depend on a species that it does not consume
   */
  Step(
      Indices indices,
      boolean reversible,
      @Nullable Inhibition inhibition,
      double[] allCoefficients,
      double[] allOrders,
      int hydrogen) {
    this.family = indices.family();
    this.constant = indices.constant();
    this.energy = indices.energy();
    this.reversible = reversible;
    this.inhibition = inhibition;
    List<Integer> changed = new ArrayList<>();
    List<Integer> driving = new ArrayList<>();
    int firstReactant = -1;
    for (int i = 0; i < allCoefficients.length; i++) {
      if (allCoefficients[i] != 0) {
        changed.add(i);
      }
      if (allCoefficients[i] < 0 || allOrders[i] != 0) {
        driving.add(i);
      }
      if (allCoefficients[i] < 0 && (firstReactant < 0 || firstReactant == hydrogen)) {
        firstReactant = i;
      }
    }
    key = firstReactant;
    species = new int[changed.size()];
    coefficients = new double[changed.size()];
    for (int k = 0; k < species.length; k++) {
      species[k] = changed.get(k);
      coefficients[k] = allCoefficients[species[k]];
    }
    List<Integer> inLaw = new ArrayList<>(driving);
    for (int i : species) {
      if (reversible && !inLaw.contains(i)) {
        inLaw.add(i);
      }
    }
    named = new int[inLaw.size()];
    for (int k = 0; k < named.length; k++) {
      named[k] = inLaw.get(k);
    }
    drivers = new int[driving.size()];
    orders = new double[drivers.length];
    vanishing = new int[drivers.length];
    for (int k = 0; k < drivers.length; k++) {
      drivers[k] = driving.get(k);
      orders[k] = allOrders[drivers[k]];
      double consumed = -allCoefficients[drivers[k]];
      vanishing[k] = consumed <= 0 ? 0 : reversible ? (int) consumed : 1;
    }
  }

  /** Whether this step undoes exactly what the other does. */
  boolean undoes(Step other) {
    boolean same = species.length == other.species.length;
    for (int k = 0; same && k < species.length; k++) {
      same = species[k] == other.species[k] && coefficients[k] == -other.coefficients[k];
    }
    return same;
  }
}
