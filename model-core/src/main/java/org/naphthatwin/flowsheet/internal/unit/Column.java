package org.naphthatwin.flowsheet.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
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

  private static final Key PRESSURE = StatedUnit.pressureKey("The pressure of the whole column.");
  private static final Key LIGHT =
      Key.amounts(
          "light",
          Quantity.FRACTION,
          LEAST_RECOVERY,
          MOST_RECOVERY,
          "The light key with the share of it that rises, as {iC5: 95 %}.");
  private static final Key HEAVY =
      Key.amounts(
          "heavy",
          Quantity.FRACTION,
          LEAST_RECOVERY,
          MOST_RECOVERY,
          "The heavy key with the share of it that falls, as {nC5: 95 %}.");
  private static final Key REFLUX_FACTOR =
      Key.number("refluxFactor", 1.01, 100, "The reflux over the least reflux.").or(1.2);
  static final Key CONDENSER =
      Key.of(
              "condenser",
              Form.words("total", "partial"),
              "A partial condenser gives the top product as gas.")
          .or("total");
  private static final Key SIDE =
      Key.of("side", Keys.of(LIGHT, HEAVY), "The cut between a side draw and the bottoms.");
  private static final Keys COMMON = Keys.of(PRESSURE, LIGHT, HEAVY, REFLUX_FACTOR);
  static final Ports PRODUCTS = Ports.between(2, 3, "[top, bottoms] or [top, side, bottoms]");

  static final UnitType TYPE =
      UnitType.of(
              "column",
              "A shortcut column, stated by the recoveries of its keys.",
              Symbol.COLUMN,
              COMMON.and(CONDENSER, SIDE),
              unit -> new Column(unit, CONDENSER.text(unit.node()).equals("partial")))
          .withPorts(Ports.ONE, PRODUCTS);

  static final UnitType STABILIZER =
      UnitType.of(
              "stabilizer",
              "A shortcut column whose top leaves as gas.",
              Symbol.COLUMN,
              COMMON,
              unit -> new Column(unit, true))
          .withPorts(Ports.ONE, Ports.named("gas", "bottoms"));

  /** A key species, and the input that holds the share of it which goes its own way. */
  record KeySpecies(int species, String id, int recovery) {}

  /** The split between two neighboring products. */
  record Cut(KeySpecies light, KeySpecies heavy) {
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

  private Column(StatedUnit unit, boolean gasAtTop) {
    equipment = unit.equipment();
    mixture = unit.context().mixture();
    this.gasAtTop = gasAtTop;
    Node node = unit.node();
    pressure = unit.heldPressure(PRESSURE);
    cuts.add(cut(unit, false));
    if (SIDE.isIn(node) != (equipment.outlets().size() == 3)) {
      throw node.error("expected a side draw to have both the key 'side' and a third outlet");
    }
    if (SIDE.isIn(node)) {
      cuts.add(cut(unit, true));
      if (boilingPoint(cuts.get(1).light()) < boilingPoint(cuts.get(0).heavy())) {
        throw SIDE.node(node)
            .error(
                "impossible split: expected the side's keys to boil no lower than "
                    + cuts.get(0).heavy().id());
      }
    }
    refluxFactor = unit.setting(REFLUX_FACTOR, "Reflux over the least reflux of");
    stages = unit.number("stages", MOST_STAGES, "Equilibrium stages, with the reboiler, of");
    minimumStages = unit.number("minimumStages", MOST_STAGES, "Stages at total reflux of");
    feedStage = unit.number("feedStage", MOST_STAGES, "Stages above the feed of");
    refluxRatio =
        unit.output(
            unit.meaning(Kind.REFLUX_RATIO),
            Quantity.DIMENSIONLESS,
            0,
            MOST_REFLUX,
            "Moles of reflux for each mole of top product of");
    minimumReflux = unit.number("minimumReflux", MOST_REFLUX, "Least reflux ratio of");
    reboilerDuty = unit.duty("reboilerDuty", "Heat added by the reboiler of");
    condenserDuty = unit.duty("condenserDuty", "Heat added, and so negative, by the condenser of");
    topTemperature =
        unit.temperature(unit.meaning(Kind.RESULT, "topT"), "Condenser temperature of");
    bottomTemperature =
        unit.temperature(unit.meaning(Kind.RESULT, "bottomT"), "Reboiler temperature of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(new ColumnSolver(this, workspace));
  }

  private Cut cut(StatedUnit unit, boolean atSide) {
    Node keys = atSide ? SIDE.node(unit.node()) : unit.node();
    String product = atSide ? "side draw" : "top";
    KeySpecies light =
        key(
            unit,
            atSide,
            LIGHT,
            atSide ? "sideLightRecovery" : "lightRecovery",
            " that rises to the " + product + " of");
    KeySpecies heavy =
        key(
            unit,
            atSide,
            HEAVY,
            atSide ? "sideHeavyRecovery" : "heavyRecovery",
            " that falls below the " + product + " of");
    if (boilingPoint(light) >= boilingPoint(heavy)) {
      throw keys.error(
          "impossible split: expected the light key "
              + light.id()
              + " to boil below the heavy key "
              + heavy.id());
    }
    Cut cut = new Cut(light, heavy);
    String fault = cut.fault(unit.start(light.recovery()), unit.start(heavy.recovery()));
    if (!fault.isEmpty()) {
      throw keys.error(fault);
    }
    return cut;
  }

  private KeySpecies key(StatedUnit unit, boolean atSide, Key key, String input, String where) {
    Node stated = key.node(atSide ? SIDE.node(unit.node()) : unit.node());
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
    List<String> path =
        atSide
            ? List.of(SIDE.name(), key.name(), entry.getKey())
            : List.of(key.name(), entry.getKey());
    return new KeySpecies(
        index,
        species.id(),
        unit.nestedSetting(input, key.amount(), path, "Share of " + species.id() + where));
  }

  private double boilingPoint(KeySpecies key) {
    return mixture.species().get(key.species()).boilingPoint();
  }
}
