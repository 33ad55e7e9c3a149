package org.naphthatwin.twin.internal.tracking;

import java.util.HashMap;
import java.util.Map;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;

/**
 * The product that a case gives at its own conditions. It tells a new calibration from an edit that
 * leaves the model as it was, such as a new description, tag or variable.
 */
record DesignPoint(Map<String, Double> product) {
  // Far above the solver's tolerance, and far below what a plant can measure.
  private static final double RELATIVE = 1e-4;
  private static final double ABSOLUTE = 1e-6;

  static DesignPoint of(Model model) {
    Simulation steady = model.steady().newSimulation();
    Map<String, Double> product = new HashMap<>();
    try {
      for (Variable variable : model.variables()) {
        Meaning meaning = model.variables().meaning(variable);
        if (meaning.is(Owner.PRODUCT, Kind.TEMPERATURE)
            || meaning.is(Owner.PRODUCT, Kind.SPECIES_FLOW)) {
          product.put(variable.name(), steady.get(variable));
        }
      }
    } catch (SolverException e) {
      // The plant's inputs may still have an answer, and the mode reports it if they have none.
    }
    return new DesignPoint(product);
  }

  boolean agreesWith(DesignPoint other) {
    return other.product.entrySet().stream()
        .allMatch(
            theirs -> {
              double ours = product.getOrDefault(theirs.getKey(), Double.NaN);
              return Math.abs(ours - theirs.getValue()) <= ABSOLUTE + RELATIVE * Math.abs(ours);
            });
  }
}
