package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.numerics.SolverException;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * A counter-current feed-effluent exchanger. It passes the most heat that keeps the two sides an
 * approach apart along its length, and the cold outlet at or below a temperature if one is stated.
 */
public final class Exchanger implements UnitOperation {
  /**
   * Boiling and condensing can put the pinch inside. It is sought in this many stretches, and where
   * the curves bend toward each other: at the cold side's bubble point and the hot side's dew
   * point.
   */
  private static final int STRETCHES = 12;

  private final Layout.Equipment equipment;
  private final int size;
  private final int approach;
  private final int hottest;
  private final int duty;

  Exchanger(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    size = context.mixture().size();
    Ports ports = Ports.of(equipment, node, context);
    approach =
        ports.inputOr(
            "approach",
            Quantity.TEMPERATURE_DIFFERENCE,
            0,
            500,
            20,
            "Least temperature difference in");
    hottest = ports.optionalTemperature("Highest temperature of the cold outlet of");
    duty = ports.duty("duty", "Heat passed from the hot to the cold side of");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Sides newSolver(Workspace workspace) {
    return new Sides(workspace);
  }

  /** The cold side is solved first, with a guessed duty, which the hot side then corrects. */
  public final class Sides implements Solver {
    /** In J for each mole on the cold side. */
    public double guessedDuty;

    public double foundDuty;

    private final Workspace workspace;
    private final ProcessStream coldProbe = new ProcessStream(size);
    private final ProcessStream hotProbe = new ProcessStream(size);
    private final PhaseState saturated = new PhaseState(size);

    private Sides(Workspace workspace) {
      this.workspace = workspace;
    }

    public String name() {
      return equipment().name();
    }

    public void solveColdSide(ProcessStream inlet, ProcessStream outlet) {
      Streams.addHeat(workspace, inlet, guessedDuty * inlet.molarFlow(), inlet.pressure(), outlet);
      double limit = Math.max(inlet.temperature(), highestOutlet());
      if (outlet.temperature() > limit) {
        outlet.flashAtTemperature(workspace.flash(), limit, inlet.pressure());
      }
    }

    /** Solves the hot side. */
    @Override
    public double solve(ProcessStream[] inlets, ProcessStream[] outlets) {
      ProcessStream cold = inlets[0];
      ProcessStream hot = inlets[1];
      double heat = cold.isFlowing() && hot.isFlowing() ? mostHeat(cold, hot) : 0;
      Streams.addHeat(workspace, hot, -heat, hot.pressure(), outlets[1]);
      foundDuty = Mixture.share(heat, cold.molarFlow());
      workspace.values[duty] = heat;
      return 0;
    }

    private double mostHeat(ProcessStream cold, ProcessStream hot) {
      double gap = workspace.values[approach];
      double top = Math.min(hot.temperature() - gap, highestOutlet());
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
      if (hotCondenses && hotProbe.vaporFraction() == 1 && saturate(hotProbe, true)) {
        double temperature = hotProbe.temperature() - gap;
        coldProbe.flashAtTemperature(workspace.flash(), temperature, cold.pressure());
        most = Math.min(most, heatToProbes(cold, hot));
      }
      if (coldBoils && saturate(coldProbe, false)) {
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

    /** Brings a probe to its dew or its bubble point, if it has one. */
    private boolean saturate(ProcessStream probe, boolean asVapor) {
      try {
        if (asVapor) {
          workspace.flash().atDewPoint(probe.flows, probe.pressure(), saturated);
        } else {
          workspace.flash().atBubblePoint(probe.flows, probe.pressure(), saturated);
        }
      } catch (SolverException e) {
        // Above its critical pressure a fluid changes its name with no bend in its enthalpy.
        return false;
      }
      probe.takeState(saturated);
      return true;
    }

    private double highestOutlet() {
      return Ports.valueOr(workspace.values, hottest, Double.MAX_VALUE);
    }
  }
}
