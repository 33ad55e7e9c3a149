package org.naphthatwin.workbench.measurement.internal;

import java.util.OptionalDouble;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;

/** How far a measurement is trusted: a standard deviation, in two parts, and a weight. */
record Accuracy(double absolute, double relative, OptionalDouble weight) {
  private static final double LEAST_SD = 1e-9;
  private static final double MOST = 1e12;

  static final Key SD = Key.measure("sd", "The standard deviation.");
  static final Key RELATIVE =
      Key.amount(
          "relative",
          Quantity.FRACTION,
          LEAST_SD,
          10,
          "The standard deviation, as a share of the value.");
  static final Key WEIGHT =
      Key.number("weight", 0, MOST, "The weight in the objectives that take one.");

  /** For a measurement of which the case says nothing. */
  static Accuracy usual(Quantity quantity) {
    double absolute =
        switch (quantity.difference()) {
          case TEMPERATURE_DIFFERENCE -> 1;
          case PRESSURE_DIFFERENCE -> 1e4;
          case FRACTION -> 0.005;
          default -> 0;
        };
    double relative = absolute > 0 ? 0 : quantity == Quantity.DIMENSIONLESS ? 0.005 : 0.02;
    return new Accuracy(absolute, relative, OptionalDouble.empty());
  }

  /** This one with what the keys sd, relative and weight state. */
  Accuracy with(Node stated, Quantity quantity) {
    boolean replaces = SD.isIn(stated) || RELATIVE.isIn(stated);
    return new Accuracy(
        SD.as(quantity.difference(), LEAST_SD, MOST).or(replaces ? 0 : absolute).value(stated),
        RELATIVE.or(replaces ? 0 : relative).value(stated),
        WEIGHT.isIn(stated) ? OptionalDouble.of(WEIGHT.value(stated)) : weight);
  }

  Accuracy withSd(Node sd, Quantity quantity) {
    return new Accuracy(sd.value(quantity.difference(), LEAST_SD, MOST), relative, weight);
  }

  /** Zero for a value of zero whose error is only relative. */
  double sd(double measured) {
    return Math.hypot(absolute, relative * measured);
  }
}
