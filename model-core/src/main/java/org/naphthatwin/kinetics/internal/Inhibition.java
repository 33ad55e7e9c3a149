package org.naphthatwin.kinetics.internal;

import java.util.Arrays;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.numerics.internal.Elementary;
import org.naphthatwin.thermo.internal.SpeciesIndex;

/**
 * The denominator of a Langmuir-Hinshelwood rate, which covers Acar's equations 2.1 to 2.8.
 *
 * <pre>D = (sum over terms of K exp(heat / R (1/T - 1/Tref)) product of c_i^order_i) ^ power</pre>
 */
final class Inhibition {
  private static final int MOST_TERMS = 64;

  private static final Key CONSTANT =
      Key.number("K", 1e-30, 1e30, "The adsorption constant at referenceT.");
  private static final Key HEAT =
      Key.amount("heat", Quantity.MOLAR_ENERGY, -5e5, 5e5, "The heat that adsorption gives off.")
          .or(0);
  private static final Key ORDERS =
      Key.amounts(
          "orders", Quantity.DIMENSIONLESS, -5, 5, "The power of each species in this term.");
  private static final Keys TERM = Keys.of(CONSTANT, HEAT, ORDERS);
  private static final Key TERMS =
      Key.of("terms", new Form.ListOf(TERM), "The terms that are summed.");
  private static final Key POWER = Key.number("power", 0, 5, "The exponent on the sum.").or(1);

  static final Keys KEYS = Keys.of(TERMS, POWER);

  private static final class Term {
    final double constant;
    final double heat;
    final double[] orders;
    final int[] adsorbed;

    Term(Node node, SpeciesIndex species) {
      TERM.check(node);
      constant = CONSTANT.value(node);
      heat = HEAT.value(node);
      orders = species.amounts(ORDERS.section(node), ORDERS.amount()::read);
      int[] found = new int[orders.length];
      int count = 0;
      for (int i = 0; i < orders.length; i++) {
        if (orders[i] != 0) {
          found[count++] = i;
        }
      }
      adsorbed = Arrays.copyOf(found, count);
    }
  }

  private final Term[] terms;
  private final double power;

  Inhibition(Node node, SpeciesIndex species) {
    KEYS.check(node);
    power = POWER.value(node);
    Node list = TERMS.node(node);
    if (list.items().isEmpty() || list.items().size() > MOST_TERMS) {
      throw list.error("expected 1 to " + MOST_TERMS + " terms");
    }
    terms = list.items().stream().map(term -> new Term(term, species)).toArray(Term[]::new);
  }

  /**
   * The value of D.
   *
   * @param coldness (1/T - 1/Tref) / R
   * @param scale turns a mole fraction into the driving measure c
   */
  double denominator(double[] fractions, double scale, double coldness) {
    double sum = 0;
    for (Term term : terms) {
      sum += value(term, fractions, scale, coldness);
    }
    return Conditions.power(sum, power);
  }

  /** Fills in a multiple of the derivative of D by each mole fraction. */
  void gradient(double[] fractions, double scale, double coldness, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (Term term : terms) {
      double value = value(term, fractions, scale, coldness);
      for (int i : term.adsorbed) {
        gradient[i] += value * term.orders[i] / (fractions[i] + Conditions.TRACE);
      }
    }
  }

  private static double value(Term term, double[] fractions, double scale, double coldness) {
    double value =
        term.heat == 0 ? term.constant : term.constant * Elementary.exp(term.heat * coldness);
    for (int i : term.adsorbed) {
      value *= Conditions.power(scale * (fractions[i] + Conditions.TRACE), term.orders[i]);
    }
    return value;
  }
}
