package org.naphthatwin.flowsheet.internal.unit;

import java.util.List;
import org.naphthatwin.flowsheet.internal.equipment.CounterFlow;
import org.naphthatwin.flowsheet.internal.equipment.Part;
import org.naphthatwin.flowsheet.internal.equipment.Site;
import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Key;
import org.naphthatwin.input.internal.Keys;
import org.naphthatwin.model.Layout;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * A counter-current feed-effluent exchanger. It passes the most heat that keeps the two sides an
 * approach apart along its length, and the cold outlet at or below a temperature if one is stated.
 * One with a UA is rated: it passes what that allows, and has no approach unless one is stated.
 */
final class Exchanger implements UnitOperation, Part.Source {
  /**
   * Boiling and condensing can put the pinch inside. It is sought in this many stretches, and where
   * the curves bend toward each other: at the cold side's bubble point and the hot side's dew
   * point.
   */
  private static final int STRETCHES = 12;

  /** In J/mol: about what boiling a naphtha takes. */
  private static final double TYPICAL_DUTY = 2e4;

  private static final Key APPROACH =
      Key.amount(
              "approach",
              Quantity.TEMPERATURE_DIFFERENCE,
              0,
              500,
              "The least difference of temperature between the sides.")
          .or(20);
  private static final Key HOTTEST =
      StatedUnit.temperatureKey("The highest temperature of the cold outlet, if it has one.");

  private static final Key CONDUCTANCE =
      Key.amount(
          "UA",
          Quantity.CONDUCTANCE,
          0,
          1e10,
          "The coefficient times the area. With it, an approach counts only if it is stated.");
  private static final Key COLD_DROP = PressureLoss.key("coldPressureDrop", "the cold side");
  private static final Key HOT_DROP = PressureLoss.key("hotPressureDrop", "the hot side");

  static final UnitType TYPE =
      UnitType.of(
              "exchanger",
              "A counter-current exchanger between two streams.",
              Symbol.EXCHANGER,
              Keys.of(APPROACH.yieldingTo(CONDUCTANCE), HOTTEST, CONDUCTANCE, COLD_DROP, HOT_DROP),
              Exchanger::new)
          .withSides(Side.guessing("cold", "duty"), Side.needing("hot", 0));

  private final Layout.Equipment equipment;
  private final int size;
  private final int approach;
  private final int hottest;
  private final int duty;
  private final int conductance;
  private final PressureLoss coldLoss;
  private final PressureLoss hotLoss;

