package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Workspace;

/** A heater or cooler that is stated by its duty, in place of its outlet temperature. */
final class FixedDuty implements UnitOperation {
  static final String KEY = "duty";

  private final Layout.Equipment equipment;
  private final int duty;
  private final int outletTemperature;

  FixedDuty(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    if (HeaterCooler.KEYS.stream().anyMatch(node::has)) {
      throw node.error("expected either 'duty', or 'T' with its 'lag'");
    }
    boolean heats = UnitType.HEATER.describes(equipment);
    Node stated = node.get(KEY);
    if (stated.value(Quantity.POWER) * (heats ? 1 : -1) < 0) {
      throw stated.expected("the heat added: positive for a heater, negative for a cooler");
    }
    Ports ports = Ports.of(equipment, node, context);
    duty =
        ports.input(
            KEY,
            stated,
            Quantity.POWER,
            heats ? 0 : -Limits.MOST_TOTAL,
            heats ? Limits.MOST_TOTAL : 0,
            "Heat added by");
    outletTemperature = ports.temperature("outletT", "Outlet temperature of");
  }

  static List<String> keysWith(List<String> others) {
    List<String> keys = new ArrayList<>(others);
    keys.add(KEY);
    return keys;
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    return (inlets, outlets) -> {
      double heat = inlets[0].isFlowing() ? workspace.values[duty] : 0;
      Streams.addHeat(workspace, inlets[0], heat, inlets[0].pressure(), outlets[0]);
      workspace.values[outletTemperature] = outlets[0].temperature();
      return heat;
    };
  }
}
