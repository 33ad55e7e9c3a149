package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Heated;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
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
 * One with a greatest duty falls short of the temperature beyond it.
 */
final class HeaterCooler implements UnitOperation.WithDynamics, Part.Source {
  private static final Key TEMPERATURE = StatedUnit.temperatureKey("The outlet temperature.");
  private static final Key LAG =
      Key.amount(
              "lag", Quantity.TIME, 0.01, 36_000, "The time constant of the outlet, in dynamics.")
          .or(30);

  private static final Key MOST_DUTY =
      Key.amount(
          "maxDuty",
          Quantity.POWER,
          0,
          Limits.MOST_TOTAL,
          "The most heat that it can pass to or from the stream, as a positive number.");
  static final Key DROP = PressureLoss.key("pressureDrop", "the unit");

  static final UnitType HEATER =
      type("heater", "Heats a stream to a temperature, or by a duty.", Symbol.HEATER, true);
  static final UnitType COOLER =
      type("cooler", "Cools a stream to a temperature, or by a duty.", Symbol.COOLER, false);

  private final Layout.Equipment equipment;
  private final boolean heats;
  private final double lag;
  private final int target;
  private final int duty;
  private final int mostDuty;
  private final int outletTemperature;
  private final PressureLoss loss;
  private final Firing firing;
  private final Problem idleWarning;

  /** Whether a unit is one of these, and not stated by its duty. */
  static boolean holdsTemperature(Layout.Equipment unit, Node stated) {
    return (unit.type().equals(HEATER.word()) || unit.type().equals(COOLER.word()))
        && !stated.has("duty");
  }

  private static UnitType type(String word, String help, Symbol symbol, boolean heats) {
    double most = Limits.MOST_TOTAL;
    Key duty =
        Key.amount(
            "duty",
            Quantity.POWER,
            heats ? 0 : -most,
            heats ? most : 0,
            "The heat added, in place of T. It is negative for a cooler.");
    Keys keys =
        Keys.of(
            TEMPERATURE.yieldingTo(duty),
            LAG.yieldingTo(duty),
            duty.yieldingTo(TEMPERATURE),
            MOST_DUTY.yieldingTo(duty),
            DROP);
    return UnitType.of(
        word,
        help,
        symbol,
        heats ? keys.and(Firing.EFFICIENCY) : keys,
        unit -> read(unit, duty, heats));
  }

  private static UnitOperation read(StatedUnit unit, Key duty, boolean heats) {
    Node node = unit.node();
    if (!duty.isIn(node)) {
      return new HeaterCooler(unit, heats);
    }
    if (TEMPERATURE.isIn(node) || LAG.isIn(node) || MOST_DUTY.isIn(node)) {
      throw node.error("expected either 'duty', or 'T' with its 'lag' and 'maxDuty'");
    }
    return new FixedDuty(unit, duty, heats);
  }

  private HeaterCooler(StatedUnit unit, boolean heats) {
    equipment = unit.equipment();
    this.heats = heats;
    String name = equipment.name();
    lag = LAG.value(unit.node());
    Meaning held = unit.meaning(Kind.TEMPERATURE).interior();
    target =
        unit.input(
            held,
            InletTemperatures.optionalIfSet(TEMPERATURE, held, unit.context().table()),
            "Outlet temperature asked of");
    duty =
        unit.context()
            .table()
            .output(
                unit.meaning(Kind.DUTY, "duty").movedAtOnceBy(Movers.HELD.or(Movers.FEED_STATE)),
                Quantity.POWER,
                -Limits.MOST_TOTAL,
                Limits.MOST_TOTAL,
                "Heat added by " + name + "; negative when it cools");
    boolean limited = MOST_DUTY.isIn(unit.node());
    mostDuty = limited ? unit.parameter(MOST_DUTY, "Greatest duty of") : StatedUnit.ABSENT;
    outletTemperature =
        limited
            ? unit.temperature(unit.meaning(Kind.OUTLET_TEMPERATURE), "Outlet temperature of")
            : StatedUnit.ABSENT;
    loss = PressureLoss.read(unit, DROP, "Pressure lost in");
    firing = Firing.read(unit);
    String asked = held.name();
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
  public Part declarePart(Site site) {
    return Heated.declare(
        site,
        heats,
        lag,
        target,
        mostDuty,
        (heat, temperature, values) -> {
          values[duty] = heat;
          if (outletTemperature != StatedUnit.ABSENT) {
            values[outletTemperature] = temperature;
          }
          firing.report(heat, values);
        });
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
    double[] values = workspace.values;
    values[duty] = bring(workspace, inlet, outlet, temperature);
    if (inlet.isFlowing() && isPast(outlet, temperature)) {
      workspace.warn(idleWarning);
    } else if (inlet.isFlowing() && outlet.temperature() != temperature) {
      workspace.warn(limitWarning(outlet, temperature, values));
    }
    if (outletTemperature != StatedUnit.ABSENT) {
      values[outletTemperature] = outlet.temperature();
    }
    firing.report(values[duty], values);
    return values[duty];
  }

  private Problem limitWarning(ProcessStream outlet, double temperature, double[] values) {
    String name = equipment.name();
    return new Problem(
        Problem.Kind.AT_LIMIT,
        name,
        name + "." + MOST_DUTY.name(),
        name
            + " is at its limit of "
            + Quantity.POWER.show(values[mostDuty])
            + ", and reaches "
            + Quantity.TEMPERATURE.show(outlet.temperature())
            + " for "
            + Quantity.TEMPERATURE.show(temperature));
  }

  private double bring(
      Workspace workspace, ProcessStream inlet, ProcessStream outlet, double temperature) {
    double pressure = loss.outletPressure(inlet, workspace.values);
    Streams.addHeat(workspace, inlet, 0, pressure, outlet);
    if (isPast(outlet, temperature)) {
      return 0;
    }
    outlet.flashAtTemperature(workspace.flash(), temperature, pressure);
    double most = StatedUnit.valueOr(workspace.values, mostDuty, Double.MAX_VALUE);
    if (Math.abs(outlet.enthalpyFlow() - inlet.enthalpyFlow()) > most) {
      Streams.addHeat(workspace, inlet, heats ? most : -most, pressure, outlet);
    }
    return outlet.enthalpyFlow() - inlet.enthalpyFlow();
  }

  private boolean isPast(ProcessStream stream, double temperature) {
    return heats ? stream.temperature() > temperature : stream.temperature() < temperature;
  }
}
