package org.naphthatwin.kinetics.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.text.internal.Measure;
import org.naphthatwin.thermo.Element;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * Turns equations into balanced coefficients. A lump of isomers reacts as each of its members, and
 * is made in its stated shares.
 */
final class Stoichiometry {
  static final Form.Amount SHARE = new Form.Amount(Quantity.FRACTION, 1e-9, 1);

  private static final double BALANCE_TOLERANCE = 1e-12;
  private static final int MOST_EXPANSIONS = 64;

  private final SpeciesIndex species;
  private final Map<String, double[]> lumps = new LinkedHashMap<>();

  Stoichiometry(SpeciesIndex species, Node lumpsSection) {
    this.species = species;
    lumpsSection.entries().forEach((name, members) -> lumps.put(name, shares(members)));
  }

  /** Net coefficients by species, negative for reactants: one array for each reacting member. */
  List<double[]> expand(Equation equation) {
    double[] made = new double[species.size()];
    for (Equation.Part part : equation.products()) {
      double[] shares = sharesOf(part.name());
      if (equation.reversible() && lumps.containsKey(part.name())) {
        throw new BadInputException(
            "the lump "
                + part.name()
                + " has no Gibbs energy, so it cannot be a product of <=>; put it on the left");
      }
      for (int i = 0; i < made.length; i++) {
        made[i] += part.coefficient() * shares[i];
      }
    }
    List<double[]> all = List.of(made);
    for (Equation.Part part : equation.reactants()) {
      all = consume(all, part);
    }
    for (double[] coefficients : all) {
      requireBalance(coefficients, equation.reversible());
    }
    return all;
  }

  private List<double[]> consume(List<double[]> partial, Equation.Part part) {
    double[] shares = sharesOf(part.name());
    List<double[]> longer = new ArrayList<>();
    for (double[] coefficients : partial) {
      for (int i = 0; i < shares.length; i++) {
        if (shares[i] > 0) {
          if (coefficients[i] > 0) {
            throw new BadInputException(species.get(i).id() + " stands on both sides");
          }
          double[] next = coefficients.clone();
          next[i] -= part.coefficient();
          longer.add(next);
        }
      }
    }
    if (longer.size() > MOST_EXPANSIONS) {
      throw new BadInputException("its lumps make more than " + MOST_EXPANSIONS + " reactions");
    }
    return longer;
  }

  private double[] sharesOf(String name) {
    double[] shares = lumps.get(name);
    if (shares == null) {
      shares = new double[species.size()];
      shares[species.require(name)] = 1;
    }
    return shares;
  }

  private double[] shares(Node members) {
    double[] shares = species.amounts(members, SHARE::read);
    double sum = 0;
    for (double share : shares) {
      sum += share;
    }
    if (Math.abs(sum - 1) > 1e-6) {
      throw members.error("expected shares that sum to 1, found " + Measure.show(sum));
    }
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= sum;
    }
    return shares;
  }

  private void requireBalance(double[] coefficients, boolean reversible) {
    for (Element element : Element.values()) {
      double left = 0;
      double right = 0;
      for (int i = 0; i < coefficients.length; i++) {
        left += Math.max(0, -coefficients[i]) * species.get(i).atoms(element);
        right += Math.max(0, coefficients[i]) * species.get(i).atoms(element);
      }
      if (Math.abs(left - right) > BALANCE_TOLERANCE * (left + right)) {
        throw new BadInputException(
            "the reaction is unbalanced: expected as many "
                + element
                + " atoms on both sides, found "
                + Measure.show(left)
                + " on the left and "
                + Measure.show(right)
                + " on the right");
      }
    }
    for (double coefficient : coefficients) {
      if (reversible && coefficient != (int) coefficient) {
        throw new BadInputException("expected whole coefficients in a reaction with <=>");
      }
    }
  }
}
