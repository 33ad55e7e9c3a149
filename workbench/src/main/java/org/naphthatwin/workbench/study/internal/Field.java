package org.naphthatwin.workbench.study.internal;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.Unit;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.internal.Numbers;

/** A column of results, whose SI values people see in the plant's unit. */
public record Field(String name, Quantity quantity, Unit unit) {
  // Smaller shares and flows of a result are the integrator's noise.
  private static final double NOISE = 1e-7;

  public Field(String name, Quantity quantity) {
    this(name, quantity, quantity.display());
  }

  public static Field of(Variable variable) {
    return new Field(variable.name(), variable.quantity());
  }

  /** As "feed.T [degC]". */
  String label() {
    return Numbers.label(name, quantity);
  }

  double inPlantUnit(double si) {
    return unit.fromSi(si);
  }

  /** In the plant's unit, for a table or a plot. */
  double shown(double si) {
    boolean isAmount = quantity == Quantity.FRACTION || quantity == Quantity.MOLAR_FLOW;
    return isAmount && !name.startsWith("feed.") && Math.abs(si) < NOISE ? 0 : inPlantUnit(si);
  }

  /** As "163.02 degC". */
  String withUnit(double si) {
    return (Numbers.brief(shown(si)) + " " + Numbers.unit(quantity)).strip();
  }
}
