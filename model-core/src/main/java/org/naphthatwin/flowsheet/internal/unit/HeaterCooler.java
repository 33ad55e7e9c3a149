package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Meaning;
import org.naphthatwin.model.Owner;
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
  private static final Key TEMPERATURE = StatedUnit.temperatureKey("The outlet temperature.");
  private static final Key LAG =
      Key.amount(
              "lag", Quantity.TIME, 0.01, 36_000, "The time constant of the outlet, in dynamics.")
          .or(30);

  static final UnitType HEATER =
      type("heater", "Heats a stream to a temperature, or by a duty.", "#fde3cf", true);
  static final UnitType COOLER =
      type("cooler", "Cools a stream to a temperature, or by a duty.", "#d9f2ea", false);

  private final Layout.Equipment equipment;
  private final boolean heats;
  private final double lag;
  private final int target;
  private final int duty;
  private final Problem idleWarning;

  private static UnitType type(String word, String help, String fill, boolean heats) {
    double most = Limits.MOST_TOTAL;
    Key duty =
        Key.amount(
            "duty",
            Quantity.POWER,
            heats ? 0 : -most,
            heats ? most : 0,
            "The heat added, in place of T. It is negative for a cooler.");
    return UnitType.of(
        word,
        help,
        new Symbol(14, 14, fill, Symbol.COIL),
        Keys.of(TEMPERATURE, LAG, duty),
        unit -> read(unit, duty, heats));
  }

  private static UnitOperation read(StatedUnit unit, Key duty, boolean heats) {
    Node node = unit.node();
    if (!duty.isIn(node)) {
      return new HeaterCooler(unit, heats);
    }
    if (TEMPERATURE.isIn(node) || LAG.isIn(node)) {
      throw node.error("expected either 'duty', or 'T' with its 'lag'");
    }
    return new FixedDuty(unit, duty, heats);
  }

  private HeaterCooler(StatedUnit unit, boolean heats) {
    equipment = unit.equipment();
    this.heats = heats;
    String name = equipment.name();
    lag = LAG.value(unit.node());
    target =
        unit.input(
            unit.meaning(Kind.TEMPERATURE).interior(), TEMPERATURE, "Outlet temperature asked of");
    duty =
        unit.context()
            .table()
            .output(
                unit.meaning(Kind.DUTY, "duty").movedAtOnceBy(Movers.HELD.or(Movers.FEED_STATE)),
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
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(
        (inlets, outlets, energy) ->
            energy.addHeat(report(workspace, inlets[0], outlets[0], workspace.values[target])));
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
