package org.naphthatwin.workbench.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.unit.Symbol;
import org.naphthatwin.flowsheet.internal.unit.UnitTypes;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.Owner;
import org.naphthatwin.model.Simulation;
import org.naphthatwin.model.TowerProfile;

/** What is to be drawn: units in the order of flow, and how their streams join them. */
public final class Scheme {
  private static final int TO_PRODUCT = 1_000_000;

  /**
   * A unit with its symbol.
   *
   * @param feedDepth where a column is fed, from 0 at the top to 1
   * @param sideDepth where its side draw leaves, likewise
   */
  public record Unit(
      String title, Layout.Equipment equipment, Symbol symbol, double feedDepth, double sideDepth) {
    /** With the symbol of its type. A column is fed at its middle, and drawn from below that. */
    public static Unit of(Layout.Equipment equipment) {
      return new Unit(equipment.name(), equipment, UnitTypes.of(equipment).symbol(), 0.5, 0.7);
    }

    public Unit titled(String text) {
      return new Unit(text, equipment, symbol, feedDepth, sideDepth);
    }

    /** With one inlet in place of another, if it has that. */
    public Unit taking(String stream, String replaced) {
      List<String> inlets = inlets().stream().map(in -> in.equals(replaced) ? stream : in).toList();
      Layout.Equipment other =
          new Layout.Equipment(equipment.name(), equipment.type(), inlets, outlets());
      return new Unit(title, other, symbol, feedDepth, sideDepth);
    }

    public boolean isColumn() {
      return symbol.form() == Symbol.Form.COLUMN;
    }

    private Unit at(double feed, double side) {
      return feed >= 0 && feed <= 1 ? new Unit(title, equipment, symbol, feed, side) : this;
    }

    List<String> inlets() {
      return equipment.inlets();
    }

    List<String> outlets() {
      return equipment.outlets();
    }
  }

  /** A unit's inlet or outlet, both by index. */
  record Port(int unit, int index) {}

  final List<Unit> units;
  final Map<String, Port> sources = new HashMap<>();
  final Map<String, Port> takers = new HashMap<>();

  /** In the order of flow. Each feed comes before the unit that takes it. */
  final List<String> streams = new ArrayList<>();

  private final int[] reach;

  public Scheme(List<Unit> units) {
    this.units = List.copyOf(units);
    for (int u = 0; u < units.size(); u++) {
      for (int k = 0; k < units.get(u).inlets().size(); k++) {
        takers.put(units.get(u).inlets().get(k), new Port(u, k));
      }
      for (int k = 0; k < units.get(u).outlets().size(); k++) {
        sources.put(units.get(u).outlets().get(k), new Port(u, k));
      }
    }
    for (int u = 0; u < units.size(); u++) {
      units.get(u).inlets().stream().filter(in -> !sources.containsKey(in)).forEach(this::list);
      for (int k = 0; k < units.get(u).outlets().size(); k++) {
        if (k != crossSide(u)) {
          list(units.get(u).outlets().get(k));
        }
      }
    }
    units.forEach(unit -> unit.outlets().forEach(this::list));
    reach = new int[units.size()];
    for (int u = units.size() - 1; u >= 0; u--) {
      reach[u] = 1 + units.get(u).outlets().stream().mapToInt(this::reach).max().orElse(0);
    }
  }

  /** A result's units, with each column fed and drawn from at its own stages. */
  public static List<Unit> unitsOf(Simulation simulation) {
    LocalNames names = new LocalNames(simulation.model().variables());
    List<TowerProfile> towers = simulation.towers();
    List<Unit> units = new ArrayList<>();
    for (Layout.Equipment equipment : simulation.model().layout().units()) {
      Owner owner = Owner.unit(equipment.name());
      double feed =
          names.find(owner, "feedStage").map(simulation::get).orElse(Double.NaN)
              / names.find(owner, "stages").map(simulation::get).orElse(Double.NaN);
      // A shortcut column does not say where its side draw is.
      Unit unit = Unit.of(equipment).at(feed, (1 + feed) / 2);
      for (TowerProfile tower : towers) {
        if (tower.tower().equals(equipment.name())) {
          double last = tower.stages().size() - 1;
          unit = unit.at((tower.feedStage() - 1) / last, (tower.sideStage() - 1) / last);
        }
      }
      units.add(unit);
    }
    return units;
  }

  /** Lists a stream, and what it becomes by crossing exchangers. */
  private void list(String stream) {
    if (!streams.contains(stream)) {
      streams.add(stream);
      Port taker = takers.get(stream);
      if (taker != null && crosses(taker)) {
        list(units.get(taker.unit()).outlets().get(taker.index()));
      }
    }
  }

  /** Whether a stream is the one whose quality is reported. */
  boolean isProduct(String stream) {
    String product = Owner.PRODUCT.name();
    return sources.containsKey(product)
        ? stream.equals(product)
        : !takers.containsKey(stream)
            && units.get(units.size() - 1).outlets().equals(List.of(stream));
  }

  /** The side of an exchanger that runs up or down: the one that the flow reaches last. Else -1. */
  int crossSide(int u) {
    Unit unit = units.get(u);
    if (unit.symbol().form() != Symbol.Form.EXCHANGER) {
      return -1;
    }
    return comesBack(unit.inlets().get(0), u) && !comesBack(unit.inlets().get(1), u) ? 0 : 1;
  }

  private boolean comesBack(String stream, int to) {
    Port source = sources.get(stream);
    return source != null && source.unit() >= to;
  }

  boolean crosses(Port port) {
    return port.index() == crossSide(port.unit());
  }

  /** What a stream was before it crossed any exchangers that stand elsewhere. */
  String origin(String stream) {
    String origin = stream;
    for (int step = 0; step < units.size(); step++) {
      Port source = sources.get(origin);
      if (source == null || !crosses(source)) {
        break;
      }
      origin = units.get(source.unit()).inlets().get(source.index());
    }
    return origin;
  }

  boolean isRecycle(String stream) {
    Port taker = takers.get(stream);
    return taker != null && !crosses(taker) && comesBack(origin(stream), taker.unit());
  }

  /** The outlet that leads to the product, or else the furthest. */
  int mainOutlet(int u) {
    List<String> outlets = units.get(u).outlets();
    int main = 0;
    for (int k = 1; k < outlets.size(); k++) {
      main = reach(outlets.get(k)) > reach(outlets.get(main)) ? k : main;
    }
    return main;
  }

  private int reach(String stream) {
    Port taker = takers.get(stream);
    if (taker == null) {
      return isProduct(stream) ? TO_PRODUCT : 0;
    }
    return isRecycle(stream) ? 0 : reach[taker.unit()];
  }
}
