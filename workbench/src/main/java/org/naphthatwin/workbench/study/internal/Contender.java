package org.naphthatwin.workbench.study.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.study.Optimizer;
import org.naphthatwin.workbench.study.Optimum;
import org.naphthatwin.workbench.study.Range;

/** One case of a comparison, at the point where it is compared. */
final class Contender {
  private static final String FEED_TEMPERATURE = "feed.T";
  private static final double TANK_TEMPERATURE = 313.15;

  final String label;
  final Simulation simulation;
  final List<String> notices = new ArrayList<>();

  /** What the optimizer chose, as text. */
  final List<String> choices = new ArrayList<>();

  private final Case plant;
  private boolean feasible = true;

  Contender(String label, Case plant) {
    this.label = label;
    this.plant = plant;
    simulation = plant.model().newSimulation();
  }

  /** Makes a setting or a bound of {@code feed.T} mean the reactor's inlet, in a scheme too. */
  static String atReactor(Model model, String argument) {
    if (!argument.startsWith(FEED_TEMPERATURE + "=")) {
      return argument;
    }
    List<Layout.Equipment> units = model.layout().units();
    for (int u = 1; u < units.size() && !units.get(u - 1).type().equals("bed"); u++) {
      String input = units.get(u - 1).name() + ".T";
      if (units.get(u).type().equals("bed")
          && units.get(u - 1).type().equals("heater")
          && model.variables().find(input).isPresent()) {
        return input + argument.substring(FEED_TEMPERATURE.length());
      }
    }
    return argument;
  }

  /** With no bounds given, the inputs in the catalyst's window vary, and its outputs are limits. */
  void optimize(String goal, List<String> varied, List<String> limited) {
    Model model = plant.model();
    Arguments arguments = new Arguments(plant.inputs());
    List<Range> bounds = new ArrayList<>();
    List<Range> limits = new ArrayList<>();
    varied.forEach(text -> bounds.add(arguments.bound(atReactor(model, text))));
    limited.forEach(text -> limits.addAll(arguments.limits(text)));
    for (Map.Entry<String, Node> entry :
        plant.unwrap(CaseTree.class).section("ranges").section("catalyst").entries().entrySet()) {
      Variable variable = model.variables().get(entry.getKey());
      List<Node> ends = entry.getValue().items();
      Range window =
          new Range(
              variable.name(),
              ends.get(0).value(variable.quantity()),
              ends.get(1).value(variable.quantity()));
      if (varied.isEmpty()) {
        (variable.isSettable() ? bounds : limits).add(window);
      }
    }
    if (bounds.isEmpty()) {
      throw new BadInputException("the case states no catalyst window to optimize in; give --vary");
    }
    Optimum optimum =
        new Optimizer(model, arguments.maximized(goal), bounds).withLimits(limits).solve();
    plant.inputs().set(simulation, optimum.settings());
    optimum
        .settings()
        .forEach(
            (name, value) ->
                choices.add(
                    name + " = " + new Field(name, plant.inputs().quantity(name)).withUnit(value)));
    optimum
        .violated()
        .forEach(limit -> notices.add("no point meets " + limit.text() + "; the nearest is shown"));
    feasible = optimum.isFeasible();
  }

  boolean isFeasible() {
    return feasible;
  }

  double get(String name) {
    return simulation.get(name);
  }

  /** An output that only a scheme has, or its once-through equal. */
  double getOr(String name, double otherwise) {
    return plant.model().variables().find(name).map(simulation::get).orElse(otherwise);
  }

  double ofFirstBed(String key) {
    return get(plant.model().layout().beds().get(0).name() + "." + key);
  }

  double heating() {
    double heaters =
        plant.model().layout().units().stream()
            .filter(unit -> unit.type().equals("heater"))
            .mapToDouble(unit -> get(unit.name() + ".duty"))
            .sum();
    return getOr("heatingDuty", heaters);
  }

  /** The heat that the feed got before it entered the case, counted from a tank. */
  double preheat() {
    if (get(FEED_TEMPERATURE) <= TANK_TEMPERATURE + 1e-9) {
      return 0;
    }
    Simulation cold = plant.model().newSimulation();
    cold.restore(simulation.save());
    cold.set(FEED_TEMPERATURE, TANK_TEMPERATURE);
    return get("feed.enthalpyFlow") - cold.get("feed.enthalpyFlow");
  }

  static String tank() {
    return Quantity.TEMPERATURE.show(TANK_TEMPERATURE);
  }
}
