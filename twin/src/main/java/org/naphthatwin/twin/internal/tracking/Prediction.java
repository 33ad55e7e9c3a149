package org.naphthatwin.twin.internal.tracking;

import org.naphthatwin.model.Variable;

/** The corrected value of each variable, with the half-width of its 95 % band. In SI. */
public final class Prediction {
  private final Conditions conditions;
  private final double[] values;
  private final double[] halfWidths;

  Prediction(Conditions conditions, double[] values, double[] halfWidths) {
    this.conditions = conditions;
    this.values = values;
    this.halfWidths = halfWidths;
  }

  public double value(Variable variable) {
    return value(variable, conditions.get(variable));
  }

  /** The same correction, for a later value of the uncorrected model. */
  public double value(Variable variable, double uncorrected) {
    double value = values[variable.index()] + (uncorrected - conditions.get(variable));
    return Math.max(
        Math.min(variable.min(), uncorrected),
        Math.min(Math.max(variable.max(), uncorrected), value));
  }

  public double halfWidth(Variable variable) {
    return halfWidths[variable.index()];
  }
}
