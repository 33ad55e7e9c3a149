package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.model.internal.Movers;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.DesignPoint;
import org.naphthatwin.reactor.internal.DynamicUnit;
import org.naphthatwin.reactor.internal.Lag;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Brings a stream to a temperature. A heater cannot cool, nor a cooler heat: it then stands idle.
 */
final class HeaterCooler implements UnitOperation.WithDynamics {
  static final List<String> KEYS = List.of("T", "lag");

  private final Layout.Equipment equipment;
  private final boolean heats;
  private final double lag;
  private final int target;
  private final int duty;
  private final Problem idleWarning;

  HeaterCooler(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    String name = equipment.name();
    heats = UnitType.HEATER.describes(equipment);
    lag = node.value("lag", Quantity.TIME, 0.01, 36_000, 30);
    Declarations table = context.table();
    double least = Limits.LEAST_TEMPERATURE;
    double most = Limits.MOST_TEMPERATURE;
    target =
        table.input(
            Meaning.of(Owner.unit(name), Kind.TEMPERATURE).statedAt("T").interior(),
            Quantity.TEMPERATURE,
            node.get("T").value(Quantity.TEMPERATURE, least, most),
            least,
            most,
            "Outlet temperature asked of " + name);
    duty =
        table.output(
            Meaning.of(Owner.unit(name), Kind.DUTY, "duty")
                .movedAtOnceBy(Movers.HELD.or(Movers.FEED_STATE)),
            Quantity.POWER,
            -Limits.MOST_TOTAL,
            Limits.MOST_TOTAL,
            "Heat added by " + name + "; negative when it cools");
    String asked = Meaning.of(Owner.unit(name), Kind.TEMPERATURE).name();
    idleWarning =
        new Problem(
            Problem.Kind.IDLE,
            name,
            asked,
            name + " is idle: its inlet is already " + (heats ? "above " : "below ") + asked);
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    return (inlets, outlets) -> report(workspace, inlets[0], outlets[0], workspace.values[target]);
  }

  @Override
  public DynamicUnit newDynamicUnit(Workspace workspace, DesignPoint design) {
    return new DynamicUnit() {
      @Override
      public List<State> states() {
        return List.of(
            Lag.temperature(
                Meaning.of(Owner.unit(equipment.name()), Kind.STATE, "reached"),
                "Outlet temperature that " + equipment.name() + " has reached"));
      }

      @Override
      public void settle(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
        y[at] = workspace.values[target];
        bring(workspace, inlet, outlet, y[at]);
      }

      @Override
      public double advance(
          double seconds,
          ProcessStream inlet,
          ProcessStream outlet,
          double[] y,
          int at,
          double[] slopes) {
        slopes[at] = Lag.slope(y[at], workspace.values[target], lag, seconds);
        return bring(
            workspace, inlet, outlet, Lag.mean(y[at], workspace.values[target], lag, seconds));
      }

      @Override
      public void observe(ProcessStream inlet, ProcessStream outlet, double[] y, int at) {
        report(workspace, inlet, outlet, y[at]);
      }
    };
  }

  private double report(
      Workspace workspace, ProcessStream inlet, ProcessStream outlet, double temperature) {
    if (inlet.isFlowing() && isIdle(inlet, temperature)) {
      workspace.warn(idleWarning);
    }
    workspace.values[duty] = bring(workspace, inlet, outlet, temperature);
    return workspace.values[duty];
  }

  private double bring(
      Workspace workspace, ProcessStream inlet, ProcessStream outlet, double temperature) {
    outlet.copyFrom(inlet);
    if (!isIdle(inlet, temperature)) {
      outlet.flashAtTemperature(workspace.flash(), temperature, inlet.pressure());
    }
    return outlet.enthalpyFlow() - inlet.enthalpyFlow();
  }

  private boolean isIdle(ProcessStream inlet, double temperature) {
    return heats ? inlet.temperature() > temperature : inlet.temperature() < temperature;
  }
}
