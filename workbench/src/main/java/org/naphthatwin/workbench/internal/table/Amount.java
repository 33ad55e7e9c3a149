package org.naphthatwin.workbench.internal.table;

import org.naphthatwin.input.Quantity;

/**
 * A cell that holds a value in SI, so that whoever shows it can choose the unit.
 *
 * @param isNoise whether people see zero in its place
 */
public record Amount(double si, Quantity quantity, Rounding rounding, boolean isNoise) {
  public Amount(double si, Quantity quantity) {
    this(si, quantity, Rounding.USUAL);
  }

  public Amount(double si, Quantity quantity, Rounding rounding) {
    this(si, quantity, rounding, false);
  }

  /** A number that is the same in every system of units. */
  public static Amount pure(double number, Rounding rounding) {
    return new Amount(number, Quantity.DIMENSIONLESS, rounding);
  }

  public double in(UnitSystem units) {
    return units.unit(quantity).fromSi(si);
  }

  /** In the plant's unit, rounded. */
  public String text() {
    return rounding.show(isNoise ? 0 : in(UnitSystem.PLANT));
  }
}
