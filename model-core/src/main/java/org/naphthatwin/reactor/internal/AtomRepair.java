package org.naphthatwin.reactor.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.numerics.internal.DenseLu;

/**
 * Takes an integrator's small negative flows to zero, and returns the atoms that this makes by the
 * least relative change of all flows, which cannot turn one negative.
 */
final class AtomRepair {
  // A pass that takes a trace to zero leaves the rest to the next.
  private static final int MOST_PASSES = 16;
  private static final double ROUNDING = 1e-14;
  // Isomers alone fix one ratio of elements, which would leave the equations singular.
  private static final double REGULARIZATION = 1e-10;

  private final double[][] atoms;
  private final double[] targets;
  private final double[] multipliers;
  private final DenseLu lu;

  AtomRepair(Mixture mixture) {
    List<double[]> present = new ArrayList<>();
    for (int element = 0; element < mixture.elements(); element++) {
      double[] counts = mixture.atomsBySpecies(element);
      if (Mixture.sum(counts, counts) > 0) {
        present.add(counts);
      }
    }
    atoms = present.toArray(new double[0][]);
    targets = new double[atoms.length];
    multipliers = new double[atoms.length];
    lu = new DenseLu(atoms.length);
  }

  /** Notes the atoms that later states must hold. */
  void keep(double[] flows) {
    for (int e = 0; e < atoms.length; e++) {
      targets[e] = Mixture.sum(atoms[e], flows);
    }
  }

  void repair(double[] flows) {
    int species = atoms[0].length;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int i = 0; i < species; i++) {
        flows[i] = Math.max(0, flows[i]);
      }
      if (!findMultipliers(flows)) {
        return;
      }
      for (int i = 0; i < species; i++) {
        double change = 0;
        for (int e = 0; e < atoms.length; e++) {
          change += multipliers[e] * atoms[e][i];
        }
        flows[i] *= Math.max(0, 1 + change);
      }
    }
  }

  /** False if the atoms are right as they are. */
  private boolean findMultipliers(double[] flows) {
    int n = atoms.length;
    boolean off = false;
    for (int e = 0; e < n; e++) {
      multipliers[e] = targets[e] - Mixture.sum(atoms[e], flows);
      off |= Math.abs(multipliers[e]) > ROUNDING * targets[e];
    }
    if (!off) {
      return false;
    }
    double[] matrix = lu.matrix();
    for (int e = 0; e < n; e++) {
      for (int f = 0; f < n; f++) {
        double sum = 0;
        for (int i = 0; i < atoms[e].length; i++) {
          sum += atoms[e][i] * atoms[f][i] * flows[i];
        }
        matrix[e * n + f] = e == f ? sum * (1 + REGULARIZATION) + ProcessStream.LEAST_FLOW : sum;
      }
    }
    if (!lu.factor()) {
      return false;
    }
    lu.solve(multipliers);
    return true;
  }
}
