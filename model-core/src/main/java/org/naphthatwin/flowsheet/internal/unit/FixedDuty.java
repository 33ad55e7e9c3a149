package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Workspace;

/** A heater or cooler that is stated by its duty, in place of its outlet temperature. */
final class FixedDuty implements UnitOperation {

  private final Layout.Equipment equipment;
  private final int duty;
  private final int outletTemperature;
  private final PressureLoss loss;
  private final Firing firing;

  FixedDuty(StatedUnit unit, Key key, boolean heats) {
    equipment = unit.equipment();
    Node stated = key.node(unit.node());
    if (stated.value(Quantity.POWER) * (heats ? 1 : -1) < 0) {
      throw stated.expected("the heat added: positive for a heater, negative for a cooler");
    }
    duty = unit.input(unit.meaning(Kind.DUTY, key.name()), key, "Heat added by");
    outletTemperature =
        unit.temperature(unit.meaning(Kind.OUTLET_TEMPERATURE), "Outlet temperature of");
    loss = PressureLoss.read(unit, HeaterCooler.DROP, "Pressure lost in");
    firing = Firing.read(unit);
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(
        (inlets, outlets, energy) -> {
          double heat = inlets[0].isFlowing() ? workspace.values[duty] : 0;
          Streams.addHeat(
              workspace,
              inlets[0],
              heat,
              loss.outletPressure(inlets[0], workspace.values),
              outlets[0]);
          firing.report(heat, workspace.values);
          workspace.values[outletTemperature] = outlets[0].temperature();
          energy.addHeat(heat);
        });
  }
}
