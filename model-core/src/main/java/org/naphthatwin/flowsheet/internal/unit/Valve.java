package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.Fittings;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.problem.Problem;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;

/**
 * Lets a stream down at its own enthalpy. One whose inlet is already below its pressure is wide
 * open.
 */
record Valve(Layout.Equipment equipment, int pressure, PressureLoss loss, int outletTemperature)
    implements UnitOperation, Part.Source {
  private static final Key PRESSURE = StatedUnit.pressureKey("The outlet pressure.");
  private static final Key DROP = PressureLoss.key("pressureDrop", "the valve, in place of P");

  static final UnitType TYPE =
      UnitType.of(
          "valve",
          "Lowers the pressure of a stream, without heat or work.",
          Symbol.VALVE,
          Keys.alternatives(PRESSURE, DROP),
          Valve::read);

  private static Valve read(StatedUnit unit) {
    boolean holds = PRESSURE.isIn(unit.node());
    if (holds == DROP.isIn(unit.node())) {
      throw unit.node().error("expected either 'P' or 'pressureDrop'");
    }
    return new Valve(
        unit.equipment(),
        holds ? unit.heldPressure(PRESSURE) : StatedUnit.ABSENT,
        new PressureLoss(holds ? StatedUnit.ABSENT : unit.setting(DROP, "Pressure lost in")),
        unit.temperature(unit.meaning(Kind.OUTLET_TEMPERATURE), "Outlet temperature of"));
  }

  @Override
  public Part declarePart(Site site) {
    return Fittings.valve(site, outletTemperature);
  }

  @Override
  public boolean regulates(int outlet, Site site) {
    return true;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    String name = equipment.name();
    return List.of(
        (inlets, outlets, energy) -> {
          ProcessStream inlet = inlets[0];
          double[] values = workspace.values;
          double wanted = StatedUnit.valueOr(values, pressure, loss.outletPressure(inlet, values));
          if (wanted > inlet.pressure() && inlet.isFlowing()) {
            workspace.warn(
                new Problem(
                    Problem.Kind.IDLE,
                    name,
                    name + ".P",
                    name + " is wide open: its inlet is already below " + name + ".P"));
          }
          Streams.addHeat(workspace, inlet, 0, Math.min(wanted, inlet.pressure()), outlets[0]);
          values[outletTemperature] = outlets[0].temperature();
        });
  }
}