  private Exchanger(StatedUnit unit) {
    equipment = unit.equipment();
    size = unit.context().mixture().size();
    boolean rated = CONDUCTANCE.isIn(unit.node());
    approach =
        rated && !APPROACH.isIn(unit.node())
            ? StatedUnit.ABSENT
            : unit.setting(APPROACH, "Least temperature difference in");
    hottest =
        HOTTEST.isIn(unit.node())
            ? unit.heldTemperature(HOTTEST, "Highest temperature of the cold outlet of")
            : StatedUnit.ABSENT;
    duty = unit.duty("duty", "Heat passed from the hot to the cold side of");
    conductance =
        rated ? unit.parameter(CONDUCTANCE, "Coefficient times area of") : StatedUnit.ABSENT;
    coldLoss = PressureLoss.read(unit, COLD_DROP, "Pressure lost in the cold side of");
    hotLoss = PressureLoss.read(unit, HOT_DROP, "Pressure lost in the hot side of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Part declarePart(Site site) {
    return CounterFlow.declare(site, duty);
  }

  @Override
  public List<Solver> newSolvers(Workspace workspace) {
    Sides sides = new Sides(workspace);
    return List.of(sides, (inlets, outlets, energy) -> sides.solveHotSide(inlets, outlets));
  }

  /** The cold side is solved first, with a guessed duty, which the hot side then corrects. */
  private final class Sides implements Solver {
    /** In J for each mole on the cold side. */
    private final Guess molarDuty =
        new Guess("the molar duty of " + equipment.name(), TYPICAL_DUTY, () -> 0);

    private final Workspace workspace;
    private final ProcessStream coldProbe = new ProcessStream(size);
    private final ProcessStream hotProbe = new ProcessStream(size);
    private final PhaseState saturated = new PhaseState(size);

    private final Rating rating;

    private Sides(Workspace workspace) {
      this.workspace = workspace;
      rating = new Rating(workspace, size);
    }

    @Override
    public List<Guess> guesses() {
      return List.of(molarDuty);
    }

    /** Solves the cold side. */
    @Override
    public void solve(ProcessStream[] inlets, ProcessStream[] outlets, Energy energy) {
      ProcessStream inlet = inlets[0];
      ProcessStream outlet = outlets[0];
      double pressure = coldLoss.outletPressure(inlet, workspace.values);
      Streams.addHeat(workspace, inlet, molarDuty.assumed * inlet.molarFlow(), pressure, outlet);
      double limit = Math.max(inlet.temperature(), highestOutlet());
      if (outlet.temperature() > limit) {
        outlet.flashAtTemperature(workspace.flash(), limit, pressure);
        if (outlet.enthalpyFlow() < inlet.enthalpyFlow() && pressure < inlet.pressure()) {
          // The drop alone has warmed it past the limit, and the exchanger cannot cool.
          Streams.addHeat(workspace, inlet, 0, pressure, outlet);
        }
      }
    }

    private void solveHotSide(ProcessStream[] inlets, ProcessStream[] outlets) {
      ProcessStream cold = inlets[0];
      ProcessStream hot = inlets[1];
      double heat = cold.isFlowing() && hot.isFlowing() ? heat(cold, hot) : 0;
      Streams.addHeat(
          workspace, hot, -heat, hotLoss.outletPressure(hot, workspace.values), outlets[1]);
      molarDuty.found = Mixture.share(heat, cold.molarFlow());
      workspace.values[duty] = heat;
    }

    private double heat(ProcessStream cold, ProcessStream hot) {
      double heat = approach == StatedUnit.ABSENT ? Double.MAX_VALUE : heatAtApproach(cold, hot);
      if (conductance != StatedUnit.ABSENT) {
        heat = Math.min(heat, rating.heat(cold, hot, workspace.values[conductance]));
      }
      if (highestOutlet() < hot.temperature()) {
        coldProbe.copyFrom(cold);
        coldProbe.flashAtTemperature(
            workspace.flash(), highestOutlet(), coldLoss.outletPressure(cold, workspace.values));
        heat = Math.min(heat, Math.max(0, coldProbe.enthalpyFlow() - cold.enthalpyFlow()));
      }
      return heat;
    }

    private double heatAtApproach(ProcessStream cold, ProcessStream hot) {
      double gap = workspace.values[approach];
      // With a drop, the highest outlet holds at another pressure than the probes'.
      boolean drops = coldLoss.outletPressure(cold, workspace.values) < cold.pressure();
      double top = Math.min(hot.temperature() - gap, drops ? Double.MAX_VALUE : highestOutlet());
      if (top <= cold.temperature()) {
        return 0;
      }
      coldProbe.copyFrom(cold);
      hotProbe.copyFrom(hot);
      double most = Double.MAX_VALUE;
      boolean hotCondenses = false;
      for (int k = 0; k <= STRETCHES; k++) {
        double temperature = top + (cold.temperature() - top) * (STRETCHES - k) / STRETCHES;
        // At its own temperature, a flash could not tell how much of a pure inlet has boiled.
        if (k > 0) {
          coldProbe.flashAtTemperature(workspace.flash(), temperature, cold.pressure());
        }
        hotProbe.flashAtTemperature(workspace.flash(), temperature + gap, hot.pressure());
        hotCondenses |= hotProbe.vaporFraction() < 1;
        most = Math.min(most, heatToProbes(cold, hot));
      }
      most = Math.min(most, coldProbe.enthalpyFlow() - cold.enthalpyFlow());
      boolean coldBoils = cold.vaporFraction() == 0 && coldProbe.vaporFraction() > 0;
      if (hotCondenses
          && hotProbe.vaporFraction() == 1
          && Streams.saturate(workspace, hotProbe, true, saturated)) {
        double temperature = hotProbe.temperature() - gap;
        coldProbe.flashAtTemperature(workspace.flash(), temperature, cold.pressure());
        most = Math.min(most, heatToProbes(cold, hot));
      }
      if (coldBoils && Streams.saturate(workspace, coldProbe, false, saturated)) {
        double temperature = coldProbe.temperature() + gap;
        hotProbe.flashAtTemperature(workspace.flash(), temperature, hot.pressure());
        most = Math.min(most, heatToProbes(cold, hot));
      }
      return Math.max(0, most);
    }

    /** What the cold side needs to reach its probe, and what the hot side has above its own. */
    private double heatToProbes(ProcessStream cold, ProcessStream hot) {
      return Math.max(0, coldProbe.enthalpyFlow() - cold.enthalpyFlow())
          + Math.max(0, hot.enthalpyFlow() - hotProbe.enthalpyFlow());
    }

    private double highestOutlet() {
      return StatedUnit.valueOr(workspace.values, hottest, Double.MAX_VALUE);
    }
  }
}
