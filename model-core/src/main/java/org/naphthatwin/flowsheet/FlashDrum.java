package org.naphthatwin.flowsheet;

import org.naphthatwin.input.Quantity;
import org.naphthatwin.model.Layout;
import org.naphthatwin.model.internal.Declarations;
import org.naphthatwin.reactor.internal.ProcessStream;
import org.naphthatwin.reactor.internal.Workspace;
import org.naphthatwin.thermo.PhaseState;

/** Parts a stream into its vapor and its liquid, at the inlet's temperature and pressure. */
final class FlashDrum implements UnitOperation {
  private final Layout.Equipment equipment;
  private final int phases;
  private final int vaporZ;
  private final int liquidZ;
  private final int residualEnthalpy;

  /** The outputs' names begin with {@code prefix}, which is empty where the drum is the case. */
  FlashDrum(Layout.Equipment equipment, String prefix, UnitContext context) {
    this.equipment = equipment;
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
    return (inlets, outlets) -> {
      ProcessStream inlet = inlets[0];
      PhaseState state = inlet.phases;
      boolean flowing = inlet.isFlowing();
      double vapor = inlet.vaporFraction();
      draw(workspace, inlet, outlets[0], vapor, true);
      draw(workspace, inlet, outlets[1], 1 - vapor, false);
      double[] values = workspace.values;
      values[phases] = flowing ? state.phases() : 0;
      values[vaporZ] = !flowing ? 0 : vapor > 0 ? state.vaporZ() : state.liquidZ();
      values[liquidZ] = !flowing ? 0 : vapor < 1 ? state.liquidZ() : state.vaporZ();
      values[residualEnthalpy] = flowing ? state.residualEnthalpy() : 0;
      return 0;
    };
  }

  private static void draw(
      Workspace workspace, ProcessStream inlet, ProcessStream outlet, double share, boolean vapor) {
    outlet.copyFrom(inlet);
    outlet.poisonFlow = share * inlet.poisonFlow;
    if (!inlet.isFlowing() || share == 1) {
      return;
    }
    PhaseState state = inlet.phases;
    double split = state.vaporFraction();
    for (int i = 0; i < outlet.flows.length; i++) {
      // As shares of the inlet's flow, so that the two outlets sum to it exactly.
      double inVapor = split * state.vaporMoleFraction(i);
      double inLiquid = (1 - split) * state.liquidFraction(i);
      double both = inVapor + inLiquid;
      outlet.flows[i] = inlet.flows[i] * (both > 0 ? (vapor ? inVapor : inLiquid) / both : share);
    }
    outlet.phases.clear();
    outlet.flashAtTemperature(workspace.flash(), inlet.temperature(), inlet.pressure());
  }
}
