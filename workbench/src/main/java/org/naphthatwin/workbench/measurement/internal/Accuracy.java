package org.naphthatwin.workbench.measurement.internal;

import java.util.OptionalDouble;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;

/** How far a measurement is trusted: a standard deviation, in two parts, and a weight. */
record Accuracy(double absolute, double relative, OptionalDouble weight) {
  private static final double LEAST_SD = 1e-9;
  private static final double MOST = 1e12;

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
    boolean replaces = stated.has("sd") || stated.has("relative");
    return new Accuracy(
        stated.value("sd", quantity.difference(), LEAST_SD, MOST, replaces ? 0 : absolute),
        stated.value("relative", Quantity.FRACTION, LEAST_SD, 10, replaces ? 0 : relative),
        stated.has("weight")
            ? OptionalDouble.of(stated.get("weight").value(Quantity.DIMENSIONLESS, 0, MOST))
            : weight);
  }

  Accuracy withSd(Node sd, Quantity quantity) {
    return new Accuracy(sd.value(quantity.difference(), LEAST_SD, MOST), relative, weight);
  }

  /** Zero for a value of zero whose error is only relative. */
  double sd(double measured) {
    return Math.hypot(absolute, relative * measured);
  }
}
