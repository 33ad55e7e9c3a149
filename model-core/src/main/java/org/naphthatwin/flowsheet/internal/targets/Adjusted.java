package org.naphthatwin.flowsheet.internal.targets;

import org.jspecify.annotations.Nullable;
import org.naphthatwin.flowsheet.internal.boundary.FeedMeasure;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;

/**
 * What a search may move, and within which bounds.
 *
 * @param variable the output that shows it
 * @param start the case's value, unless it is a measure
 * @param measure null unless it is a feed's rate or hydrogen ratio
 */
record Adjusted(
    Variable variable, double start, double least, double most, @Nullable FeedMeasure measure) {
  /** In K. */
  private static final double TEMPERATURE_STEP = 10;

  private static final double RELATIVE_STEP = 0.15;

  /** Where a search begins, which follows from the inputs alone. */
  double first(double[] values) {
    return bounded(measure == null ? start : measure.get(values));
  }

  double bounded(double value) {
    return Math.max(least, Math.min(most, value));
  }

  /** A change that a plant would call large, but over which it stays nearly linear. */
  double step(double value, double first) {
    if (variable.quantity().difference() == Quantity.TEMPERATURE_DIFFERENCE) {
      return TEMPERATURE_STEP;
    }
    double size = Math.max(Math.abs(value), 0.1 * Math.abs(first));
    // From zero, one of the units that it is shown in is the only hint of its size.
    double usual = size > 0 ? size : variable.quantity().display().factor();
    return RELATIVE_STEP * Math.min(usual, most - least);
  }

  void set(double[] values, double value) {
    if (measure == null) {
      values[variable.index()] = value;
    } else if (!measure.set(values, value)) {
      throw new SolverException("the feeds cannot be scaled to " + show(value));
    }
  }

  String show(double value) {
    return variable.name() + " = " + variable.quantity().show(value);
  }
}
