package org.naphthatwin.workbench.study.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.naphthatwin.input.BadInputException;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Model;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.Variable;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.workbench.cases.Case;
import org.naphthatwin.workbench.cases.internal.CaseTree;
import org.naphthatwin.workbench.study.Optimizer;
import org.naphthatwin.workbench.study.Optimum;
import org.naphthatwin.workbench.study.Range;
import org.naphthatwin.workbench.study.internal.Arguments;
import org.naphthatwin.workbench.study.internal.Selection;

/** One case of a comparison, at the point where it is compared. */
final class Contender {
  private static final Meaning FEED_TEMPERATURE = Meaning.of(Owner.FEED, Kind.TEMPERATURE);
  private static final double TANK_TEMPERATURE = 313.15;

  final String label;
  final Simulation simulation;
  final List<Problem> notices = new ArrayList<>();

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
    String typed = FEED_TEMPERATURE.name();
    if (!argument.startsWith(typed + "=")) {
      return argument;
    }
    List<Layout.Equipment> units = model.layout().units();
    for (int u = 1; u < units.size() && !units.get(u - 1).type().equals("bed"); u++) {
      Optional<Variable> input =
          model.variables().find(Owner.unit(units.get(u - 1).name()), Kind.TEMPERATURE);
      if (units.get(u).type().equals("bed")
          && units.get(u - 1).type().equals("heater")
          && input.isPresent()) {
        return input.get().name() + argument.substring(typed.length());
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
                choices.add(name + " = " + Selection.varied(plant.inputs(), name).withUnit(value)));
    optimum
        .violated()
        .forEach(
            limit ->
                notices.add(
                    new Problem(
                        Problem.Kind.LIMIT_MISSED,
                        "",
                        limit.name(),
                        "no point meets " + limit.text() + "; the nearest is shown")));
    feasible = optimum.isFeasible();
  }

  boolean isFeasible() {
    return feasible;
  }

  Variable variable(Owner owner, Kind kind) {
    return plant.model().variables().get(owner, kind);
  }

  double get(Owner owner, Kind kind) {
    return simulation.get(variable(owner, kind));
  }

  /** An output that only a scheme has, or its once-through equal. */
  double ofSchemeOr(Kind kind, double otherwise) {
    return plant.model().variables().find(Owner.CASE, kind).map(simulation::get).orElse(otherwise);
  }

  /** NaN if this case has no such variable. */
  double named(String name) {
    return plant.model().variables().find(name).map(simulation::get).orElse(Double.NaN);
  }

  double ofFirstBed(Kind kind) {
    return get(Owner.unit(plant.model().layout().beds().get(0).name()), kind);
  }

  double heating() {
    double heaters =
        plant.model().layout().units().stream()
            .filter(unit -> unit.type().equals("heater"))
            .flatMap(
                unit -> plant.model().variables().all(Owner.unit(unit.name()), Kind.DUTY).stream())
            .mapToDouble(simulation::get)
            .sum();
    return ofSchemeOr(Kind.HEATING, heaters);
  }

  /** The heat that the feed got before it entered the case, counted from a tank. */
  double preheat() {
    Variable temperature = plant.model().variables().get(FEED_TEMPERATURE);
    if (simulation.get(temperature) <= TANK_TEMPERATURE + 1e-9) {
      return 0;
    }
    Simulation cold = plant.model().newSimulation();
    cold.restore(simulation.save());
    cold.set(temperature, TANK_TEMPERATURE);
    Variable enthalpy = variable(Owner.FEED, Kind.ENTHALPY_FLOW);
    return simulation.get(enthalpy) - cold.get(enthalpy);
  }

  static String tank() {
    return Quantity.TEMPERATURE.show(TANK_TEMPERATURE);
  }
}
