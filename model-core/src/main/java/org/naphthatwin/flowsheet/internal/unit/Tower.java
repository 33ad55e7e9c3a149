package org.naphthatwin.flowsheet.internal.unit;

import static org.naphthatwin.flowsheet.internal.unit.StatedUnit.ABSENT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.PotAndDrum;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.flowsheet.internal.tower.Shape;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Form;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Kind;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Limits;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.Workspace;

/** A column of given equilibrium stages, as its case states it. */
final class Tower implements UnitOperation, Part.Source {
  private static final int MOST_STAGES = 400;

  static final Key STAGE = whole("stage", 2, "The stage, counted from the condenser.");
  private static final Key STAGES =
      whole("stages", 3, "The equilibrium stages, with the condenser and the reboiler.");
  private static final Key FEED_STAGE =
      whole("feedStage", 2, "The stage that the feed enters. The condenser is stage 1.");
  private static final Key PRESSURE = StatedUnit.pressureKey("The pressure of the condenser.");
  private static final Key BOTTOM_PRESSURE =
      Key.amount(
          "bottomP",
          Quantity.PRESSURE,
          Limits.LEAST_PRESSURE,
          Limits.MOST_PRESSURE,
          "The pressure of the reboiler. By default, that of the condenser.");
  private static final Key PRESSURE_DROP =
      Key.amount(
              "deltaP",
              Quantity.PRESSURE_DIFFERENCE,
              0,
              1e6,
              "From the reboiler to the condenser, in place of bottomP.")
          .or(0);
  private static final Key SIDE_FLOW =
      Key.amount(
          "flow", Quantity.MASS_FLOW, 0, TowerSpecifications.MOST_MASS_FLOW, "Its mass flow.");
  private static final Key SIDE_SHARE =
      Key.amount(
          "share",
          Quantity.FRACTION,
          0,
          1,
          "Its share of the mass of the tower's feed, in place of a flow.");
  private static final Key SIDE =
      Key.of("side", Keys.of(STAGE, SIDE_FLOW, SIDE_SHARE), "A draw of liquid from a tray.");

  static final UnitType TYPE =
      UnitType.of(
              "tower",
              "A rigorous column of given stages, with two specifications.",
              Symbol.COLUMN,
              Keys.of(
                      STAGES,
                      FEED_STAGE,
                      Column.CONDENSER,
                      PRESSURE,
                      BOTTOM_PRESSURE.yieldingTo(PRESSURE_DROP),
                      PRESSURE_DROP.yieldingTo(BOTTOM_PRESSURE),
                      SIDE)
                  .and(TowerSpecifications.ALL.toArray(new Key[0])),
              Tower::new)
          .withPorts(Ports.ONE, Column.PRODUCTS);

  final Mixture mixture;
  final Shape shape;
  final TowerSpecifications specifications;
  final int pressure;
  final int bottomPressure;
  final int pressureDrop;
  final int sideFlow;
  final int sideShare;

  // Outputs. One that the case specifies is an input instead, and is absent here.
  final int refluxRatio;
  final int reflux;
  final int distillate;
  final int sideDrawn;
  final int bottoms;
  final int reboilerDuty;
  final int condenserDuty;
  final int topTemperature;
  final int bottomTemperature;

  private final Layout.Equipment equipment;

