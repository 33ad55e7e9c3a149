package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.cases.Case;

/**
 * Evidence written in the case: single values of a variable, or of its gain over another case or
 * point.
 */
final class Figures implements Evidence {
  private static final int MOST_FIGURES = 1000;

  private static final Key VARIABLE = Key.text("variable", "The variable that is compared.");
  private static final Key VALUE = Key.measure("value", "The figure that it is compared with.");
  private static final Key MINUS = Key.text("minus", "Another case, over which the gain is taken.");
  private static final Key FROM =
      Key.of(
          "from", OperatingPoint.KEYS, "Another point of this case, over which the gain is taken.");
  private static final Key OVER =
      Key.text("over", "A variable of the same quantity, by which the first is divided.");
  private static final Key PLUS_MINUS =
      Key.measure(
          "plusMinus",
          "Half the width of a range about the value. The figure is then a target of its own.");
  static final Keys KEYS =
      Keys.of(VARIABLE, VALUE, MINUS, FROM, OVER, PLUS_MINUS).and(OperatingPoint.KEYS);

  private final Case plant;
  private final Node figures;
  private final Node comparison;
  private final List<Target> ranges = new ArrayList<>();
  private final List<Datum> data = new ArrayList<>();

  Figures(Case plant, Node section, Node comparison) {
    this.comparison = comparison;
    this.plant = plant;
    figures = section;
    if (section.entries().isEmpty() || section.entries().size() > MOST_FIGURES) {
      throw section.error("expected 1 to " + MOST_FIGURES + " figures");
    }
    section.entries().forEach((label, figure) -> data.add(read(label, figure)));
  }

  private Datum read(String label, Node figure) {
    KEYS.check(figure);
    if (MINUS.isIn(figure) && FROM.isIn(figure)) {
      throw figure.error("expected minus or from, not both");
    }
    Simulation run = plant.model().newSimulation();
    Variable variable = OperatingPoint.variable(run, VARIABLE.node(figure));
    Quantity quantity = variable.quantity();
    String name = variable.name();
    if (OVER.isIn(figure)) {
      Variable whole = OperatingPoint.variable(run, OVER.node(figure));
      if (whole.quantity() != quantity) {
        throw OVER.node(figure).expected("a variable of the same quantity as " + name);
      }
      quantity = Quantity.FRACTION;
      name += " / " + whole.name();
    }
    if (MINUS.isIn(figure) || FROM.isIn(figure)) {
      quantity = quantity.difference();
      name = "gain in " + name;
    }
    if (PLUS_MINUS.isIn(figure)) {
      double bound = PLUS_MINUS.node(figure).value(quantity.difference(), 0, 1e12);
      ranges.add(new Target(label, Double.POSITIVE_INFINITY, bound));
    }
    String measurement = PLUS_MINUS.isIn(figure) ? label : name;
    return new Datum(label, measurement, name, quantity, VALUE.node(figure).value(quantity));
  }

  /** The targets that figures state for themselves. */
  List<Target> ranges() {
    return ranges;
  }

  @Override
  public List<Datum> data() {
    return data;
  }

  @Override
  public Map<Datum.Key, Double> compute(UnaryOperator<Case> variant) {
    Map<Datum.Key, Double> values = new HashMap<>();
    for (Datum datum : data) {
      Node figure = figures.get(datum.row());
      try {
        double subtracted =
            MINUS
                .find(figure)
                .map(name -> name.checked(() -> Case.load(name.text())))
                .map(other -> value(variant.apply(other), figure, figure))
                .orElseGet(
                    () ->
                        FROM.isIn(figure)
                            ? value(variant.apply(plant), figure, FROM.node(figure))
                            : 0);
        values.put(datum.key(), value(variant.apply(plant), figure, figure) - subtracted);
      } catch (SolverException unsolved) {
        // A recycle may have no steady state without reaction; the report counts what is missing.
      }
    }
    return values;
  }

  private double value(Case plant, Node figure, Node point) {
    Simulation run = OperatingPoint.run(plant, point, comparison);
    double value = run.get(OperatingPoint.variable(run, VARIABLE.node(figure)));
    return OVER.isIn(figure)
        ? value / run.get(OperatingPoint.variable(run, OVER.node(figure)))
        : value;
  }
}
