package org.naphthatwin.flowsheet.internal.network;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.flowsheet.internal.unit.UnitContext;
import org.naphthatwin.flowsheet.internal.unit.UnitOperation;
import org.naphthatwin.flowsheet.internal.unit.UnitType;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.BedGeometry;

/** Reads the {@code units} section. */
public final class Units {
  public static final String FEED = "feed";
  public static final String PRODUCT = "product";

  private Units() {}

  /** The volume of all beds, which the feed's space velocity needs before they are read. */
  public static double catalystVolume(Node section) {
    double volume = 0;
    for (Node unit : section.entries().values()) {
      if (UnitType.of(unit) == UnitType.BED) {
        volume += BedGeometry.read(unit).volume();
      }
    }
    return volume;
  }

  public static List<UnitOperation> read(Node section, Topology topology, UnitContext context) {
    List<UnitOperation> units = new ArrayList<>();
    for (Layout.Equipment equipment : topology.units) {
      Node node = section.get(equipment.name());
      units.add(UnitType.of(node).read(equipment, node, context));
    }
    return units;
  }
}
