package org.naphthatwin.flowsheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Bed;
import org.naphthatwin.reactor.internal.BedGeometry;

/** Reads the {@code units} section: each unit takes the outlet of the one before it. */
final class Units {
  static final String FEED = "feed";
  static final String PRODUCT = "product";

  private static final int MOST_UNITS = 64;
  private static final String[] TYPES = {"bed", "heater", "cooler", "flash"};

  private Units() {}

  /** The volume of all beds, which the feed's space velocity needs before they are read. */
  static double catalystVolume(Node section) {
    double volume = 0;
    for (Node unit : section.entries().values()) {
      if (type(unit).equals("bed")) {
        allow(unit, Bed.keys());
        volume += BedGeometry.read(unit).volume();
      }
    }
    return volume;
  }

  static List<UnitOperation> read(Node section, UnitContext context) {
    int count = section.entries().size();
    if (count == 0 || count > MOST_UNITS) {
      throw section.error("expected 1 to " + MOST_UNITS + " units");
    }
    List<UnitOperation> units = new ArrayList<>();
    String inlet = FEED;
    for (Map.Entry<String, Node> entry : section.entries().entrySet()) {
      Node node = entry.getValue();
      String name = Declarations.requireIdentifier(entry.getKey(), node);
      String type = type(node);
      boolean last = units.size() == count - 1;
      if (type.equals("flash") && count > 1) {
        throw node.error("expected a flash to be the only unit");
      }
      List<String> outlets =
          type.equals("flash")
              ? List.of("vapor", "liquid")
              : List.of(last ? PRODUCT : name + "Out");
      units.add(unit(new Layout.Equipment(name, type, List.of(inlet), outlets), node, context));
      inlet = outlets.get(0);
    }
    return units;
  }

  private static UnitOperation unit(Layout.Equipment equipment, Node node, UnitContext context) {
    switch (equipment.type()) {
      case "bed" -> {
        return BedUnit.read(equipment, node, context);
      }
      case "flash" -> {
        allow(node, List.of());
        return new FlashDrum(equipment, "", context);
      }
      default -> {
        allow(node, HeaterCooler.KEYS);
        return new HeaterCooler(equipment, node, context);
      }
    }
  }

  private static String type(Node unit) {
    return TYPES[unit.get("type").choice(TYPES)];
  }

  private static void allow(Node unit, List<String> ownKeys) {
    List<String> keys = new ArrayList<>(ownKeys);
    keys.add("type");
    unit.allowKeys(keys);
  }
}
