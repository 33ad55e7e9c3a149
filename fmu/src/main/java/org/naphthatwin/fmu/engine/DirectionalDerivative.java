package org.naphthatwin.fmu.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.model.Variable;

/**
 * The change of unknowns along a direction of knowns, by differences of second order: central, or
 * one-sided for a known at the end of its range, such as a flow of zero. It leaves the simulation
 * exactly as it found it.
 */
final class DirectionalDerivative {
  // Well above the noise of a fine steady solve, and of a converged flash.
  private static final double VARIABLE_STEP = 1e-4;
  private static final double STATE_STEP = 1e-6;

  /** A known that moves: by at most {@code step}, and only toward {@code side} unless that is 0. */
  private record Known(int reference, double value, double seed, double step, int side) {}

  private final Session session;
  private final Catalog catalog;
  private final int[] unknowns;
  private final boolean initializing;

  /** During initialization the states are unknowns too, which follow the inputs at once. */
  static double[] of(
      Session session, int[] unknowns, int[] knowns, double[] seeds, boolean initializing) {
    return session.onCopy(
        initializing,
        copy -> new DirectionalDerivative(copy, unknowns, initializing).along(knowns, seeds));
  }

  private DirectionalDerivative(Session session, int[] unknowns, boolean initializing) {
    this.session = session;
    this.catalog = session.catalog();
    this.unknowns = unknowns;
    this.initializing = initializing;
    for (int reference : unknowns) {
      Catalog.Entry entry = catalog.find(reference);
      if (!catalog.isCalculated(entry) || (entry.kind() == Catalog.Kind.STATE && !initializing)) {
        throw new BadInputException(catalog.name(entry) + " is not an unknown");
      }
    }
  }

  private double[] along(int[] references, double[] seeds) {
    List<Known> knowns = knowns(references, summed(references, seeds));
    double[] result = new double[unknowns.length];
    // The derivative is linear in the direction, so each side is a separate term.
    for (int side = -1; side <= 1; side++) {
      List<Known> group = new ArrayList<>();
      double step = Double.MAX_VALUE;
      for (Known known : knowns) {
        if (known.side == side) {
          group.add(known);
          step = Math.min(step, known.step / Math.abs(known.seed));
        }
      }
      if (group.isEmpty()) {
        continue;
      }
      double[] ahead = valuesAt(group, side == 0 ? step : side * step);
      double[] other = valuesAt(group, side == 0 ? -step : 2 * side * step);
      double[] here = side == 0 ? other : valuesAt(group, 0);
      move(group, 0);
      for (int i = 0; i < result.length; i++) {
        double change =
            side == 0
                ? ahead[i] - other[i]
                : side * (4 * (ahead[i] - here[i]) - (other[i] - here[i]));
        result[i] += change / (2 * step);
      }
    }
    return result;
  }

  /** A known that is listed twice moves by both its seeds. */
  private static double[] summed(int[] references, double[] seeds) {
    Map<Integer, Integer> firstPlaces = new HashMap<>();
    double[] sums = new double[references.length];
    for (int i = 0; i < references.length; i++) {
      Integer first = firstPlaces.putIfAbsent(references[i], i);
      sums[first == null ? i : first] += seeds[i];
    }
    return sums;
  }

  private List<Known> knowns(int[] references, double[] seeds) {
    double[] values = session.get(references, 0);
    List<Known> knowns = new ArrayList<>();
    for (int i = 0; i < references.length; i++) {
      Catalog.Entry entry = catalog.find(references[i]);
      boolean isState = entry.kind() == Catalog.Kind.STATE && !initializing;
      if (catalog.isCalculated(entry) && !isState) {
        throw new BadInputException(catalog.name(entry) + " is not a known");
      }
      if (!Double.isFinite(seeds[i])) {
        throw new BadInputException(
            "the seed of " + catalog.name(entry) + ": expected a finite value, found " + seeds[i]);
      }
      if (seeds[i] == 0 || entry.kind() == Catalog.Kind.TIME) {
        continue;
      }
      double value = values[i];
      double step;
      int inward;
      if (isState) {
        step = STATE_STEP * Math.max(Math.abs(value), catalog.nominals()[entry.index()]);
        inward = value >= 0 && value < step ? 1 : 0;
      } else {
        Variable variable = catalog.variable(entry);
        step = VARIABLE_STEP * scale(variable, value);
        inward = value - 2 * step < variable.min() ? 1 : value + 2 * step > variable.max() ? -1 : 0;
      }
      knowns.add(new Known(references[i], value, seeds[i], step, seeds[i] > 0 ? inward : -inward));
    }
    return knowns;
  }

  /** The size of a value. A trace flow or a zero offset borrows one from its kind, or its range. */
  private double scale(Variable variable, double value) {
    double range = variable.max() - variable.min();
    double largest = 0;
    for (Variable other : catalog.model().variables()) {
      if (other.quantity() == variable.quantity() && other.role() == variable.role()) {
        largest = Math.max(largest, Math.abs(other.start()));
      }
    }
    boolean isPlain = variable.quantity().isDimensionless();
    double usual = isPlain || largest == 0 ? 1 : largest;
    double floor = value > 0 && variable.role() == Variable.Role.PARAMETER ? 0 : 0.1 * usual;
    return Math.min(range, Math.max(Math.abs(value), floor));
  }

  private double[] valuesAt(List<Known> group, double distance) {
    move(group, distance);
    if (initializing) {
      session.settle();
    }
    return session.get(unknowns, 0);
  }

  private void move(List<Known> group, double distance) {
    int[] references = new int[group.size()];
    double[] values = new double[group.size()];
    for (int i = 0; i < values.length; i++) {
      Known known = group.get(i);
      references[i] = known.reference;
      values[i] = known.value + distance * known.seed;
    }
    session.set(references, values, true);
  }
}
