package org.naphthatwin.workbench.internal.table;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Variable;
import org.naphthatwin.model.Variables;
import org.naphthatwin.workbench.internal.Numbers;

/**
 * The heading of a column, a row or an axis, with the quantity of the values under it.
 *
 * @param noise the size in SI below which people see zero
 */
public record Field(String name, Quantity quantity, double noise) {
  // Smaller shares and flows of a result are the integrator's noise.
  private static final double NOISE = 1e-7;

  /** Of computed values. */
  public Field(String name, Quantity quantity) {
    this(
        name,
        quantity,
        quantity == Quantity.FRACTION || quantity == Quantity.MOLAR_FLOW ? NOISE : 0);
  }

  /** Of text, of pure numbers, or of amounts whose quantity differs from row to row. */
  public Field(String name) {
    this(name, Quantity.DIMENSIONLESS);
  }

  /** A feed is given and not integrated, so even its traces are shown. */
  public static Field of(Model model, Variable variable) {
    Field field = new Field(variable.name(), variable.quantity());
    Variables variables = model.variables();
    return field.noise > 0 && variables.feeds().contains(variables.meaning(variable).owner())
        ? new Field(variable.name(), variable.quantity(), 0)
        : field;
  }

  /** As "feed.T [degC]". */
  public String label() {
    return Numbers.label(name, quantity);
  }

  public Amount amount(double si) {
    return amount(si, Rounding.USUAL);
  }

  public Amount amount(double si, Rounding rounding) {
    return new Amount(si, quantity, rounding, Math.abs(si) < noise);
  }

  public double inPlantUnit(double si) {
    return quantity.display().fromSi(si);
  }

  /** In the plant's unit, for a plot. */
  public double shown(double si) {
    return Math.abs(si) < noise ? 0 : inPlantUnit(si);
  }

  /** As "163.02 degC". */
  public String withUnit(double si) {
    return (amount(si).text() + " " + Numbers.unit(quantity)).strip();
  }
}
