package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.model.Kind;

/** The fuel that a fired heater burns for its duty. A heater that states no efficiency has none. */
record Firing(int efficiency, int fuel) {
  static final Key EFFICIENCY =
      Key.amount(
          "efficiency",
          Quantity.FRACTION,
          0.05,
          1,
          "The share of its fuel's heat that a fired heater passes to the stream.");

  static Firing read(StatedUnit unit) {
    return EFFICIENCY.isIn(unit.node())
        ? new Firing(
            unit.parameter(EFFICIENCY, "Share of its fuel's heat that reaches the stream in"),
            unit.power(unit.meaning(Kind.RESULT, "firedDuty"), "Heat of the fuel burned in"))
        : new Firing(StatedUnit.ABSENT, StatedUnit.ABSENT);
  }

  void report(double duty, double[] values) {
    if (fuel != StatedUnit.ABSENT) {
      values[fuel] = duty / values[efficiency];
    }
  }
}
