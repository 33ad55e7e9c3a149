package org.naphthatwin.workbench.validation.internal;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;

/** Where a figure is taken: with settings, and at an octane number as a plant would run. */
final class OperatingPoint {
  private static final int MOST_TRIALS = 30;
  private static final double OCTANE_TOLERANCE = 1e-4;
  private static final double FIRST_STEP = 2;
  private static final double LARGEST_STEP = 15;

  static final Key SET =
      Key.of("set", new Form.ListOf(Form.Plain.TEXT), "Settings, as for the option --set.");
  static final Key ADJUST =
      Key.of(
          "adjust",
          new Form.ListOf(Form.Plain.TEXT),
          "The temperatures that move together to reach a figure's RON.");
  private static final Key RON =
      Key.number(
          "RON",
          0,
          130,
          "The product's octane number, to which the comparison's adjust list is moved.");
  static final Keys KEYS = Keys.of(SET, RON);

  private OperatingPoint() {}

  static Simulation run(Case plant, Node point, Node comparison) {
    Simulation run = withSettings(plant, point).model().newSimulation();
    if (RON.isIn(point)) {
      List<Variable> temperatures =
          ADJUST.node(comparison).items().stream().map(name -> temperature(run, name)).toList();
      reach(RON.value(point), run, temperatures);
    }
    return run;
  }

  /** The case with the settings that a node lists under {@code set}, as for the option --set. */
  static Case withSettings(Case plant, Node owner) {
    return SET.find(owner).map(list -> withList(plant, list)).orElse(plant);
  }

  static Case withList(Case plant, Node list) {
    List<String> settings = list.items().stream().map(Node::text).toList();
    return list.checked(() -> plant.withSettings(settings));
  }

  static Variable variable(Simulation run, Node written) {
    String name = written.text();
    return written.checked(() -> run.model().variables().get(name));
  }

  private static Variable temperature(Simulation run, Node name) {
    Variable variable = variable(run, name);
    if (!variable.isSettable() || variable.quantity() != Quantity.TEMPERATURE) {
      throw name.expected("a temperature that can be set");
    }
    return variable;
  }

  /** By secants on one shift of all the temperatures. */
  private static void reach(double octane, Simulation run, List<Variable> temperatures) {
    double miss = run.get("product.RON") - octane;
    double step = -Math.copySign(FIRST_STEP, miss);
    for (int trial = 0; Math.abs(miss) > OCTANE_TOLERANCE; trial++) {
      if (trial == MOST_TRIALS || !Double.isFinite(step)) {
        throw new SolverException(
            new Problem(Problem.Kind.NOT_CONVERGED, "no temperature gives RON " + octane));
      }
      for (Variable each : temperatures) {
        run.set(each, Math.max(each.min(), Math.min(each.max(), run.get(each) + step)));
      }
      double before = miss;
      miss = run.get("product.RON") - octane;
      step = Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, -miss * step / (miss - before)));
    }
  }
}
