package org.naphthatwin.flowsheet.internal.unit;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.input.internal.Node;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.Mixture;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/**
 * Parts a stream into its vapor and its liquid, at the inlet's pressure and without heat unless
 * told otherwise.
 */
final class FlashDrum implements UnitOperation {
  private final Layout.Equipment equipment;
  private final Mixture mixture;
  private final int temperature;
  private final int pressure;
  private final int duty;
  private final int phases;
  private final int vaporZ;
  private final int liquidZ;
  private final int residualEnthalpy;

  FlashDrum(Layout.Equipment equipment, Node node, UnitContext context) {
    this.equipment = equipment;
    mixture = context.mixture();
    Ports ports = Ports.of(equipment, node, context);
    temperature = ports.optionalTemperature("Temperature of");
    pressure = ports.optionalPressure();
    duty = temperature == Ports.ABSENT ? Ports.ABSENT : ports.duty("duty", "Heat added by");
    String prefix = context.alone() ? "" : equipment.name() + ".";
    Declarations table = context.table();
    Quantity one = Quantity.DIMENSIONLESS;
    phases = table.output(prefix + "phases", one, 0, 2, "Number of phases; 0 when nothing flows");
    vaporZ =
        table.output(
            prefix + "vapor.Z",
            one,
            0,
            20,
            "Compressibility factor of the vapor, or of the only phase");
    liquidZ =
        table.output(
            prefix + "liquid.Z",
            one,
            0,
            20,
            "Compressibility factor of the liquid, or of the only phase");
    residualEnthalpy =
        table.output(
            prefix + "residualEnthalpy",
            Quantity.MOLAR_ENERGY,
            -2e5,
            2e5,
            "Enthalpy minus the ideal gas's, for each mole of feed");
  }

  @Override
  public Layout.Equipment equipment() {
    return equipment;
  }

  @Override
  public Solver newSolver(Workspace workspace) {
    ProcessStream held = new ProcessStream(mixture.size());
    double[] shares = new double[mixture.size()];
    return (inlets, outlets) -> {
      double[] values = workspace.values;
      double heat = settle(workspace, inlets[0], held);
      draw(workspace, held, true, shares, outlets[0]);
      draw(workspace, held, false, shares, outlets[1]);
      boolean flowing = held.isFlowing();
      PhaseState state = held.phases;
      values[phases] = flowing ? state.phases() : 0;
      values[vaporZ] = flowing ? state.vaporZ() : 0;
      values[liquidZ] = flowing ? state.liquidZ() : 0;
      values[residualEnthalpy] = flowing ? state.residualEnthalpy() : 0;
      return heat;
    };
  }

  private double settle(Workspace workspace, ProcessStream inlet, ProcessStream held) {
    double[] values = workspace.values;
    Streams.addHeat(workspace, inlet, 0, Ports.valueOr(values, pressure, inlet.pressure()), held);
    if (temperature == Ports.ABSENT) {
      return 0;
    }
    held.flashAtTemperature(workspace.flash(), values[temperature], held.pressure());
    values[duty] = held.enthalpyFlow() - inlet.enthalpyFlow();
    return values[duty];
  }

  private void draw(
      Workspace workspace,
      ProcessStream held,
      boolean vapor,
      double[] shares,
      ProcessStream outlet) {
    double split = held.vaporFraction();
    double share = vapor ? split : 1 - split;
    if (share == 1 || !held.isFlowing()) {
      outlet.copyFrom(held);
      return;
    }
    PhaseState state = held.phases;
    for (int i = 0; i < shares.length; i++) {
      // As shares of the inlet's flow, so that the two outlets sum to it exactly.
      double inVapor = split * state.vaporMoleFraction(i);
      double inLiquid = (1 - split) * state.liquidMoleFraction(i);
      double both = inVapor + inLiquid;
      shares[i] = both > 0 ? (vapor ? inVapor : inLiquid) / both : share;
    }
    Streams.draw(mixture, held, shares, outlet);
    outlet.takeOnePhase(workspace.flash(), held.temperature(), held.pressure(), vapor);
  }
}