  private Tower(StatedUnit unit) {
    equipment = unit.equipment();
    mixture = unit.context().mixture();
    Node node = unit.node();
    if (SIDE.isIn(node) != (equipment.outlets().size() == 3)) {
      throw node.error("expected a side draw to have both the key 'side' and a third outlet");
    }
    int stages = STAGES.integer(node);
    Node side = SIDE.section(node);
    shape =
        new Shape(
            stages,
            FEED_STAGE.node(node).integer(2, stages) - 1,
            SIDE.isIn(node) ? tray(side, stages) : Shape.NO_SIDE,
            Column.CONDENSER.text(node).equals("partial"));
    pressure = unit.heldPressure(PRESSURE);
    if (BOTTOM_PRESSURE.isIn(node) && PRESSURE_DROP.isIn(node)) {
      throw node.error("expected either 'bottomP' or 'deltaP', found both");
    }
    bottomPressure = optional(unit, BOTTOM_PRESSURE, "Absolute pressure in the reboiler of");
    pressureDrop =
        bottomPressure == ABSENT
            ? unit.setting(PRESSURE_DROP, "Pressure drop over the stages of")
            : ABSENT;
    if (bottomPressure != ABSENT && unit.start(bottomPressure) < unit.start(pressure)) {
      throw BOTTOM_PRESSURE.node(node).expected("no less than P, since the vapor must rise");
    }
    specifications = new TowerSpecifications(unit, shape);
    if (shape.hasSide() && SIDE_FLOW.isIn(side) == SIDE_SHARE.isIn(side)) {
      throw side.error("expected either 'flow' or 'share'");
    }
    sideFlow = ofSide(unit, SIDE_FLOW, "sideFlow", "Mass flow of the side draw of");
    sideShare = ofSide(unit, SIDE_SHARE, "sideShare", "Side draw's share of the feed of");

    refluxRatio = result(unit, TowerSpecifications.REFLUX_RATIO, Kind.REFLUX_RATIO);
    reflux = result(unit, TowerSpecifications.REFLUX, Kind.RESULT);
    distillate = result(unit, TowerSpecifications.DISTILLATE, Kind.RESULT);
    sideDrawn =
        sideShare == ABSENT
            ? ABSENT
            : unit.output(
                unit.meaning(Kind.RESULT, "sideFlow"),
                Quantity.MASS_FLOW,
                0,
                Limits.MOST_TOTAL,
                "Mass flow of the side draw of");
    bottoms = result(unit, TowerSpecifications.BOTTOMS, Kind.RESULT);
    reboilerDuty =
        specifications.states(TowerSpecifications.REBOILER_DUTY)
            ? ABSENT
            : unit.duty("reboilerDuty", "Heat added by the reboiler of");
    condenserDuty = unit.duty("condenserDuty", "Heat added, and so negative, by the condenser of");
    topTemperature = temperature(unit, TowerSpecifications.TOP_T, "Condenser temperature of");
    bottomTemperature = temperature(unit, TowerSpecifications.BOTTOM_T, "Reboiler temperature of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Part declarePart(Site site) {
    Map<String, Integer> inputs = specifications.inputsByName();
    inputs.put("sideFlow", sideFlow);
    inputs.put("sideShare", sideShare);
    Map<String, Integer> outputs = new HashMap<>();
    outputs.put("refluxRatio", refluxRatio);
    outputs.put("reflux", reflux);
    outputs.put("distillate", distillate);
    outputs.put("sideFlow", sideDrawn);
    outputs.put("bottoms", bottoms);
    outputs.put("reboilerDuty", reboilerDuty);
    outputs.put("condenserDuty", condenserDuty);
    outputs.put("topT", topTemperature);
    outputs.put("bottomT", bottomTemperature);
    return PotAndDrum.declare(
        site, new PotAndDrum.Steady(shape.partialCondenser(), pressure, inputs, outputs));
  }

  @Override
  public boolean regulates(int outlet, Site site) {
    return true;
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    return List.of(new TowerSolver(this, workspace));
  }

  /** The index of the tray that a section names by {@link #STAGE}. */
  static int tray(Node section, int stages) {
    return STAGE.node(section).integer(2, stages - 1) - 1;
  }

  private int result(StatedUnit unit, Key key, Kind kind) {
    return specifications.states(key)
        ? ABSENT
        : unit.output(
            unit.meaning(kind, kind == Kind.RESULT ? key.name() : ""),
            key.amount().quantity(),
            0,
            Limits.MOST_TOTAL,
            TowerSpecifications.described(key));
  }

  private int temperature(StatedUnit unit, Key key, String what) {
    return specifications.states(key)
        ? ABSENT
        : unit.temperature(unit.meaning(Kind.RESULT, key.name()), what);
  }

  private static int optional(StatedUnit unit, Key key, String what) {
    return key.isIn(unit.node()) ? unit.setting(key, what) : ABSENT;
  }

  private static int ofSide(StatedUnit unit, Key key, String word, String what) {
    return key.isIn(SIDE.section(unit.node()))
        ? unit.nestedSetting(word, key.amount(), List.of(SIDE.name(), key.name()), what)
        : ABSENT;
  }

  private static Key whole(String name, int least, String help) {
    return Key.of(name, new Form.Whole(least, MOST_STAGES), help);
  }
}
