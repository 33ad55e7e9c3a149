package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Fittings;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Raises a stream's pressure. Its work is the {@link Isentrope}'s over its efficiency, and all of
 * it stays in the stream. One whose inlet is already above its pressure stands idle.
 */
final class PumpCompressor implements UnitOperation, Part.Source {
  /** Less of the wrong phase than this is a saturated stream's rounding, or a mist. */
  private static final double TOLERATED_SHARE = 1e-3;

  private static final Key PRESSURE = StatedUnit.pressureKey("The outlet pressure.");
  private static final Key RISE =
      Key.amount(
          "pressureRise",
          Quantity.PRESSURE_DIFFERENCE,
          0,
          Limits.MOST_PRESSURE,
          "The pressure added, in place of P.");
  private static final Key EFFICIENCY =
      Key.amount(
              "efficiency", Quantity.FRACTION, 0.05, 1, "The isentropic work over the real work.")
          .or(0.75);

  static final UnitType PUMP = type("pump", "Raises the pressure of a liquid.", Symbol.PUMP, true);
  static final UnitType COMPRESSOR =
      type("compressor", "Raises the pressure of a gas.", Symbol.COMPRESSOR, false);

  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final boolean forLiquid;
  private final boolean byRise;
  private final int asked;
  private final int efficiency;
  private final int work;
  private final int outletTemperature;

  private static UnitType type(String word, String help, Symbol symbol, boolean forLiquid) {
    return UnitType.of(
        word,
        help,
        symbol,
        Keys.alternatives(PRESSURE, RISE).and(EFFICIENCY),
        unit -> new PumpCompressor(unit, forLiquid));
  }

  private PumpCompressor(StatedUnit unit, boolean forLiquid) {
    equipment = unit.equipment();
    mixture = unit.context().mixture();
    this.forLiquid = forLiquid;
    byRise = RISE.isIn(unit.node());
    if (byRise == PRESSURE.isIn(unit.node())) {
      throw unit.node().error("expected either 'P' or 'pressureRise'");
    }
    asked = byRise ? unit.setting(RISE, "Pressure added by") : unit.heldPressure(PRESSURE);
    efficiency = unit.parameter(EFFICIENCY, "Isentropic efficiency of");
    work = unit.power(unit.meaning(Kind.WORK, "work"), "Shaft power of");
    outletTemperature =
        unit.temperature(unit.meaning(Kind.OUTLET_TEMPERATURE), "Outlet temperature of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Part declarePart(Site site) {
    return Fittings.machine(site, forLiquid, work, outletTemperature);
  }

  @Override
  public boolean regulates(int outlet, Site site) {
    return site.isInletRegulated();
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(
        (inlets, outlets, energy) -> {
          double[] values = workspace.values;
          ProcessStream inlet = inlets[0];
          double wanted = values[asked] + (byRise ? inlet.pressure() : 0);
          if (wanted > Limits.MOST_PRESSURE) {
            throw new SolverException(
                Problem.Kind.NO_STATE,
                "the outlet would be at "
                    + Quantity.PRESSURE.show(wanted)
                    + "; expected "
                    + Quantity.PRESSURE.show(Limits.MOST_PRESSURE)
                    + " at most");
          }
          double pressure = Math.max(wanted, inlet.pressure());
          boolean runs = inlet.isFlowing() && pressure > inlet.pressure();
          values[work] =
              runs
                  ? Isentrope.work(workspace, mixture, inlet, pressure, outlets[0])
                      / values[efficiency]
                  : 0;
          Streams.addHeat(workspace, inlet, values[work], pressure, outlets[0]);
          values[outletTemperature] = outlets[0].temperature();
          energy.addWork(values[work]);
          if (inlet.isFlowing()) {
            warn(workspace, inlet, wanted);
          }
        });
  }

  private void warn(Workspace workspace, ProcessStream inlet, double wanted) {
    String name = equipment.name();
    if (wanted < inlet.pressure()) {
      workspace.warn(
          new Problem(
              Problem.Kind.IDLE,
              name,
              name + ".P",
              name + " is idle: its inlet is already above " + name + ".P"));
    }
    double wrong = forLiquid ? inlet.vaporFraction() : 1 - inlet.vaporFraction();
    if (wrong > TOLERATED_SHARE) {
      workspace.warn(
          new Problem(
              Problem.Kind.WRONG_PHASE,
              name,
              "",
              name
                  + " takes in "
                  + Quantity.FRACTION.show(wrong)
                  + (forLiquid ? " vapor" : " liquid")
                  + " by mole, which a real "
                  + equipment.type()
                  + " would not stand"));
    }
  }
}
