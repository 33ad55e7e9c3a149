package org.naphthatwin.workbench.validation.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.workbench.cases.Case;

/** Evidence written in the case: single values of a variable, or of its gain over another case. */
final class Figures implements Evidence {
  private static final int MOST_FIGURES = 1000;

  private static final Key VARIABLE = Key.text("variable", "The variable that is compared.");
  private static final Key VALUE = Key.measure("value", "The figure that it is compared with.");
  private static final Key MINUS = Key.text("minus", "Another case, over which the gain is taken.");
  static final Key SET =
      Key.of("set", new Form.ListOf(Form.Plain.TEXT), "Settings, as for the option --set.");
  static final Keys KEYS = Keys.of(VARIABLE, VALUE, SET, MINUS);

  private final Case plant;
  private final Node figures;
  private final List<Datum> data = new ArrayList<>();

  Figures(Case plant, Node section) {
    this.plant = plant;
    figures = section;
    if (section.entries().isEmpty() || section.entries().size() > MOST_FIGURES) {
      throw section.error("expected 1 to " + MOST_FIGURES + " figures");
    }
    section.entries().forEach((label, figure) -> data.add(read(label, figure)));
  }

  private Datum read(String label, Node figure) {
    KEYS.check(figure);
    Variable variable = variable(plant, figure);
    boolean isGain = MINUS.isIn(figure);
    Quantity quantity = isGain ? variable.quantity().difference() : variable.quantity();
    String name = isGain ? "gain in " + variable.name() : variable.name();
    return new Datum(label, name, name, quantity, VALUE.node(figure).value(quantity));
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
                .map(other -> value(variant.apply(other), figure))
                .orElse(0.0);
        values.put(datum.key(), value(variant.apply(plant), figure) - subtracted);
      } catch (SolverException unsolved) {
        // A recycle may have no steady state without reaction; the report counts what is missing.
      }
    }
    return values;
  }

  /** The case with the settings that a node lists under {@code set}, as for the option --set. */
  static Case withSettings(Case plant, Node owner) {
    return SET.find(owner)
        .map(
            list -> {
              List<String> settings = list.items().stream().map(Node::text).toList();
              return list.checked(() -> plant.withSettings(settings));
            })
        .orElse(plant);
  }

  private static double value(Case plant, Node figure) {
    Case changed = withSettings(plant, figure);
    return changed.model().newSimulation().get(variable(changed, figure));
  }

  private static Variable variable(Case plant, Node figure) {
    Node written = VARIABLE.node(figure);
    String name = written.text();
    return written.checked(() -> plant.model().variables().get(name));
  }
}
