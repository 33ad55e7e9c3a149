package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.Species;

/** A distillation column as its case states it. A stabilizer is one whose top leaves as gas. */
final class Column implements UnitOperation {
  static final double MOST_STAGES = 1000;
  private static final double LEAST_RECOVERY = 0.001;
  private static final double MOST_RECOVERY = 0.999999;

  /** What is reported of a column whose top product is a mere trace. */
  static final double MOST_REFLUX = 1e6;

  /** A key species, and the input that holds the share of it which goes its own way. */
  record Key(int species, String id, int recovery) {}

  /** The split between two neighboring products. */
  record Cut(Key light, Key heavy) {
    /** Empty if the recoveries ask for a separation. */
    String fault(double lightRecovery, double heavyRecovery) {
      return lightRecovery + heavyRecovery > 1
          ? ""
          : "impossible split: the recoveries of "
              + light.id()
              + " and "
              + heavy.id()
              + " must sum to more than 100 %";
    }
  }

  final Mixture mixture;
  final List<Cut> cuts = new ArrayList<>();
  final boolean gasAtTop;
  final int pressure;
  final int refluxFactor;
  final int stages;
  final int minimumStages;
  final int feedStage;
  final int refluxRatio;
  final int minimumReflux;
  final int reboilerDuty;
  final int condenserDuty;
  final int topTemperature;
  final int bottomTemperature;

  private final Layout.Equipment equipment;

  Column(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    mixture = context.mixture();
    Ports ports = Ports.of(equipment, node, context);
    gasAtTop =
        UnitType.STABILIZER.describes(equipment)
            || node.find("condenser")
                .map(kind -> kind.choice("total", "partial") == 1)
                .orElse(false);
    pressure = ports.pressure();
    cuts.add(cut(ports, node, "lightRecovery", "heavyRecovery", "top"));
    if (node.has("side") != (equipment.outlets().size() == 3)) {
      throw node.error("expected a side draw to have both the key 'side' and a third outlet");
    }
    if (node.has("side")) {
      node.get("side").allowKeys("light", "heavy");
      cuts.add(cut(ports, node.get("side"), "sideLightRecovery", "sideHeavyRecovery", "side draw"));
      if (boilingPoint(cuts.get(1).light()) < boilingPoint(cuts.get(0).heavy())) {
        throw node.get("side")
            .error(
                "impossible split: expected the side's keys to boil no lower than "
                    + cuts.get(0).heavy().id());
      }
    }
    refluxFactor =
        ports.inputOr(
            "refluxFactor",
            Quantity.DIMENSIONLESS,
            1.01,
            100,
            1.2,
            "Reflux over the least reflux of");
    stages = ports.number("stages", MOST_STAGES, "Equilibrium stages, with the reboiler, of");
    minimumStages = ports.number("minimumStages", MOST_STAGES, "Stages at total reflux of");
    feedStage = ports.number("feedStage", MOST_STAGES, "Stages above the feed of");
    refluxRatio =
        ports.number("refluxRatio", MOST_REFLUX, "Moles of reflux for each mole of top product of");
    minimumReflux = ports.number("minimumReflux", MOST_REFLUX, "Least reflux ratio of");
    reboilerDuty = ports.duty("reboilerDuty", "Heat added by the reboiler of");
    condenserDuty = ports.duty("condenserDuty", "Heat added, and so negative, by the condenser of");
    topTemperature = ports.temperature("topT", "Condenser temperature of");
    bottomTemperature = ports.temperature("bottomT", "Reboiler temperature of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    return new ColumnSolver(this, workspace);
  }

  private Cut cut(Ports ports, Node keys, String lightInput, String heavyInput, String product) {
    Key light = key(ports, keys.get("light"), lightInput, " that rises to the " + product + " of");
    Key heavy =
        key(ports, keys.get("heavy"), heavyInput, " that falls below the " + product + " of");
    if (boilingPoint(light) >= boilingPoint(heavy)) {
      throw keys.error(
          "impossible split: expected the light key "
              + light.id()
              + " to boil below the heavy key "
              + heavy.id());
    }
    Cut cut = new Cut(light, heavy);
    String fault =
        cut.fault(ports.table().start(light.recovery()), ports.table().start(heavy.recovery()));
    if (!fault.isEmpty()) {
      throw keys.error(fault);
    }
    return cut;
  }

  private Key key(Ports ports, Node stated, String input, String where) {
    if (stated.isMap() && stated.entries().size() > 1) {
      throw stated.error(
          "expected one key species, found "
              + String.join(" and ", stated.entries().keySet())
              + "; to change an inherited key, write !replace before the map");
    }
    if (!stated.isMap() || stated.entries().isEmpty()) {
      throw stated.expected("one key species with its recovery, as {iC5: 95 %}");
    }
    Map.Entry<String, Node> entry = stated.entries().entrySet().iterator().next();
    Node recovery = entry.getValue();
    int index = recovery.checked(() -> mixture.species().require(entry.getKey()));
    if (recovery.value(Quantity.FRACTION) >= 1) {
      throw recovery.error("impossible split: no number of stages recovers 100 % or more");
    }
    Species species = mixture.species().get(index);
    return new Key(
        index,
        species.id(),
        ports.input(
            input,
            recovery,
            Quantity.FRACTION,
            LEAST_RECOVERY,
            MOST_RECOVERY,
            "Share of " + species.id() + where));
  }

  private double boilingPoint(Key key) {
    return mixture.species().get(key.species()).boilingPoint();
  }
}
