package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.unit.StatedUnit;
import org.naphthatwin.flowsheet.internal.unit.UnitContext;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;

/** Reads the {@code units} section. */
public final class Units {

  private Units() {}

  /** The section, with the types that are registered now. */
  public static Key key() {
    Form unit = new Form.Either(UnitTypes.all().stream().<Form>map(UnitType::keys).toList());
    return Key.of("units", new Form.MapOf(unit), "The units by name, in the order of flow.");
  }

  /** The volume of all beds, which the feed's space velocity needs before they are read. */
  public static double catalystVolume(Node section) {
    double volume = 0;
    for (Node unit : section.entries().values()) {
      volume += UnitTypes.of(unit).catalystVolume().applyAsDouble(unit);
    }
    return volume;
  }

  public static List<UnitOperation> read(Node section, Topology topology, UnitContext context) {
    List<UnitOperation> units = new ArrayList<>();
    for (Layout.Equipment equipment : topology.units) {
      Node node = section.get(equipment.name());
      units.add(UnitTypes.of(equipment).reader().apply(new StatedUnit(equipment, node, context)));
    }
    return units;
  }
}
