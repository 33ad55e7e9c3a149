package org.naphthatwin.flowsheet.internal;

import java.util.ArrayList;
import java.util.List;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.BedGeometry;

/** Reads the {@code units} section. */
final class Units {
  static final String FEED = "feed";
  static final String PRODUCT = "product";

  private Units() {}

  /** The volume of all beds, which the feed's space velocity needs before they are read. */
  static double catalystVolume(Node section) {
    double volume = 0;
    for (Node unit : section.entries().values()) {
      if (UnitType.of(unit) == UnitType.BED) {
        volume += BedGeometry.read(unit).volume();
      }
    }
    return volume;
  }

  static List<UnitOperation> read(Node section, Topology topology, UnitContext context) {
    List<UnitOperation> units = new ArrayList<>();
    for (Layout.Equipment equipment : topology.units) {
      Node node = section.get(equipment.name());
      units.add(UnitType.of(node).read(equipment, node, context));
    }
    return units;
  }
}
